"""Rows of text from a CSV or xlsx file, as a spreadsheet shows them."""

import csv
import io
import re
import unicodedata
from dataclasses import dataclass
from typing import Literal, get_args

from ...calc.book.nodes import Caveat, Scalar
from ...calc.errors import InputError, Place, Problem, Refusal, quoted
from ...calc.formulas.quantities import read_quantity
from ..files.encodings import decode

DecimalMark = Literal["point", "comma"]
DECIMAL_MARKS: tuple[DecimalMark, ...] = get_args(DecimalMark)
MAX_ROWS = 200_000
MAX_CSV_CELLS = 1_000_000

_NUMBER = re.compile(r"^(\D{0,3}?)(\d[\d.,]*)")
_GROUPED = {mark: re.compile(rf"[1-9]\d{{0,2}}(?:\{mark}\d{{3}})+") for mark in ".,"}


@dataclass(frozen=True)
class Cell(Scalar):
    """`fault` says why a cell cannot be read as a figure. A number that a spreadsheet formatted is not typed."""

    fault: str = ""
    is_typed: bool = True
    unit: str = ""
    # The cell to its left whose value is shown across this empty one.
    merged_with: "Cell | None" = None
    # The number as stored, where the format shows it in thousands of a unit that it names.
    undivided: "Cell | None" = None
    # Whether its formula sums up the cells above it.
    is_summary: bool = False


@dataclass(frozen=True)
class Grid:
    """One sheet, without its empty rows."""

    rows: list[list[Cell]]
    delimiter: str = ""
    name: str = ""


def doubt(key: str, **words: str) -> Caveat:
    return Caveat(key, tuple(words.items()), is_doubt=True)


def is_spreadsheet(name: str, content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")) or name.lower().endswith(
        (".csv", ".tsv", ".txt", ".xlsx")
    )


def read_grids(content: bytes, file: str, *, stored: bool = False, decimal: DecimalMark | None = None) -> list[Grid]:
    """With `stored`, a workbook's numbers are the values that it holds rather than the digits that it shows."""
    if content.startswith((b"PK", b"\xd0\xcf\x11\xe0")) or file.lower().endswith(".xlsx"):
        from .workbooks import read_workbook

        return read_workbook(content, file, stored=stored)
    return [_read_csv(decode(content, file), file, decimal)]


def _read_csv(text: str, file: str, decimal: DecimalMark | None) -> Grid:
    if sum(map(text.count, ",;\t\n")) > MAX_CSV_CELLS:
        raise InputError(Problem(Place(file), f"the file has more than {MAX_CSV_CELLS:,} cells", "Split it."))
    stated = re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE)
    delimiter = stated[1] if stated else _delimiter(text)
    if decimal == "comma" and delimiter == "," and not stated and '"' not in text:
        delimiter = ";"  # one column, whose commas are all decimal
    reader = csv.reader(
        io.StringIO("\n" + text[stated.end() :] if stated else text),
        delimiter=delimiter,
        skipinitialspace=True,
        strict=True,
    )
    rows = []
    try:
        for fields in reader:
            if any(field.strip() for field in fields):
                rows.append([Cell(field.strip(), Place(file, reader.line_num)) for field in fields])
            if len(rows) > MAX_ROWS:
                raise InputError(Problem(Place(file), f"the file has more than {MAX_ROWS:,} rows", "Split it."))
    except csv.Error as error:
        raise InputError(
            Problem(Place(file, reader.line_num), f"not valid CSV: {error}", "Check its quotes.")
        ) from None
    return Grid(rows, delimiter)


def _delimiter(text: str) -> str:
    """The sign on the most lines. A comma loses a tie, since it may be a decimal point."""
    lines = re.sub(r'"[^"]*"', "", text[:200_000]).split("\n")
    counts = {sign: sum(sign in line for line in lines) for sign in "\t;,"}
    if not any("\t" in line.strip() for line in lines):
        counts["\t"] = 0  # tabs that only trail or indent a line separate nothing
    best = max(counts, key=lambda sign: counts[sign] * (1 if sign == "," else 1.5))
    return best if counts[best] else ","


def with_points(cells: list[Cell], grid: Grid, decimal: DecimalMark | None, *, is_data: bool = False) -> list[str]:
    """The texts of figures, each with a decimal point. One file has one decimal mark, which its figures must show.

    Data have no computed figures beside them to show up a factor of 1,000, so less is taken on trust.
    """
    texts = [
        unicodedata.normalize("NFKC", cell.text)
        if re.search("[０-９]", cell.text) and not re.search("[⁰¹²³⁴-⁹]", cell.text)
        else cell.text
        for cell in cells
    ]
    numbers = {n: found[2] for n, text in enumerate(texts) if cells[n].is_typed and (found := _NUMBER.match(text))}
    marks = {n: mark for n, number in numbers.items() if (mark := _decimal_mark(number))}
    if decimal is None and len(set(marks.values())) > 1:
        odd = next(n for n, mark in marks.items() if mark == ",")
        raise InputError(
            Problem(
                cells[odd].place,
                f"{quoted(texts[odd])} has a decimal comma, but other figures have a point",
                "Use one of them throughout.",
            )
        )
    for n, number in numbers.items():
        sign = "comma" if "," in number else "point" if "." in number else ""
        in_doubt = {"comma": is_data or grid.delimiter == ";", "point": is_data and grid.delimiter == ";", "": False}
        if decimal is None and not marks and in_doubt[sign]:
            option = "decimal:" if is_data else "--decimal"
            cause = f"the {sign} in {quoted(texts[n])} could be a decimal point or could group thousands"
            raise InputError(Problem(cells[n].place, cause, f"Say which with `{option} comma` or `{option} point`."))
        if is_data and decimal and marks.get(n) == {"comma": ".", "point": ","}[decimal]:
            cause = f"{quoted(texts[n])} does not have a decimal {decimal}"
            raise InputError(Problem(cells[n].place, cause, "Correct the figure, or `decimal` in the book."))
    if decimal == "comma" or (decimal is None and "," in marks.values()):
        swapped = str.maketrans(".,", ",.")
        return [
            _NUMBER.sub(lambda found: found[1] + found[2].translate(swapped), text) if n in numbers else text
            for n, text in enumerate(texts)
        ]
    return texts


def is_bare(text: str) -> bool:
    """Whether a figure lacks a unit. One that brings its own keeps it, whatever its column says."""
    try:
        return not read_quantity(text).unit.factors
    except Refusal:
        return False


def _decimal_mark(number: str) -> str:
    """The mark that can only be the decimal one, if there is one."""
    used = [sign for sign in number if sign in ".,"]
    if len(set(used)) == 2:
        return used[-1]
    if len(used) == 1 and not _GROUPED[used[0]].fullmatch(number):
        return used[0]
    return {".": ",", ",": "."}[used[0]] if len(used) > 1 and _GROUPED[used[0]].fullmatch(number) else ""
