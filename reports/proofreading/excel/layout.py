"""A sheet as it is shown: its cells, borders and shapes on grids."""

import math
from bisect import bisect_left, bisect_right
from itertools import accumulate, product

from ....calc.proofreading.content import UNKNOWN, Row, Text
from ..office.grid import Cell, Figure, Grid, Span, Stroke
from ..office.texts import EMPTY, Run, lines_of, shown, stripped, text_of_runs, width_of
from ..office.typed_fractions import Line, rows_of_lines
from .sheets import (
    DIGIT_WIDTH,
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


class SheetLayout:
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
            area = self.merged_area(row, column)
            if entry.style.borders:
                self._add_borders(row, column, area, entry.style.borders)
            if entry.value != () and (row, column) == (area.top, area.left):
                self._add_cell(area, entry)
        for shape in sorted(sheet.shapes, key=lambda shape: shape.start.row):
            self._add_shape(shape)

    def merged_area(self, row: int, column: int) -> Area:
        """The cells that are merged with one, or that one alone."""
        return self._merges.get((row, column)) or Area(row, column, row, column)

    def printed_span(self, row: int, column: int) -> Span | None:
        """The width of the print area that holds a cell."""
        area = next((area for area in self._areas if area.holds(row, column)), None)
        return area and Span(self.x(area.left), self.x(area.right + 1))

    def shown_row(self, row: int, step: int) -> int:
        """The next row above or below that is not hidden."""
        row += step
        while row in self._sheet.hidden_rows:
            row += step
        return max(row, 0)

    def column_at(self, position: float) -> float:
        """A position in points, as one in columns."""
        column = min(bisect_right(self._edges, position), MAX_COLUMNS) - 1
        return column + min((position - self._edges[column]) / (self._sheet.widths[column] or 1), 1)

    def _grid_at(self, row: float, column: float) -> Grid:
        index = next((index for index, area in enumerate(self._areas) if area.holds(row, column)), -1)
        return self.grids[index]

    def x(self, column: float) -> float:
        """How far across a position in columns lies, in points."""
        column = min(max(column, 0), MAX_COLUMNS)
        whole = min(int(column), MAX_COLUMNS - 1)
        return self._edges[whole] + (column - whole) * self._sheet.widths[whole]

    def y(self, row: float) -> float:
        """A position in rows, without those that are hidden."""
        whole = math.floor(row)
        return (whole if whole in self._sheet.hidden_rows else row) - bisect_left(self._hidden_rows, whole)

    def _add_borders(self, row: int, column: int, area: Area, borders: frozenset[str]) -> None:
        if row in self._sheet.hidden_rows or not self._sheet.widths[column]:
            return
        grid = self._grid_at(row, column)
        span = Span(self._edges[column], self._edges[column + 1])
        line = int(self.y(row))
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
        left = self.x(area.left)
        right = self.x(self._last_column(area, entry) + 1)
        top = int(self.y(area.top))
        bottom = int(self.y(area.bottom + 1)) - 1
        is_invisible = style.font.is_white and not style.is_filled
        if bottom < top or right <= left or is_invisible:
            if _has_figure(entry):
                self.hidden.append((area.top, area.left))
            return
        if entry.value is None:
            self.uncalculated.append((area.top, area.left))
        room = int((right - left) / DIGIT_WIDTH)
        spaced = _text(entry, Spot(self._sheet.number, area.top, area.left), room)
        text = stripped(spaced)
        if not text.characters:
            return
        alignment = style.alignment or ("right" if isinstance(entry.value, float) else "left")
        alignment = alignment.replace("centerContinuous", "center")
        where = f"{self._sheet.name}!{cell_name(area.top, area.left)}"
        indent = width_of(spaced.characters) - width_of(spaced.characters.lstrip())
        grid = self._grid_at(area.top, area.left)
        grid.cells.append(
            Cell(text, left, right, top, bottom, where, alignment, style.font.size, style.is_high, indent)
        )
        if style.font.is_underlined:
            grid.rules[bottom + 1].append(Span(left, right))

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
        across = Span(self.x(shape.start.column), self.x(shape.end.column))
        figure = Figure(*across, self.y(shape.start.row), self.y(shape.end.row))
        if shape.text and shape.text.characters.strip():
            where = f"{self._sheet.name}!{cell_name(int(shape.start.row), int(shape.start.column))}"
            self.box_rows += rows_of_lines([Line(text, where) for text in lines_of(shape.text)])
            if len(shape.text.characters) <= _MAX_PIECE_LENGTH:
                grid.figures.append(figure)
        elif shape.kind == "lines":
            grid.strokes += [self._stroke(*sorted(line)) for line in shape.lines]
        elif shape.kind in ("picture", "object"):
            grid.figures.append(figure._replace(is_object=True))
        elif shape.kind != "text":
            grid.figures.append(figure._replace(brackets=shape.brackets))

    def _stroke(self, start: Point, end: Point) -> Stroke:
        return Stroke(self.x(start.column), self.y(start.row), self.x(end.column), self.y(end.row))


def _has_figure(entry: Entry) -> bool:
    if not isinstance(entry.value, tuple):
        return True
    return any(character.isdigit() for piece in entry.value for character in piece.characters)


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
