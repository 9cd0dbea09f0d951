"""The blank on which a checker enters a designer's figures. It holds none of our answers."""

from pathlib import Path

from ...calc.errors import InputError, Place, Problem, Problems
from ..calculating.calculated_book import CalculatedBook
from ..files.book_files import read_named
from ..files.saving import save
from ..spreadsheets.cells import csv_bytes, new_sheet, put_text, xlsx_bytes
from .submissions import read_submission

_VALUE_COLUMN = 4
_COLUMN_WIDTHS = (40, 10, 44, 14, 12)
_PALE_YELLOW = "FFFBE0"


def write_form(calculated: CalculatedBook, path: Path) -> None:
    """Write the blank form as xlsx or CSV. A form that has been filled in is never replaced."""
    if path.suffix.lower() not in (".xlsx", ".csv"):
        raise InputError(Problem(Place(str(path)), "the kind of form is not known", "End its name in .xlsx or .csv."))
    if path.is_file() and read_submission(read_named(path), str(path), None, Problems()):
        raise InputError(Problem(Place(str(path)), "this form has been filled in", "Name another, or remove it first."))
    naming = calculated.naming
    headings = ["id", *(naming.words()[f"form.{key}"] for key in ("symbol", "name", "value", "unit"))]
    steps = [step for step in calculated.steps_by_chapter() if step.is_number and not step.is_alias]
    rows = [[step.id, naming.symbol(step), naming.full_label(step), "", step.unit.text] for step in steps]
    if path.suffix.lower() == ".csv":
        save(path, csv_bytes([headings, *rows]))
        return
    from openpyxl.styles import PatternFill

    sheet = new_sheet(naming.words()["form.title"], headings, _COLUMN_WIDTHS)
    for number, row in enumerate(rows, 2):
        # As text, a figure keeps the digits that are typed: 2.750 is not 2.75.
        cells = [put_text(sheet, number, column, text) for column, text in enumerate(row, 1)]
        cells[_VALUE_COLUMN - 1].fill = PatternFill("solid", fgColor=_PALE_YELLOW)
    save(path, xlsx_bytes(sheet))
