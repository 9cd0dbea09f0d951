"""Tables from grids of rules, and the cells that hold a calculation of several lines."""

from collections import defaultdict
from collections.abc import Iterator

from ....calc.proofreading.content import WALL, Table, Text
from .characters import OPERATORS, RELATIONS, is_figure
from .grids import Cell, Grid
from .lines import Line, lines_of
from .pieces import Piece, joined
from .plane import Plane
from .writing import WALL_GAP, written

EMPTY = Text("", ())
# A cell with more lines of prose than this is a frame round part of the page.
MAX_CELL_LINES = 8
_MESHES_BESIDE = 6


class RuledTable:
    """The text in the cells of one grid."""

    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self._lines = {cell: lines_of(cell.pieces) for cell in grid.cells if cell.pieces}
        self._texts = {cell: [written(line.pieces) for line in lines] for cell, lines in self._lines.items()}
        self._frames = set(filter(self._is_frame, self._lines))
        self._cells = [cell for cell in self._lines if cell not in self._frames]
        # Where several columns share one cell, only their alignment tells them apart.
        self._is_table = len(self._cells) > 2 and sum(map(self._holds_columns, self._cells)) < 2

    def pieces(self) -> list[Piece]:
        """Those that stand in its tables."""
        return [piece for cell in self._cells for piece in cell.pieces] if self._is_table else []

    def passages(self, plane: Plane) -> Iterator[list[list[Piece]]]:
        """The rows that must be read cell by cell, since a calculation runs on from line to line in one of them."""
        if not any(map(self._runs_on, self._lines)) and self._stands_beside_a_calculation(plane):
            yield [self.pieces()]
            return
        rows = defaultdict(list)
        for cell in self._lines:
            if cell.is_rectangle and not self._spans_the_grid(cell):
                rows[cell.row].append(cell)
        for cells in rows.values():
            if len(cells) > 1 and any(map(self._runs_on, cells)):
                yield [cell.pieces for cell in cells]

    def _stands_beside_a_calculation(self, plane: Plane) -> bool:
        """If so its rows must be read apart, unless an operator leads into them, as into boxes on squared paper."""
        grid = self._grid
        reach = grid.right - grid.left + plane.mesh * _MESHES_BESIDE
        found = (
            plane.pieces.within(grid.left - reach, grid.bottom, grid.right + reach, grid.top) if self._is_table else []
        )
        before = lines_of(piece for piece in found if piece.middle < grid.left)
        after = lines_of(piece for piece in found if piece.middle > grid.right)
        nearest = [*(line.pieces[-1] for line in before), *(line.pieces[0] for line in after)]
        if any(piece.characters in OPERATORS for piece in nearest):
            return False
        return any(not RELATIONS.isdisjoint(line.characters) for line in (*before, *after))

    def tables(self) -> Iterator[Table]:
        """One table, or several where a frame's prose parts them."""
        if not self._is_table:
            return
        rows: list[tuple[Text, ...]] = []
        ruled: set[int] = set()
        breaks = {cell.row for cell in self._frames if self._spans_the_grid(cell)}
        doubled = self._grid.doubly_ruled()
        was_split = False
        for row, band in enumerate(self._bands()):
            if row in breaks and rows:
                yield _table(rows, ruled)
                rows = []
                ruled = set()
            if band and rows and (was_split or row in doubled):
                ruled.add(len(rows))
            if band:
                was_split = len(band) > 1
            rows += band
        if rows:
            yield _table(rows, ruled)

    def _bands(self) -> Iterator[list[tuple[Text, ...]]]:
        """For each row of the grid, the rows of the table: one, or one for each line where figures are listed."""
        grid = self._grid
        entries: defaultdict[int, list[tuple[int, list[Line], list[Text]]]] = defaultdict(list)
        for cell in self._cells:
            if parts := self._parts_by_column(cell):
                entries[cell.row] += [(column, [part], [written(part.pieces)]) for column, part in parts.items()]
                continue
            if _count_figures(self._texts[cell]) < 2:
                entries[cell.row].append((cell.column, self._lines[cell], self._texts[cell]))
                continue
            for line, text in zip(self._lines[cell], self._texts[cell], strict=True):
                entries[grid.row_at(line.lead.axis)].append((cell.column, [line], [text]))
        for row in range(grid.rows):
            columns = [column for column, _, _ in entries[row]]
            if len(set(columns)) < len(columns):
                yield self._by_line(entries[row])
            elif columns:
                yield [self._row({column: _one_text(texts) for column, _, texts in entries[row]})]
            else:
                yield []

    def _parts_by_column(self, cell: Cell) -> dict[int, Line]:
        """Where a wall is left out of one row, its figures still stand in the columns of the others."""
        if cell.column == cell.last_column or len(self._lines[cell]) > 1:
            return {}
        line = self._lines[cell][0]
        parts = line.parts(WALL_GAP * line.lead.size)
        placed = {self._grid.column_at((part.left + part.right) / 2): part for part in parts}
        has_figures = any(is_figure(part.characters) for part in parts)
        return placed if has_figures and len(placed) == len(parts) > 1 else {}

    def _by_line(self, entries: list[tuple[int, list[Line], list[Text]]]) -> list[tuple[Text, ...]]:
        placed = {
            line.lead: (column, text)
            for column, lines, texts in entries
            for line, text in zip(lines, texts, strict=True)
        }
        return [self._row(dict(placed[lead] for lead in level.pieces)) for level in lines_of(placed)]

    def _row(self, texts: dict[int, Text]) -> tuple[Text, ...]:
        return tuple(texts.get(column, EMPTY) for column in range(self._grid.columns))

    def _spans_the_grid(self, cell: Cell) -> bool:
        return cell.column == 0 and cell.last_column == self._grid.columns - 1

    def _is_frame(self, cell: Cell) -> bool:
        texts = self._texts[cell]
        if self._spans_the_grid(cell) or not cell.is_rectangle:
            return len(texts) > 2
        is_prose = any(len(text.characters) > 20 for text in texts)
        return len(texts) > MAX_CELL_LINES and is_prose and _count_figures(texts) < len(texts) / 2

    def _holds_columns(self, cell: Cell) -> bool:
        if self._parts_by_column(cell):
            return False
        return any(sum(map(is_figure, text.characters.split(WALL))) > 1 for text in self._texts[cell])

    def _runs_on(self, cell: Cell) -> bool:
        lines = [text.characters for text in self._texts[cell]]
        if not any(RELATIONS.intersection(line) for line in lines) or all(line[0] in RELATIONS for line in lines):
            return False
        starts = [line[0] for line in lines[1:] if not is_figure(line)]
        return not OPERATORS.isdisjoint([*starts, *(line[-1] for line in lines[:-1])]) and not all(
            line[-1] in RELATIONS for line in lines
        )


def _count_figures(texts: list[Text]) -> int:
    return sum(is_figure(text.characters) for text in texts)


def _one_text(lines: list[Text]) -> Text:
    parts: list[Text | str] = []
    for line in lines:
        parts += [" ", line]
    return joined(*parts[1:])


def _table(rows: list[tuple[Text, ...]], ruled: set[int]) -> Table:
    filled = [column for column in range(len(rows[0])) if any(row[column].characters for row in rows)]
    return Table(tuple(tuple(row[column] for column in filled) for row in rows), ruled_above=frozenset(ruled))
