"""The level lines of a grid that may be the bar of a fraction or of a radical: borders, dashes and drawn lines."""

import re
from collections import defaultdict
from itertools import product
from typing import NamedTuple

from .grid import Cell, Figure, Grid, Span, Stroke, merged

TYPED_BAR = re.compile(r"[─━―—]{2,}|[-－‐_＿￣ー]{3,}")
# What is taller than this, in rows, is a drawing and no part of a line.
MAX_PART_HEIGHT = 4.5
# A drawn line is level if its ends differ by less than this, in rows. It lies on a row's edge if it is as near to it.
_LEVEL = 0.15
_ON_EDGE = 0.3
# The ends of two strokes of a hand-drawn radical meet within this, and its rising stroke is no wider than that.
_MEETS = 5.0
_MAX_HOOK_WIDTH = 20.0


class Bar(NamedTuple):
    """A level line with the rows just above and below it."""

    span: Span
    above: int
    below: int
    hook: Stroke | None = None
    """The rising stroke of a drawn radical that starts it."""
    is_drawn: bool = False
    typed: Cell | None = None

    @property
    def is_within_row(self) -> bool:
        """Whether it runs through a row, and not between two."""
        return self.below - self.above > 1


class _Hooks:
    """The rising strokes that no bar has taken yet, by where they end."""

    def __init__(self, strokes: list[Stroke]) -> None:
        rising = filter(_rises, _in_one_piece(strokes))
        self.free = {(_rows_beside(each.right_y), round(each.right / _MEETS)): each for each in rising}

    def give(self, bars: list[Bar]) -> list[Bar]:
        """The bars, each with the stroke that meets its left end."""
        bars = [bar._replace(hook=self._take(bar)) for bar in bars]
        # The tick at the foot of a radical rises too, and starts no bar.
        feet = {(round(bar.hook.left / _MAX_HOOK_WIDTH), round(bar.hook.left_y)) for bar in bars if bar.hook}
        self.free = {key: stroke for key, stroke in self.free.items() if not _is_near_any(stroke, feet)}
        return bars

    def _take(self, bar: Bar) -> Stroke | None:
        start = round(bar.span.left / _MEETS)
        keys = (((bar.above, bar.below), near) for near in (start, start - 1, start + 1))
        return next((self.free.pop(key) for key in keys if key in self.free), None)


def bars_of(grid: Grid) -> tuple[list[Bar], list[Figure]]:
    """A grid's bars with the innermost first, and the rising strokes that start none."""
    hooks = _Hooks(grid.strokes)
    drawn = hooks.give([_drawn(stroke) for stroke in grid.strokes if _is_level(stroke)])
    bars = [bar for bar in drawn if bar.hook] + _joined([bar for bar in drawn if not bar.hook])
    borders = [Bar(span, row - 1, row) for row, spans in grid.rules.items() for span in spans]
    bars += hooks.give([bar for bar in borders if not _is_of_table(bar, grid)])
    bars += [_typed(cell) for cell in grid.cells if TYPED_BAR.fullmatch(cell.text.characters)]
    loose = [Figure(each.left, each.right, each.right_y, each.left_y) for each in hooks.free.values()]
    return sorted(bars, key=_order), loose


def _is_of_table(bar: Bar, grid: Grid) -> bool:
    return grid.has_wall(bar.above, *bar.span) or grid.has_wall(bar.below, *bar.span)


def _in_one_piece(strokes: list[Stroke]) -> list[Stroke]:
    """The strokes that go up to the right, with those joined that go on from each other."""
    by_end: dict[tuple[float, float], Stroke] = {}
    for stroke in sorted(each for each in strokes if each.left_y - each.right_y >= _LEVEL):
        first = by_end.pop((round(stroke.left, 1), round(stroke.left_y, 1)), stroke)
        by_end[round(stroke.right, 1), round(stroke.right_y, 1)] = stroke._replace(left=first.left, left_y=first.left_y)
    return list(by_end.values())


def _is_near_any(stroke: Stroke, feet: set[tuple[int, int]]) -> bool:
    across = round(stroke.right / _MAX_HOOK_WIDTH)
    down = round(stroke.left_y)
    return any(near in feet for near in product((across, across + 1), (down, down + 1)))


def _order(bar: Bar) -> tuple[int, int]:
    """A tall radical comes after the fraction under it, although its bar may be drawn a little shorter."""
    length = bar.span.right - bar.span.left
    if bar.hook and bar.hook.left_y - bar.hook.right_y > 1 + _ON_EDGE:
        length += _MAX_HOOK_WIDTH
    return round(length), -bar.below


def _rises(stroke: Stroke) -> bool:
    is_narrow = 0 < stroke.right - stroke.left < _MAX_HOOK_WIDTH
    return is_narrow and _ON_EDGE < stroke.left_y - stroke.right_y < MAX_PART_HEIGHT


def _is_level(stroke: Stroke) -> bool:
    return abs(stroke.left_y - stroke.right_y) < _LEVEL and stroke.right - stroke.left > _MEETS


def _drawn(stroke: Stroke) -> Bar:
    return Bar(Span(stroke.left, stroke.right), *_rows_beside(stroke.left_y), is_drawn=True)


def _typed(cell: Cell) -> Bar:
    span = Span(min(cell.left, cell.start), max(cell.right, cell.end))
    return Bar(span, cell.top - 1, cell.bottom + 1, typed=cell)


def _joined(bars: list[Bar]) -> list[Bar]:
    levels = defaultdict(list)
    for bar in bars:
        levels[bar.above, bar.below].append(bar.span)
    return [Bar(span, *rows, is_drawn=True) for rows, spans in levels.items() for span in merged(spans)]


def _rows_beside(height: float) -> tuple[int, int]:
    edge = round(height)
    if abs(height - edge) <= _ON_EDGE:
        return edge - 1, edge
    return int(height) - 1, int(height) + 1
