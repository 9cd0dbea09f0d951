"""The order of reading where text stands side by side."""

from .lines import Line


def in_reading_order(lines: list[Line], em: float) -> list[Line]:
    return lines
