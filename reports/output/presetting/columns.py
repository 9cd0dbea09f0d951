"""The widths of a table's columns, shared out as a browser does."""

from collections.abc import Sequence

from .text import NotKnownError, Paragraph


def column_widths(columns: Sequence[Sequence[Paragraph]], room: float, least: Sequence[float]) -> list[float]:
    """Each as wide as its longest entry if there is room. Otherwise the longest entries wrap most."""
    widest = [max([floor, *(cell.widest for cell in column)]) for column, floor in zip(columns, least, strict=True)]
    if sum(widest) <= room:
        return widest
    narrowest = [
        max([floor, *(cell.narrowest for cell in column)]) for column, floor in zip(columns, least, strict=True)
    ]
    if sum(narrowest) > room:
        raise NotKnownError
    share = (room - sum(narrowest)) / (sum(widest) - sum(narrowest))
    return [low + share * (high - low) for low, high in zip(narrowest, widest, strict=True)]
