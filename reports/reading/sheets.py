"""Rows of text from a CSV or xlsx file, as a spreadsheet shows them."""

import csv
import io
import re
import unicodedata
from dataclasses import dataclass
from typing import Literal

from ...calc.errors import InputError, Place, Problem, quoted
from ...calc.nodes import Scalar
from .files import decode

Decimal = Literal["point", "comma"]
MAX_ROWS = 200_000

_NUMBER = re.compile(r"^(\D{0,3}?)(\d[\d.,]*)")
_GROUPED = {mark: re.compile(rf"[1-9]\d{{0,2}}(?:\{mark}\d{{3}})+") for mark in ".,"}


@dataclass(frozen=True)
class Cell(Scalar):
    """`fault` says why a cell cannot be read as a figure. A number that a spreadsheet formatted is not typed."""

    fault: str = ""
    is_typed: bool = True
    unit: str = ""


@dataclass(frozen=True)
class Grid:
    """One sheet, without its empty rows."""

    rows: list[list[Cell]]
    delimiter: str = ""


def is_spreadsheet(name: str, content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")) or name.lower().endswith(
        (".csv", ".tsv", ".txt", ".xlsx")
    )


def read_grids(content: bytes, file: str) -> list[Grid]:
    if content.startswith((b"PK", b"\xd0\xcf\x11\xe0")) or file.lower().endswith(".xlsx"):
        from .workbooks import read_workbook

        return read_workbook(content, file)
    return [_read_csv(decode(content, file), file)]


def _read_csv(text: str, file: str) -> Grid:
    stated = re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE)
    delimiter = stated[1] if stated else _delimiter(text)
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
    best = max(counts, key=lambda sign: counts[sign] * (1 if sign == "," else 1.5))
    return best if counts[best] else ","


def with_points(cells: list[Cell], grid: Grid, decimal: Decimal | None) -> list[str]:
    """The texts of figures, each with a decimal point. One file has one decimal mark, which its figures must show."""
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
    doubtful = [n for n, number in numbers.items() if "," in number and n not in marks]
    if decimal is None and not marks and doubtful and grid.delimiter == ";":
        cause = f"the comma in {quoted(texts[doubtful[0]])} could be a decimal point or could group thousands"
        raise InputError(
            Problem(cells[doubtful[0]].place, cause, "Say which with `--decimal comma` or `--decimal point`.")
        )
    if decimal == "comma" or (decimal is None and "," in marks.values()):
        swapped = str.maketrans(".,", ",.")
        return [
            _NUMBER.sub(lambda found: found[1] + found[2].translate(swapped), text) if n in numbers else text
            for n, text in enumerate(texts)
        ]
    return texts


def _decimal_mark(number: str) -> str:
    """The mark that can only be the decimal one, if there is one."""
    used = [sign for sign in number if sign in ".,"]
    if len(set(used)) == 2:
        return used[-1]
    if len(used) == 1 and not _GROUPED[used[0]].fullmatch(number):
        return used[0]
    return {".": ",", ",": "."}[used[0]] if len(used) > 1 and _GROUPED[used[0]].fullmatch(number) else ""
