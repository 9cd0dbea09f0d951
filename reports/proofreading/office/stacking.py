"""Fractions, radicals and powers that are set over several cells of a grid."""

import re
from collections import defaultdict
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from ....calc.proofreading.content import CLOSE, OPEN, UNKNOWN, Text
from .grid import CLOSING, Cell, Figure, Grid, Rows, Span, Stroke, merged
from .spacing import line_text
from .texts import RAISED, cut, fraction, joined, radical, script, unplaced

TYPED_BAR = re.compile(r"[─━―—]{2,}|[-－‐_＿￣ー]{3,}")
_POWER = re.compile(r"[-−－]?[\d.]{1,5}(?:/\d)?|\(\d/\d\)")
# A power that is only typed small is at most this share of its base's size.
_SMALL = 0.85
# A drawn line is level if its ends differ by less than this, in rows. It lies on a row's edge if it is as near to it.
_LEVEL = 0.15
_ON_EDGE = 0.3
# The ends of two strokes of a hand-drawn radical meet within this, in points.
_MEETS = 5.0
# What is taller than this, in rows, is a drawing and no part of a line.
_MAX_PART_HEIGHT = 4.5


class _Bar(NamedTuple):
    """A level line with the rows just above and below it. `is_hooked` says that a drawn radical starts it."""

    span: Span
    above: int
    below: int
    is_hooked: bool = False
    is_drawn: bool = False
    typed: Cell | None = None


class Stacker:
    """Replaces the cells of each fraction, radical and power by one cell."""

    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self.rows = Rows(grid.cells)
        # The rows that are one line with the row above, because a fraction's bar runs between them.
        self.continued: set[int] = set()

    def stack(self) -> None:
        """Do it for the whole grid, from the shortest bar to the longest."""
        self._raise_small_cells()
        for figure in self._grid.figures:
            self._note_unread(figure)
        for bar in sorted(self._bars(), key=lambda bar: bar.span.right - bar.span.left):
            if not (self._take_radical(bar) or self._take_fraction(bar)):
                self._leave(bar)
        self._raise_from_row_above()

    def _bars(self) -> list[_Bar]:
        bars = [
            _Bar(span, row - 1, row)
            for row, spans in self._grid.rules.items()
            for span in spans
            if not self._is_of_table(span, row)
        ]
        bars += [
            _Bar(Span(min(cell.left, cell.start), max(cell.right, cell.end)), cell.top - 1, cell.bottom + 1, typed=cell)
            for cell in self._grid.cells
            if TYPED_BAR.fullmatch(cell.text.characters)
        ]
        return bars + _drawn_bars(self._grid.strokes)

    def _is_of_table(self, span: Span, row: int) -> bool:
        return any(self._grid.has_wall(each, span.left, span.right) for each in (row - 1, row))

    def _take_radical(self, bar: _Bar) -> bool:
        top = bar.below
        if bar.is_hooked and bar.below - bar.above > 1 and self.rows.within(top - 1, bar.span):
            top -= 1
        inside = self._stacked(top, bar.span, is_above=False)
        sign = self.rows.before(top, bar.span.left)
        if inside and inside[0].text.characters == "√":
            sign = inside.pop(0)
        if not inside or any(cell.has_relation for cell in inside):
            return False
        root = radical(line_text(inside))
        if sign and sign.text.characters.endswith("√") and bar.span.left - sign.right < sign.size:
            self._join([sign, *inside], joined([cut(sign.text, 0, -1), root]), inside[0].row)
        elif bar.is_hooked:
            self._join(inside, root, inside[0].row)
        else:
            return False
        return True

    def _take_fraction(self, bar: _Bar) -> bool:
        above = self._stacked(bar.above, bar.span, is_above=True)
        below = self._stacked(bar.below, bar.span, is_above=False)
        if not above or not below or any(cell.has_relation for cell in above + below):
            return False
        if any(cell.bottom > bar.above for cell in above) or any(cell.top < bar.below for cell in below):
            return False
        row = self._line_of(bar)
        if row is None:
            return False
        parts = above + below
        if bar.typed:
            parts.append(bar.typed)
        self._join(parts, fraction(line_text(above), line_text(below)), row, bar.span)
        if bar.below - bar.above == 1 and self._are_one_line(bar.above, bar.below):
            self.continued.add(bar.below)
        return True

    def _line_of(self, bar: _Bar) -> int | None:
        """The row whose signs lead to a bar or from it. If the rows on both sides have their own, it is no fraction."""
        if bar.below - bar.above > 1:
            between = [row for row in range(bar.above + 1, bar.below) if self._signs_beside(row, bar.span)]
            if between:
                return between[0]
        upper = self._signs_beside(bar.above, bar.span)
        lower = self._signs_beside(bar.below, bar.span)
        if any(side in lower and lower[side] is not cell for side, cell in upper.items()):
            return None
        if upper or lower:
            return bar.above if upper else bar.below
        # A fraction may be all that stands under a radical, or over a longer bar.
        sign = self.rows.before(bar.above, bar.span.left)
        return bar.above if sign and sign.top < bar.above and sign.leads_on else None

    def _signs_beside(self, row: int, span: Span) -> dict[str, Cell]:
        signs = {}
        left = self.rows.before(row, span.left)
        right = self.rows.after(row, span.right)
        if left and left.leads_on:
            signs["left"] = left
        if right and right.follows_on:
            signs["right"] = right
        return signs

    def _are_one_line(self, upper: int, lower: int) -> bool:
        """Two rows that each have an equals sign of their own are two lines."""
        has_own_above = any(cell.has_relation and cell.bottom == upper for cell in self.rows[upper])
        has_own_below = any(cell.has_relation and cell.top == lower for cell in self.rows[lower])
        return not (has_own_above and has_own_below)

    def _stacked(self, row: int, span: Span, *, is_above: bool) -> list[Cell]:
        """The cells next to a bar. Where one is a fraction, those beside it in its other rows belong too."""
        cells = self.rows.within(row, span)
        if not cells:
            return []
        if is_above:
            rows = range(min(cell.top for cell in cells), row)
        else:
            rows = range(row + 1, max(cell.bottom for cell in cells) + 1)
        others = [cell for each in rows for cell in self.rows.within(each, span)]
        return sorted(dict.fromkeys(cells + others), key=lambda cell: cell.middle)

    def _join(self, parts: list[Cell], text: Text, row: int, span: Span | None = None) -> None:
        left, right = span or (min(cell.left for cell in parts), max(cell.right for cell in parts))
        top = min(cell.top for cell in parts)
        bottom = max(cell.bottom for cell in parts)
        whole = Cell(text, left, right, top, bottom, parts[0].where, "center", parts[0].size, row=row)
        self.rows.replace(parts, whole)

    def _leave(self, bar: _Bar) -> None:
        """A bar within a line that makes nothing we know leaves the line unread."""
        if bar.is_hooked:
            self._note_unread(Figure(bar.span.left - _MEETS, bar.span.left, bar.below, bar.below + 1))
        elif bar.is_drawn and bar.below - bar.above > 1 and not self.rows.within(bar.above + 1, bar.span):
            self._note_unread(Figure(*bar.span, bar.above + 1, bar.below))

    def _note_unread(self, figure: Figure) -> None:
        if figure.bottom - figure.top > _MAX_PART_HEIGHT:
            return
        middle = (figure.left + figure.right) / 2
        for row in range(round(figure.top), max(round(figure.bottom), round(figure.top) + 1)):
            left = self.rows.before(row, middle)
            right = self.rows.after(row, middle)
            is_between = left and right and (left.leads_on or right.follows_on)
            is_at_end = figure.is_object and ((left and left.leads_on) or (right and right.follows_on))
            if is_between or is_at_end:
                self.rows.replace([], Cell(unplaced(UNKNOWN), middle, middle, row, row, alignment="center"))

    def _raise_small_cells(self) -> None:
        """Raise a figure that is typed small, or at the top of its cell, just after its base."""
        for row in self.rows.numbers():
            cells = list(self.rows[row])
            for base, cell in pairwise(cells):
                is_set_apart = cell.size <= _SMALL * base.size or (cell.is_high and not base.is_high)
                if is_set_apart and cell.top == row and self._may_be_power(base, cell):
                    self.rows.replace([cell], replace(cell, text=script(cell.text, RAISED)))

    def _raise_from_row_above(self) -> None:
        """Raise the figures of a row that holds nothing else, if each stands just after a base in the next line."""
        for row in self.rows.numbers():
            cells = [cell for cell in self.rows[row] if cell.bottom == row]
            bases = [self.rows.before(row + 1, cell.left) for cell in cells]
            if not any(cell.has_relation for cell in self.rows[row + 1]):
                continue
            if all(base and self._is_over_gap(base, cell) for base, cell in zip(bases, cells, strict=True)):
                for base, cell in zip(bases, cells, strict=True):
                    line = base.row if base else row
                    power = replace(cell, text=script(cell.text, RAISED), top=line, bottom=line, row=line)
                    self.rows.replace([cell], power)

    def _is_over_gap(self, base: Cell, cell: Cell) -> bool:
        following = self.rows.after(cell.bottom + 1, base.middle)
        return self._may_be_power(base, cell) and following is not None and following.middle > cell.middle

    def _may_be_power(self, base: Cell, cell: Cell) -> bool:
        last = base.text.characters[-1]
        is_base = last.isdigit() or last in CLOSING + CLOSE + "m" or base.text.characters in ("sin", "cos", "tan")
        is_near = cell.start - max(base.end, base.right) < 2 * base.size
        is_parted = self._grid.has_wall(cell.top, base.right, cell.left)
        is_raised = base.text.characters.startswith(RAISED + OPEN)
        return is_base and is_near and not is_parted and not is_raised and bool(_POWER.fullmatch(cell.text.characters))


def _drawn_bars(strokes: list[Stroke]) -> list[_Bar]:
    levels: defaultdict[tuple[int, int], list[Span]] = defaultdict(list)
    hooks = set()
    for stroke in strokes:
        rise = stroke.left_y - stroke.right_y
        if abs(rise) < _LEVEL and stroke.right - stroke.left > _MEETS:
            levels[_rows_beside(stroke.left_y)].append(Span(stroke.left, stroke.right))
        elif _ON_EDGE < rise < _MAX_PART_HEIGHT and 0.5 < stroke.right - stroke.left < 4 * _MEETS:
            hooks.add((_rows_beside(stroke.right_y), round(stroke.right / _MEETS)))
    bars = []
    for rows, spans in levels.items():
        for span in merged(spans):
            start = round(span.left / _MEETS)
            is_hooked = any((rows, near) in hooks for near in (start - 1, start, start + 1))
            bars.append(_Bar(span, *rows, is_hooked=is_hooked, is_drawn=True))
    return bars


def _rows_beside(height: float) -> tuple[int, int]:
    edge = round(height)
    if abs(height - edge) <= _ON_EDGE:
        return edge - 1, edge
    return int(height) - 1, int(height) + 1
