"""Fractions, radicals and drawn brackets that are set over several cells of a grid."""

import re

from ....calc.proofreading.content import CLOSE, OPEN, UNKNOWN, WALL, Text
from .bars import MAX_PART_HEIGHT, Bar, bars_of
from .grid import RELATIONS, Cell, Figure, Grid, Rows, Span
from .powers import is_script, raise_into_lines, raise_small_cells
from .spacing import line_text
from .texts import EMPTY, RAISED, cut, fraction, joined, radical, unplaced

_DEGREE = re.compile(f"\\{RAISED}{OPEN}([3-9３-９]){CLOSE}")


class Stacker:
    """Replaces the cells of each fraction, radical and power by one cell."""

    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self.rows = Rows(grid.cells)
        # The rows that are one line with the row above, because a fraction's bar runs between them.
        self.continued: set[int] = set()
        self._rows_with_relation = {cell.top for cell in grid.cells if cell.has_relation and cell.top == cell.bottom}

    def stack(self) -> None:
        """Do it for the whole grid, from the innermost bar to the outermost."""
        bars, loose_strokes = bars_of(self._grid)
        for figure in self._grid.figures:
            if figure.brackets:
                self._add_brackets(figure)
            else:
                self._note_unread(figure)
        raise_small_cells(self.rows, self._grid)
        for bar in bars:
            if not (self._take_radical(bar) or self._take_fraction(bar)):
                self._leave(bar)
        raise_into_lines(self.rows, self._grid)
        for figure in loose_strokes:
            self._note_unread(figure)

    def _take_radical(self, bar: Bar) -> bool:
        top = bar.below
        if bar.hook and bar.is_within_row and self.rows.within(top - 1, bar.span):
            top -= 1
        inside = self._stacked(top, bar.span, is_above=False)
        sign = self.rows.before(top, bar.span.left)
        if inside and inside[0].text.characters == "√" and not self.rows.within(bar.above, bar.span):
            sign = inside.pop(0)
        if not inside or any(cell.has_relation for cell in inside):
            return False
        is_near = sign is not None and bar.span.left - sign.right < 2 * sign.size
        if sign and is_near and sign.text.characters.endswith("√"):
            self._join([sign, *inside], joined([cut(sign.text, 0, -1), radical(_part(inside))]), inside[0].row)
            return True
        if not bar.hook or self._has_more_under(bar, inside):
            return False
        if sign and is_near and (found := _DEGREE.fullmatch(sign.text.characters)) and self._is_baseless(sign):
            self._join([sign, *inside], radical(_part(inside), cut(sign.text, *found.span(1))), inside[0].row)
        else:
            self._join(inside, radical(_part(inside), EMPTY), inside[0].row)
        return True

    def _has_more_under(self, bar: Bar, inside: list[Cell]) -> bool:
        depth = int(bar.hook.left_y + 0.3) if bar.hook else 0
        return any(self.rows.within(row, bar.span) for row in range(max(cell.bottom for cell in inside) + 1, depth))

    def _is_baseless(self, power: Cell) -> bool:
        base = self.rows.before(power.top, power.middle)
        return base is None or base.leads_on

    def _take_fraction(self, bar: Bar) -> bool:
        above = self._stacked(bar.above, bar.span, is_above=True)
        below = self._stacked(bar.below, bar.span, is_above=False)
        if bar.hook or not above or not below or any(cell.has_relation for cell in above + below):
            return False
        if any(cell.bottom > bar.above for cell in above) or any(cell.top < bar.below for cell in below):
            return False
        row = self._line_of(bar)
        if row is None:
            return False
        parts = above + below
        if bar.typed in self.rows[bar.above + 1] and bar.typed:
            parts.append(bar.typed)
        self._join(parts, fraction(_part(above), _part(below)), row, bar.span)
        # Two rows that each have an equals sign of their own are two lines.
        if not bar.is_within_row and not {bar.above, bar.below} <= self._rows_with_relation:
            self.continued.add(bar.below)
        return True

    def _line_of(self, bar: Bar) -> int | None:
        """The row whose signs lead to a bar or from it. If the rows on both sides have their own, it is no fraction."""
        for row in range(bar.above + 1, bar.below):
            if self._signs_beside(row, bar.span):
                return row
        upper = self._signs_beside(bar.above, bar.span)
        lower = self._signs_beside(bar.below, bar.span)
        if any(lower.get(side) is cell for side, cell in upper.items()):
            return bar.above
        if upper.keys() & lower.keys():
            return None
        if upper:
            return None if self._is_rule_of_total(bar, upper, lower) else bar.above
        return None if not lower or self._is_rule_of_total(bar, lower, upper) else bar.below

    def _signs_beside(self, row: int, span: Span) -> dict[str, Cell]:
        signs = {}
        left = self.rows.before(row, span.left)
        right = self.rows.after(row, span.right)
        if left and left.leads_on:
            signs["left"] = left
        if right and right.follows_on and not is_script(right):
            signs["right"] = right
        return signs

    def _is_rule_of_total(self, bar: Bar, signs: dict[str, Cell], others: dict[str, Cell]) -> bool:
        """A result with a rule and a figure under it ends a column, if either row has more about it or one is above."""
        if others or "right" in signs or signs["left"].text.characters[-1] not in RELATIONS:
            return False
        rows = (bar.above, bar.below)
        has_labels = all(self.rows.before(row, bar.span.left) for row in rows)
        has_units = all(self.rows.after(row, bar.span.right) for row in rows)
        return has_labels or has_units or any(cell.is_number for cell in self.rows.within(bar.above - 1, bar.span))

    def _stacked(self, row: int, span: Span, *, is_above: bool) -> list[Cell]:
        """The cells next to a bar. Where one is a fraction, those beside it in its other rows belong too."""
        cells = self.rows.within(row, span)
        if not cells or any(cell.bottom - cell.top > 2 * MAX_PART_HEIGHT for cell in cells):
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
        self.rows.replace(dict.fromkeys(parts), whole)

    def _leave(self, bar: Bar) -> None:
        """A drawn bar within a line that makes nothing we know leaves the line unread."""
        if bar.hook:
            self._note_unread(Figure(bar.hook.left, bar.hook.right, bar.hook.right_y, bar.hook.left_y))
        elif bar.is_drawn and bar.is_within_row and not self.rows.within(bar.above + 1, bar.span):
            self._note_unread(Figure(*bar.span, bar.above + 1, bar.below))

    def _add_brackets(self, figure: Figure) -> None:
        """Drawn brackets are read as typed ones, unless they gather several lines."""
        rows = _rows_of(figure)
        if not rows or sum(row in self._rows_with_relation for row in rows) > 1:
            return
        positions = [figure.left, figure.right] if len(figure.brackets) > 1 else [(figure.left + figure.right) / 2]
        line = next((row for row in rows if row in self._rows_with_relation), -1)
        for bracket, position in zip(figure.brackets, positions, strict=True):
            cell = Cell(unplaced(bracket), position, position, rows[0], rows[-1], alignment="center", row=line)
            self.rows.replace([], cell)

    def _note_unread(self, figure: Figure) -> None:
        middle = (figure.left + figure.right) / 2
        for row in _rows_of(figure):
            left = self.rows.before(row, middle)
            right = self.rows.after(row, middle)
            is_between = left and right and (left.leads_on or right.follows_on)
            is_at_end = figure.is_object and ((left and left.leads_on) or (right and right.follows_on))
            if is_between or is_at_end:
                self.rows.replace([], Cell(unplaced(UNKNOWN), middle, middle, row, row, alignment="center"))


def _rows_of(figure: Figure) -> range:
    """The rows that a figure lies on, if it is small enough to be part of a line."""
    if figure.bottom - figure.top > MAX_PART_HEIGHT:
        return range(0)
    rows = range(round(figure.top), round(figure.bottom))
    middle = int((figure.top + figure.bottom) / 2)
    return rows or range(middle, middle + 1)


def _part(cells: list[Cell]) -> Text:
    """What stands over or under one bar is one expression."""
    text = line_text(cells)
    return Text(text.characters.replace(WALL, " "), text.places)
