"""From a sheet to pages: what is printed, what stands outside the print area, and what is hidden."""

from collections.abc import Iterator

from ....calc.proofreading.content import Page, Row, Table
from ..office.grid_reading import read_grid
from .layout import SheetLayout
from .sheets import (
    MAX_CELLS,
    MAX_CHARACTERS,
    Sheet,
    cell_name,
)


def pages_of(sheet: Sheet) -> Iterator[Page]:
    """The page of a sheet, and an unread one for the part of it that cannot be read."""
    if sheet.unread or _is_too_large(sheet):
        yield Page(None, name=sheet.name, unread=sheet.unread or "too_large")
        return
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
