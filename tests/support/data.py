"""Lists from data files that are held in memory."""

import io
from pathlib import Path

from openpyxl import Workbook

from keisansho.calc.book.nodes import Listing, Scalar, node_at, parts_of
from keisansho.calc.errors import Problems
from keisansho.reports.files.book_files import Files
from keisansho.reports.files.yaml_nodes import read_yaml
from keisansho.reports.reading.data_tables import with_data


def listed(request, name, content):
    files, problems = Files(Path()), Problems()
    files.contents[name] = content.encode() if isinstance(content, str) else content
    book = read_yaml(f"given: {{rows: {{{request}}}}}", "book.yaml", problems)
    return node_at(with_data(book, files, problems), "given.rows")


def plain(node):
    """Texts alone, without their places and notes."""
    if isinstance(node, Scalar):
        return node.text
    if isinstance(node, Listing):
        return [plain(item) for item in node.items]
    noted = node.entries.get("value") or node.entries.get("text")
    return plain(noted) if noted else {key: plain(item) for key, item in node.entries.items()}


def workbook(*sheets, formats=None, merge=None, change=None):
    """The bytes of an xlsx file. `change` may do anything else to each sheet."""
    book = Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"Bor {number}")
        for row in rows:
            sheet.append(row)
        for cell, number_format in (formats or {}).items():
            sheet[cell].number_format = number_format
        if merge:
            sheet.merge_cells(merge)
        if change:
            change(sheet)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def caveats(node):
    """The key of everything that is said of a list's values, with whether it is a doubt."""
    found = [caveat for part in parts_of(node) if isinstance(part, Scalar) for caveat in part.caveats]
    return sorted((caveat.key, caveat.is_doubt) for caveat in found)
