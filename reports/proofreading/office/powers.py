"""Powers that stand in cells of their own, and are told by their size or their place."""

import re
from dataclasses import replace
from itertools import pairwise

from ....calc.proofreading.content import CLOSE, OPEN
from .grid import CLOSING, Cell, Grid, Rows
from .texts import LOWERED, RAISED, cut, joined, script

_POWER = re.compile(r"[-−－]?[\d.]{1,5}(?:/\d)?|\(\d/\d\)")
_SCRIPT = re.compile(f"[{LOWERED}{RAISED}]{OPEN}([^{OPEN}{CLOSE}]+){CLOSE}")
# A power that is only typed small is at most this share of its base's size.
_SMALL = 0.85


def is_script(cell: Cell) -> bool:
    """Whether a cell starts with a power or a subscript."""
    return cell.text.characters.startswith((RAISED + OPEN, LOWERED + OPEN))


def raise_small_cells(rows: Rows, grid: Grid) -> None:
    """Raise a figure that is typed small, or at the top of its cell, just after its base."""
    for row in rows.numbers():
        for base, cell in pairwise(list(rows[row])):
            is_set_apart = cell.size <= _SMALL * base.size or (cell.is_high and not base.is_high)
            if is_set_apart and cell.top == row and not is_script(cell) and _may_be_power(base, cell, grid):
                rows.replace([cell], replace(cell, text=script(cell.text, RAISED)))


def raise_into_lines(rows: Rows, grid: Grid) -> None:
    """Bring down into its line each power that stands in the row above."""
    for row in rows.numbers():
        for base, cell in pairwise(list(rows[row])):
            is_beside_top = base.top == cell.top == row and cell.bottom < base.bottom
            if is_beside_top and base.text.characters[-1] in CLOSING and _may_be_power(base, cell, grid):
                _attach(rows, base, cell)
        cells = [cell for cell in rows[row] if cell.bottom == row]
        if any(cell.has_relation for cell in rows[row + 1]):
            pairs = [(found, cell) for cell in cells if (found := _base_under(rows, cell, grid))]
            if len(pairs) == len(cells):
                for base, cell in pairs:
                    _attach(rows, base, cell)


def without_loose_script(line: list[Cell]) -> list[Cell]:
    """A cell is sometimes left raised by mistake. At the start of a line it can be no power."""
    first, *others = line
    found = _SCRIPT.match(first.text.characters)
    if not found:
        return line
    return [replace(first, text=joined([cut(first.text, *found.span(1)), cut(first.text, found.end())])), *others]


def _attach(rows: Rows, base: Cell, cell: Cell) -> None:
    text = cell.text if is_script(cell) else script(cell.text, RAISED)
    rows.replace([cell], replace(cell, text=text, top=base.row, bottom=base.row, row=base.row))


def _base_under(rows: Rows, cell: Cell, grid: Grid) -> Cell | None:
    """The cell of the next row that a figure stands just after, if a gap is left for it there."""
    base = rows.before(cell.bottom + 1, cell.left)
    if not base or not _may_be_power(base, cell, grid):
        return None
    following = rows.after(cell.bottom + 1, base.middle)
    return base if following and following.middle > cell.middle and following.follows_on else None


def _may_be_power(base: Cell, cell: Cell, grid: Grid) -> bool:
    last = base.text.characters[-1]
    is_base = last.isdigit() or last in CLOSING + CLOSE + "m" or base.text.characters in ("sin", "cos", "tan")
    is_near = cell.start - max(base.end, base.right) < 2 * base.size
    if not is_base or not is_near or is_script(base) or grid.has_wall(cell.top, base.right, cell.left):
        return False
    return _POWER.fullmatch(cell.text.characters.removeprefix(RAISED).strip(OPEN + CLOSE)) is not None
