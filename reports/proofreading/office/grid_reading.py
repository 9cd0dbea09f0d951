"""The rows and tables of a grid."""

from collections import defaultdict

from ....calc.proofreading.content import Row, Table
from .grid import Cell, Grid
from .grid_tables import tables_of
from .powers import without_loose_script
from .spacing import line_text
from .stacking import Stacker
from .texts import lines_of
from .typed_fractions import Line, rows_of_lines


def read_grid(grid: Grid) -> tuple[list[Row], list[Table]]:
    """Read a grid's lines from top to bottom, and the tables that they make."""
    grid.tidy()
    lines = _lines(grid)
    printed = []
    for cells in lines:
        where = next((cell.where for cell in cells if cell.where), "")
        first, *others = lines_of(line_text(cells, grid))
        half_width = cells[0].size / 2 or 1
        margin = cells[0].left / half_width
        printed.append(Line(first, where, margin + cells[0].indent))
        printed += [Line(text, where, margin) for text in others]
    return rows_of_lines(printed), tables_of(lines, grid)


def _lines(grid: Grid) -> list[list[Cell]]:
    for cell in grid.cells:
        # A table's merged cell is read with its first row.
        if cell.bottom > cell.top and all(grid.has_wall(cell.top, side, side) for side in (cell.left, cell.right)):
            cell.row = cell.top
    stacker = Stacker(grid)
    stacker.stack()
    first_rows: dict[int, int] = {}
    lines: defaultdict[int, list[Cell]] = defaultdict(list)
    for row in stacker.rows.numbers():
        first_rows[row] = first_rows.get(row - 1, row) if row in stacker.continued else row
        lines[first_rows[row]] += [cell for cell in stacker.rows[row] if cell.row == row]
    return [without_loose_script(sorted(cells, key=lambda cell: cell.middle)) for cells in lines.values() if cells]
