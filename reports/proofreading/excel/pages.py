"""From a sheet to pages: what is printed, what stands outside the print area, and what is hidden."""

from collections.abc import Iterable, Iterator

from ....calc.proofreading.content import Page, Row, Table
from ..office.grid_reading import read_grid
from .layout import SheetLayout
from .sheets import (
    MAX_CHARACTERS,
    MAX_CHARACTERS_IN_ALL,
    Sheet,
    cell_name,
)


def pages_of(sheets: Iterable[Sheet]) -> Iterator[Page]:
    """The page of each sheet, and an unread one for any part of it that cannot be read."""
    # Cells share their strings, so a small file may show any amount of text.
    room = MAX_CHARACTERS_IN_ALL
    for sheet in sheets:
        size = _size(sheet)
        if sheet.unread or size > min(room, MAX_CHARACTERS):
            yield Page(None, name=sheet.name, unread=sheet.unread or "too_large")
        else:
            room -= size
            yield from _pages(sheet)


def _pages(sheet: Sheet) -> Iterator[Page]:
    layout = SheetLayout(sheet)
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
    for reason, cells in (("hidden_cells", layout.hidden), ("uncalculated", layout.uncalculated)):
        if cells:
            yield Page(None, name=f"{sheet.name}!{_range_name(cells)}", unread=reason)


def _size(sheet: Sheet) -> int:
    """The characters of a sheet's text. A number counts as one, and so does each merged cell."""
    merged = sum((area.bottom - area.top + 1) * (area.right - area.left + 1) for area in sheet.merges)
    texts = (entry.value for entry in sheet.entries.values() if isinstance(entry.value, tuple))
    return len(sheet.entries) + merged + sum(sum(len(piece.characters) + 1 for piece in text) for text in texts)


def _range_name(cells: list[tuple[int, int]]) -> str:
    rows = [row for row, _ in cells]
    columns = [column for _, column in cells]
    first = cell_name(min(rows), min(columns))
    return first if len(cells) == 1 else f"{first}:{cell_name(max(rows), max(columns))}"
