"""Tables as CSV or xlsx. No text that is written here can become a formula."""

import csv
import io
import re
import unicodedata
import zipfile
from collections.abc import Sequence
from datetime import datetime
from typing import Any

_EPOCH = datetime(1980, 1, 1)


def csv_bytes(rows: Sequence[Sequence[str | float]]) -> bytes:
    """With the byte-order mark that Excel needs to read UTF-8."""

    def guarded(cell: str | float) -> str | float:
        is_risky = isinstance(cell, str) and re.match(r"\s*[-=+@]|[\t\r]", unicodedata.normalize("NFKC", cell))
        return f"'{cell}" if is_risky else cell

    text = io.StringIO()
    csv.writer(text).writerows([guarded(cell) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")


def put_text(sheet: Any, row: int, column: int, text: str) -> Any:
    """A cell that stays text, even when it is edited."""
    cell = sheet.cell(row, column, text or None)
    cell.number_format = "@"
    if text:
        cell.data_type, cell.quotePrefix = "s", True
    return cell


def new_sheet(title: str, heads: Sequence[str], widths: Sequence[float]) -> Any:
    from openpyxl import Workbook
    from openpyxl.styles import Font

    sheet = Workbook().worksheets[0]
    sheet.title, sheet.freeze_panes = title, "A2"
    for column, (head, width) in enumerate(zip(heads, widths, strict=True), 1):
        cell = put_text(sheet, 1, column, head)
        cell.font = Font(bold=True)
        sheet.column_dimensions[cell.column_letter].width = width
    return sheet


def xlsx_bytes(sheet: Any) -> bytes:
    from openpyxl.writer.excel import ExcelWriter

    workbook = sheet.parent
    workbook.properties.creator, workbook.properties.created, workbook.properties.modified = "keisansho", _EPOCH, _EPOCH
    ExcelWriter(workbook, zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED)).save()
    return file.getvalue()
