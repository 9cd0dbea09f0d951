"""The cells of an xlsx file. A number's digits are those that its format shows, or those that it stores."""

import io
import re
import warnings
import zipfile
from collections import Counter
from decimal import ROUND_HALF_UP, Context, Decimal
from itertools import islice
from typing import Any

from openpyxl import load_workbook
from openpyxl.utils import column_index_from_string

from ...calc.errors import InputError, Place, Problem
from .sheets import MAX_CSV_CELLS, MAX_ROWS, Cell, Grid

MAX_UNPACKED = 64 * 2**20
MAX_COLUMNS = 64
_MOST_MERGES = 1000
# What Excel's General format shows at most.
_GENERAL_FIGURES = 10


def read_workbook(content: bytes, file: str, *, stored: bool = False) -> list[Grid]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED:
                cause = f"the workbook unpacks to more than {MAX_UNPACKED // 2**20} MiB"
                raise InputError(Problem(Place(file), cause, "Copy the table into a workbook of its own."))
            # openpyxl is slow to reach the limit, so the cells are first counted by their tags.
            parts = (archive.read(name) for name in archive.namelist() if "worksheets/" in name)
            if sum(part.count(b"<c ") + part.count(b"<c>") for part in parts) > MAX_CSV_CELLS:
                raise _too_many_cells(Place(file))
        with warnings.catch_warnings(action="ignore"):
            values, formulas = (
                load_workbook(io.BytesIO(content), read_only=True, data_only=shown) for shown in (True, False)
            )
            sheets = [sheet for sheet in values.worksheets if sheet.sheet_state == "visible"]
            sizes = Counter[str]()
            return [
                _grid(
                    sheet, formulas[sheet.title], file if len(sheets) == 1 else f"{file}[{sheet.title}]", stored, sizes
                )
                for sheet in sheets
            ]
    except InputError:
        raise
    except Exception:  # a damaged workbook fails anywhere in zipfile, the XML parser or openpyxl
        mend = "Save it again as .xlsx, without a password, or as CSV."
        raise InputError(Problem(Place(file), "this is not a workbook that can be read", mend)) from None


def _too_many_cells(place: Place) -> InputError:
    return InputError(Problem(place, f"the workbook has more than {MAX_CSV_CELLS:,} cells", "Remove some."))


def _grid(sheet: Any, formulas: Any, file: str, stored: bool, sizes: Counter[str]) -> Grid:
    for each in (sheet, formulas):
        each.reset_dimensions()  # some writers state them wrongly
    rows, merges = [], _merged_downward(sheet) if stored else []
    pairs = zip(sheet.iter_rows(), formulas.iter_rows(), strict=True)
    for number, (shown, written) in enumerate(islice(pairs, MAX_ROWS), 1):
        place = Place(file, number)
        sizes["cells"] += 1 + len(shown)
        if sizes["cells"] > MAX_CSV_CELLS:
            raise _too_many_cells(place)
        cells = [_cell(*pair, place, stored) for pair in islice(zip(shown, written, strict=True), MAX_COLUMNS)]
        if stored and any(cell.value is not None for cell in shown[MAX_COLUMNS:]):
            raise InputError(Problem(place, f"the sheet has more than {MAX_COLUMNS} columns", "Remove some."))
        if any(cell.text for cell in cells):
            for column in (column for column, below in merges if number in below and column < MAX_COLUMNS):
                cells += [Cell("", place)] * (column + 1 - len(cells))
                cells[column] = Cell("", place, fault="it is merged with the cell above")
            rows.append(cells)
    if any(any(cell.value is not None for cell in shown) for shown, _ in islice(pairs, 1)):
        raise InputError(Problem(Place(file), f"the sheet has more than {MAX_ROWS:,} rows", "Split it."))
    return Grid(rows, name=sheet.title)


def _merged_downward(sheet: Any) -> list[tuple[int, range]]:
    """Columns, each with the rows that look filled and are empty. openpyxl lists no merges when it streams."""
    with sheet._get_source() as source:
        found = re.findall(rb"mergeCell ref=.([A-Z]{1,3})(\d+):[A-Z]+(\d+)", source.read())
    merges = [
        (column_index_from_string(column.decode()) - 1, range(int(first) + 1, int(last) + 1))
        for column, first, last in found
    ]
    return [merge for merge in merges if merge[1]][:_MOST_MERGES]


def _cell(shown: Any, written: Any, place: Place, stored: bool) -> Cell:
    value = shown.value
    if value is None:
        is_formula = written.data_type == "f" and shown.data_type not in ("s", "str")
        return Cell("=", place, fault="its formula has no saved result") if is_formula else Cell("", place)
    if isinstance(value, bool | str):
        return Cell(str(value).strip(), place)
    if not isinstance(value, int | float):
        return Cell(str(value), place, fault="the spreadsheet has turned it into a date")
    text, unit = _formatted(value, shown.number_format or "General", stored)
    return Cell(text, place, is_typed=False, unit=unit)


def _formatted(value: float, number_format: str, stored: bool) -> tuple[str, str]:
    """The figure, and any text that the format writes after it."""
    section = number_format.split(";")[0]
    literal = "".join(
        quoted or escaped for quoted, escaped in re.findall(r'"([^"]*)"|\\(.)', re.split("[0#?]|General", section)[-1])
    )
    pattern = re.sub(r'"[^"]*"|\\.|\[[^\]]*\]|[_*].', "", section)
    number, percent = Decimal(f"{value:.15g}"), "%" in pattern
    found = re.search(r"[0#?,]*[0#?](?:\.(0*)([#?]*))?(,*)([eE][-+])?", pattern)
    if stored:
        # A format that shows thousands names the unit of what it shows, not of what is stored.
        return f"{number.scaleb(2 * percent):f}{' %' * percent}", "" if found and found[3] else literal.strip()
    if not found or "/" in pattern:
        return f"{value:.{_GENERAL_FIGURES}g}", literal.strip()
    number = number.scaleb(2 * percent)
    fixed, optional, thousands = (len(part or "") for part in found.groups()[:3])
    base = number.adjusted() if found[4] and number else 3 * thousands
    rounded = number.quantize(Decimal(1).scaleb(base - fixed - optional), ROUND_HALF_UP, Context(prec=400))
    for places in range(fixed, fixed + optional):
        if rounded == (shorter := rounded.quantize(Decimal(1).scaleb(base - places), context=Context(prec=400))):
            rounded = shorter
            break
    return f"{rounded}{' %' * percent}", literal.strip()
