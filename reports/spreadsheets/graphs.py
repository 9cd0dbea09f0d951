"""A sheet with the points of an author's graphs."""

from typing import Any

from ..calculating.calculated_book import CalculatedBook
from .cells import put_text

_HEAD_ROW = 3
_WIDTH = 22


def add_graphs(workbook: Any, calculated: CalculatedBook) -> None:
    """Add two columns for each curve, under the ids of its series. A book without graphs gets no such sheet."""
    record = calculated.record
    curves = [curve for plotted in record.plots.values() if plotted for curve in plotted.curves]
    if not curves:
        return
    words = calculated.naming.words()
    sheet = workbook.create_sheet(words["plots.sheet"])
    sheet.freeze_panes = f"A{_HEAD_ROW + 1}"
    put_text(sheet, 1, 1, words["plots.fixed"])
    names = [name for curve in curves for name in (curve.base_id, curve.values_id)]
    for column, name in enumerate(names, 1):
        series = record.series[name]
        head = put_text(sheet, _HEAD_ROW, column, f"{name} [{series.unit.text or '-'}]")
        sheet.column_dimensions[head.column_letter].width = _WIDTH
        for row, value in enumerate(series.values, _HEAD_ROW + 1):
            sheet.cell(row, column, float(f"{value / series.unit.scale:.15g}"))
