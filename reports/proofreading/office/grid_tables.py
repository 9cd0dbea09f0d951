"""The tables among the lines of a grid, ruled or not."""

from bisect import bisect_left, insort
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, pairwise

from ....calc.proofreading.content import WALL, Table, Text
from .grid import RELATIONS, Cell, Grid, Span
from .spacing import gaps, has_wall_between, line_text
from .texts import EMPTY, joined, on_one_line

MAX_TABLE_COLUMNS = 200
# A frame round the page makes two walls, and no table.
_MIN_WALLS = 3
_MAX_BLANK_ROWS = 1
# Lines that fill fewer than one in so many of their cells are no table.
_MAX_SPARSENESS = 30

Line = list[Cell]
_Position = tuple[float, float, bool]


def tables_of(lines: list[Line], grid: Grid) -> list[Table]:
    """Make a table of each block of lines that holds figures."""
    tables = []
    for block in _blocks(lines, grid):
        for part in _side_by_side(block, grid):
            fields = [_fields(line, grid) for line in part]
            if len(fields) > 1 and (table := _table(fields, grid)):
                tables.append(table)
    return tables


def _is_walled(row: int, grid: Grid) -> bool:
    return len(grid.walls.get(row, [])) >= _MIN_WALLS


def _top(line: Line) -> int:
    return min(cell.row for cell in line)


def _blocks(lines: list[Line], grid: Grid) -> Iterator[list[Line]]:
    block: list[Line] = []
    for line in lines:
        if block and not _goes_on(block[-1], line, grid):
            yield block
            block = []
        block.append(line)
    if block:
        yield block


def _goes_on(upper: Line, lower: Line, grid: Grid) -> bool:
    rows = range(_top(upper), _top(lower) + 1)
    if _is_walled(rows[0], grid):
        # A total may stand just under the last rule, outside the walls.
        is_just_under = len(rows) == 2 and any(cell.is_number for cell in lower)
        return is_just_under or all(row in grid.walls for row in rows)
    blank_rows = min(cell.top for cell in lower) - max(cell.bottom for cell in upper) - 1
    return blank_rows <= _MAX_BLANK_ROWS and not _is_walled(rows[-1], grid)


def _side_by_side(block: list[Line], grid: Grid) -> list[list[Line]]:
    """Part ruled tables that stand side by side, since the total of one says nothing of the other."""
    top = _top(block[0])
    if not _is_walled(top, grid):
        return [block]
    bottom = _top(block[-1])
    middles = ((left + right) / 2 for left, right in pairwise(grid.walls[top]))
    partings = [x for x in middles if not any(grid.rule_over(row, x) for row in (top, top + 1, bottom, bottom + 1))]
    if not grid.rules.get(top):
        return [block]
    parts: dict[int, list[Line]] = {}
    for line in block:
        for index, cells in groupby(line, key=lambda cell: bisect_left(partings, cell.middle)):
            parts.setdefault(index, []).append(list(cells))
    return list(parts.values())


def _fields(line: Line, grid: Grid) -> Line:
    """Between two walls, the cells of a formula are one field. Its result is another, to stand in its column."""
    if not _is_walled(_top(line), grid):
        return line
    groups: list[Line] = []
    for cell, gap in zip(line, gaps(line, grid), strict=True):
        last = groups[-1][-1] if groups else None
        if not last or gap == WALL or last.text.characters[-1] in RELATIONS or has_wall_between(last, cell, grid):
            groups.append([])
        groups[-1].append(cell)
    return [
        replace(group[0], text=line_text(group), right=group[-1].right) if len(group) > 1 else group[0]
        for group in groups
    ]


def _table(lines: list[Line], grid: Grid) -> Table | None:
    columns = _columns(lines)
    if not 0 < len(columns) <= MAX_TABLE_COLUMNS:
        return None
    if len(lines) * len(columns) > _MAX_SPARSENESS * sum(map(len, lines)):
        return None
    indexes = {key: _column_of(cell, columns) or 0 for key, cell in _by_position(lines).items()}
    placed = [_placed(line, indexes) for line in lines]
    cells = tuple(tuple(_text(row.get(index, [])) for index in range(len(columns))) for row in placed)
    ruled = frozenset(index for index in range(2, len(lines)) if _is_set_apart(placed, index, grid))
    wheres = tuple(
        tuple(row[index][-1].where if index in row else "" for index in range(len(columns))) for row in placed
    )
    return Table(cells, lines[0][0].where, ruled, wheres=wheres)


def _text(cells: Line) -> Text:
    return on_one_line(joined((cell.text for cell in cells), " ")) if cells else EMPTY


def _position(cell: Cell) -> _Position:
    return cell.left, cell.right, cell.is_number


def _by_position(lines: list[Line]) -> dict[_Position, Cell]:
    """One cell for each position, since most rows of a table are laid out alike."""
    return {_position(cell): cell for line in lines for cell in line}


def _columns(lines: list[Line]) -> list[Span]:
    """Figures lay down the columns, the narrowest first. Other cells add columns only where there are none."""
    if not any(character.isdigit() for line in lines for cell in line for character in cell.text.characters):
        return []
    cells = _by_position(lines).values()
    columns: list[Span] = []
    for cell in sorted(cells, key=lambda cell: (not cell.is_number, cell.right - cell.left)):
        if len(columns) <= MAX_TABLE_COLUMNS and _column_of(cell, columns) is None:
            insort(columns, Span(cell.left, cell.right))
    return columns


def _column_of(cell: Cell, columns: list[Span]) -> int | None:
    """The first column that a label covers, or the last that a figure does."""
    start = max(bisect_left(columns, (cell.left,)) - 1, 0)
    end = bisect_left(columns, (cell.right,)) + 1
    covered = [index for index, column in enumerate(columns[start:end], start) if _covers(cell, column)]
    if not covered:
        return None
    return covered[-1] if cell.is_number else covered[0]


def _covers(cell: Cell, column: Span) -> bool:
    shared = min(cell.right, column.right) - max(cell.left, column.left)
    return 2 * shared >= min(cell.right - cell.left, column.right - column.left)


def _placed(line: Line, indexes: dict[_Position, int]) -> dict[int, Line]:
    row: dict[int, Line] = {}
    for cell in line:
        row.setdefault(indexes[_position(cell)], []).append(cell)
    return row


def _is_set_apart(rows: list[dict[int, Line]], index: int, grid: Grid) -> bool:
    """Whether a row ends a column of figures, under a rule that the row before it does not have."""
    following = rows[index + 1] if index + 1 < len(rows) else {}
    for column, (cell, *_) in rows[index].items():
        if not cell.is_number or column not in rows[index - 1]:
            continue
        previous = rows[index - 1][column][0]
        is_last = column not in following or not following[column][0].is_number
        is_ruled = any(grid.rule_over(row, cell.middle) for row in (cell.top, previous.bottom + 1))
        if previous.is_number and is_last and is_ruled and not grid.rule_over(previous.top, cell.middle):
            return True
    return False
