"""From a sheet to pages: what is printed, what stands outside the print area, and what is hidden."""

import math
from bisect import bisect_left
from collections.abc import Iterator
from itertools import accumulate, product

from ....calc.proofreading.content import UNKNOWN, Page, Row, Table, Text
from ..office.grid import Cell, Figure, Grid, Span, Stroke
from ..office.grid_reading import read_grid
from ..office.texts import EMPTY, Run, lines_of, shown, stripped, text_of_runs
from .sheets import (
    DIGIT_WIDTH,
    MAX_CELLS,
    MAX_CHARACTERS,
    MAX_COLUMNS,
    Area,
    Entry,
    Piece,
    Point,
    Shape,
    Sheet,
    Spot,
    cell_name,
)
from .shown_numbers import shown_number, shown_text

MAX_PRINT_AREAS = 50
# A text box with no more than this may be a piece of the line that it lies on.
_MAX_PIECE_LENGTH = 40


def pages_of(sheet: Sheet) -> Iterator[Page]:
    """The page of a sheet, and an unread one for the part of it that cannot be read."""
    if sheet.unread or _is_too_large(sheet):
        yield Page(None, name=sheet.name, unread=sheet.unread or "too_large")
        return
    layout = _Layout(sheet)
    rows: list[Row] = []
    tables: list[Table] = []
    for grid in layout.grids:
        more_rows, more_tables = read_grid(grid)
        rows += more_rows
        tables += more_tables
    rows += layout.box_rows
    pictures = sum(shape.kind in ("picture", "object") for shape in sheet.shapes)
    if rows or pictures:
        yield Page(None, tuple(rows), tuple(tables), sheet.name, "" if rows else "no_text", pictures)
    for reason, cells in (("hidden", layout.hidden), ("uncalculated", layout.uncalculated)):
        if cells:
            yield Page(None, name=f"{sheet.name}!{_range_name(cells)}", unread=reason)


def _is_too_large(sheet: Sheet) -> bool:
    merged = sum((area.bottom - area.top + 1) * (area.right - area.left + 1) for area in sheet.merges)
    texts = (entry.value for entry in sheet.entries.values() if isinstance(entry.value, tuple))
    return merged > MAX_CELLS or sum(len(piece.characters) for text in texts for piece in text) > MAX_CHARACTERS


def _range_name(cells: list[tuple[int, int]]) -> str:
    rows = [row for row, _ in cells]
    columns = [column for _, column in cells]
    first = cell_name(min(rows), min(columns))
    return first if len(cells) == 1 else f"{first}:{cell_name(max(rows), max(columns))}"


class _Layout:
    """A sheet without its hidden rows and columns. Each print area is a grid, and so is the rest."""

    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._areas = sheet.print_areas[:MAX_PRINT_AREAS]
        self._edges = [0.0, *accumulate(sheet.widths)]
        self._hidden_rows = sorted(sheet.hidden_rows)
        self._merges = {
            cell: area
            for area in sheet.merges
            for cell in product(range(area.top, area.bottom + 1), range(area.left, area.right + 1))
        }
        self.grids = [Grid() for _ in range(len(self._areas) + 1)]
        self.box_rows: list[Row] = []
        self.hidden: list[tuple[int, int]] = []
        self.uncalculated: list[tuple[int, int]] = []
        for (row, column), entry in sheet.entries.items():
            area = self._merges.get((row, column)) or Area(row, column, row, column)
            if entry.style.borders:
                self._add_borders(row, column, area, entry.style.borders)
            if entry.value != () and (row, column) == (area.top, area.left):
                self._add_cell(area, entry)
        for shape in sorted(sheet.shapes, key=lambda shape: shape.start.row):
            self._add_shape(shape)

    def _grid_at(self, row: float, column: float) -> Grid:
        index = next((index for index, area in enumerate(self._areas) if area.holds(row, column)), -1)
        return self.grids[index]

    def _x(self, column: float) -> float:
        column = min(max(column, 0), MAX_COLUMNS)
        whole = min(int(column), MAX_COLUMNS - 1)
        return self._edges[whole] + (column - whole) * self._sheet.widths[whole]

    def _y(self, row: float) -> float:
        whole = math.floor(row)
        return (whole if whole in self._sheet.hidden_rows else row) - bisect_left(self._hidden_rows, whole)

    def _add_borders(self, row: int, column: int, area: Area, borders: frozenset[str]) -> None:
        if row in self._sheet.hidden_rows or not self._sheet.widths[column]:
            return
        grid = self._grid_at(row, column)
        span = Span(self._edges[column], self._edges[column + 1])
        line = int(self._y(row))
        if "top" in borders and row == area.top:
            grid.rules[line].append(span)
        if "bottom" in borders and row == area.bottom:
            grid.rules[line + 1].append(span)
        if "left" in borders and column == area.left:
            grid.walls[line].append(span.left)
        if "right" in borders and column == area.right:
            grid.walls[line].append(span.right)

    def _add_cell(self, area: Area, entry: Entry) -> None:
        style = entry.style
        left = self._x(area.left)
        right = self._x(self._last_column(area, entry) + 1)
        top = int(self._y(area.top))
        bottom = int(self._y(area.bottom + 1)) - 1
        is_invisible = style.font.is_white and not style.is_filled
        if bottom < top or right <= left or is_invisible:
            if isinstance(entry.value, float):
                self.hidden.append((area.top, area.left))
            return
        if entry.value is None:
            self.uncalculated.append((area.top, area.left))
        room = int((right - left) / DIGIT_WIDTH)
        text = stripped(_text(entry, Spot(self._sheet.number, area.top, area.left), room))
        if not text.characters:
            return
        alignment = style.alignment or ("right" if isinstance(entry.value, float) else "left")
        alignment = alignment.replace("centerContinuous", "center")
        where = f"{self._sheet.name}!{cell_name(area.top, area.left)}"
        cell = Cell(text, left, right, top, bottom, where, alignment, style.font.size, style.is_high, entry.is_sum)
        self._grid_at(area.top, area.left).cells.append(cell)

    def _last_column(self, area: Area, entry: Entry) -> int:
        """Text that is centred across a selection takes the empty cells to its right, as if they were merged."""
        column = area.right
        while entry.style.alignment == "centerContinuous":
            following = self._sheet.entries.get((area.top, column + 1))
            if not following or following.value != () or following.style.alignment != "centerContinuous":
                break
            column += 1
        return column

    def _add_shape(self, shape: Shape) -> None:
        grid = self._grid_at(shape.start.row, shape.start.column)
        figure = Figure(self._x(shape.start.column), self._x(shape.end.column), *map(self._y, _rows_of(shape)))
        if shape.text and shape.text.characters.strip():
            where = f"{self._sheet.name}!{cell_name(int(shape.start.row), int(shape.start.column))}"
            lines = map(stripped, lines_of(shape.text))
            self.box_rows += [Row(line, where) for line in lines if line.characters]
            if len(shape.text.characters) <= _MAX_PIECE_LENGTH:
                grid.figures.append(figure)
        elif shape.kind == "lines":
            grid.strokes += [self._stroke(*sorted(line)) for line in shape.lines]
        elif shape.kind in ("picture", "object"):
            grid.figures.append(figure._replace(is_object=True))
        elif shape.kind != "text":
            grid.figures.append(figure)

    def _stroke(self, start: Point, end: Point) -> Stroke:
        return Stroke(self._x(start.column), self._y(start.row), self._x(end.column), self._y(end.row))


def _rows_of(shape: Shape) -> tuple[float, float]:
    return shape.start.row, shape.end.row


def _text(entry: Entry, spot: Spot, room: int) -> Text:
    style = entry.style
    if entry.value is None or (isinstance(entry.value, float) and not math.isfinite(entry.value)):
        return shown(UNKNOWN, [spot])
    if isinstance(entry.value, float):
        pieces: tuple[Piece, ...] = (Piece(shown_number(entry.value, style.number_format, room)),)
    elif around := shown_text(style.number_format):
        pieces = (Piece(around[0]), *entry.value, Piece(around[1]))
    else:
        return EMPTY
    runs = []
    for characters, own_font in pieces:
        font = own_font or style.font
        if characters and not font.is_struck:
            runs.append(Run(shown(characters, [spot] * len(characters), font.name), font.level))
    return text_of_runs(runs)
