"""The widths of a table's columns."""

import math
from bisect import bisect_right
from collections.abc import Sequence

from .text import NotKnownError, Paragraph


def column_widths(columns: Sequence[Sequence[Paragraph]], room: float, least: Sequence[float]) -> list[float]:
    """Each column is as wide as its longest entry if there is room. Otherwise only the widest columns wrap."""
    widest = [max([floor, *(cell.widest for cell in column)]) for column, floor in zip(columns, least, strict=True)]
    if sum(widest) <= room:
        return widest
    narrowest = [
        max([floor, *(cell.narrowest for cell in column)]) for column, floor in zip(columns, least, strict=True)
    ]
    if sum(narrowest) > room:
        raise NotKnownError

    def capped(cap: float) -> list[float]:
        return [max(low, min(high, cap)) for low, high in zip(narrowest, widest, strict=True)]

    caps = range(math.ceil(room) + 1)
    first_too_wide = bisect_right(caps, room, key=lambda cap: sum(capped(cap)))
    return capped(first_too_wide - 1)
