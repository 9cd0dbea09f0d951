"""A copy of an xls file with the checker's marks. Its records are patched, so that nothing else in it changes."""

import struct
from collections.abc import Sequence
from itertools import accumulate, takewhile

from ....calc.proofreading.marks import Mark, Verdict
from ..words import ProofWords
from .biff import (
    BOF,
    BOUND_SHEET,
    CONTINUE,
    EOF,
    FORMULA,
    STREAM,
    WINDOW2,
    Record,
    continued,
    own_records,
    patched,
    wide_text,
)
from .compound_file import with_stream
from .notes import FINDINGS_WIDTH, FindingsRow, findings_name, findings_rows, marks_by_sheet, notes_of
from .xls_overlays import STRINGS, Overlays
from .xls_sheets import NAME, XlsFile
from .xls_styles import XlsStyles

_LABEL = 0x0204
# The records of one cell: a formula, a number, a short number, a shared, plain or rich string, a truth or an error.
_CELLS = (FORMULA, 0x0203, 0x027E, 0x00FD, _LABEL, 0x00D6, 0x0205)
_SEVERAL_NUMBERS = 0x00BD
_ROW_INDEX = 0x020B
_STRING_INDEX = 0x00FF
_SHEET_IDS = 0x013D
_WINDOW1 = 0x003D
_LINKED_BOOK = 0x01AE
_LINKED_SHEETS = 0x0017
_SHEET_SWITCHES = 0x0081
_PAGE_SETUP = 0x00A1
_COLUMNS = 0x007D
_DIMENSIONS = 0x0200
_THIS_BOOK = b"\x01\x04"
# A link to a sheet with this number or a greater one is to the whole workbook, or is broken.
_NO_SHEET = 0xFFFE
_IS_SELECTED = 0x0600
_A4 = 9


def marked_xls(content: bytes, marks: Sequence[Mark], summary: list[str], words: ProofWords) -> bytes:
    """The workbook with its results coloured, its findings labelled, and a first sheet of findings."""
    file = XlsFile(content)
    styles = XlsStyles(file.globals, file.book)
    overlays = Overlays(file.globals, styles)
    sheets = [list(map(_unselected, file.records(number))) for number in range(len(file.offsets))]
    for number, placed in marks_by_sheet(marks).items():
        notes = notes_of(file.sheet(number), placed, words)
        sheets[number] = overlays.add(_coloured(sheets[number], notes.verdicts, styles), notes)
    findings = _findings_sheet(findings_rows(summary, words), styles)
    records = _with_first_sheet(file.globals, findings_name(file.book.sheet_names(), words))
    records = overlays.added_to(styles.added_to(records))
    return with_stream(content, STREAM, _stream(file, records, [findings, *sheets]))


def _unselected(record: Record) -> Record:
    """If two sheets were selected, whatever was typed into one would go into both."""
    if record.kind != WINDOW2:
        return record
    return Record(WINDOW2, patched(record.data, 0, "<H", _short(record.data, 0) & ~_IS_SELECTED))


def _short(data: bytes, offset: int) -> int:
    return int.from_bytes(data[offset : offset + 2], "little")


def _coloured(records: list[Record], verdicts: dict[tuple[int, int], Verdict], styles: XlsStyles) -> list[Record]:
    result = list(records)
    for index, (kind, data) in own_records(records):
        if kind not in (*_CELLS, _SEVERAL_NUMBERS):
            continue
        offsets = range(4, len(data) - 2, 6) if kind == _SEVERAL_NUMBERS else [4]
        for column, offset in enumerate(offsets, _short(data, 2)):
            if verdict := verdicts.get((_short(data, 0), column)):
                data = patched(data, offset, "<H", styles.coloured(_short(data, offset), verdict))
        result[index] = Record(kind, data)
    return result


def _findings_sheet(rows: list[FindingsRow], styles: XlsStyles) -> list[Record]:
    records = [
        Record(BOF, struct.pack("<4H2I", 0x0600, 0x0010, 0x0DBB, 1996, 0, 6)),
        # It is printed one page wide on A4.
        Record(_SHEET_SWITCHES, struct.pack("<H", 0x05C1)),
        Record(_PAGE_SETUP, struct.pack("<8H2dH", _A4, 100, 1, 1, 0, 0x0002, 600, 600, 0.3, 0.3, 1)),
        Record(_COLUMNS, struct.pack("<6H", 0, 0, (FINDINGS_WIDTH + 8) * 256, styles.text, 2, 0)),
        Record(_DIMENSIONS, struct.pack("<2I3H", 0, len(rows), 0, 1, 0)),
    ]
    for number, row in enumerate(rows):
        style = styles.heading if row.is_heading else styles.text
        if row.verdict:
            style = styles.coloured(style, row.verdict)
        if row.text:
            records.append(Record(_LABEL, struct.pack("<3H", number, 0, style) + wide_text(row.text, "<H")))
    window = Record(WINDOW2, struct.pack("<4H10x", 0x00B4 | _IS_SELECTED, 0, 0, 0x40))
    return [*records, window, Record(EOF, b"")]


def _with_first_sheet(records: list[Record], name: str) -> list[Record]:
    """List a new sheet before the others. Names and formulas find a sheet by its position, so each moves on by one."""
    result = []
    for kind, data in records:
        if kind == NAME and _short(data, 8):
            data = patched(data, 8, "<H", _short(data, 8) + 1)
        elif kind == _LINKED_BOOK and data[2:] == _THIS_BOOK:
            data = patched(data, 0, "<H", _short(data, 0) + 1)
        elif kind == _SHEET_IDS:
            data = struct.pack("<H", max(_short(data, offset) for offset in range(0, len(data), 2)) + 1) + data
        elif kind == _WINDOW1:
            data = patched(data, 10, "<3H", 0, 0, 1)
        result.append(Record(kind, data))
    position = next(index for index, record in enumerate(result) if record.kind == BOUND_SHEET)
    result.insert(position, Record(BOUND_SHEET, bytes(6) + wide_text(name, "B")))
    return _with_links_moved(result)


def _with_links_moved(records: list[Record]) -> list[Record]:
    start = next((index for index, record in enumerate(records) if record.kind == _LINKED_SHEETS), None)
    if start is None:
        return records
    more = list(takewhile(lambda record: record.kind == CONTINUE, records[start + 1 :]))
    data = b"".join(record.data for record in (records[start], *more))
    books = [record.data for record in records if record.kind == _LINKED_BOOK]
    moved = [data[:2]]
    for book, *sheets in struct.iter_unpack("<3H", data[2 : 2 + 6 * _short(data, 0)]):
        if book < len(books) and books[book][2:] == _THIS_BOOK:
            sheets = [sheet + 1 if sheet < _NO_SHEET else sheet for sheet in sheets]
        moved.append(struct.pack("<3H", book, *sheets))
    return records[:start] + continued(_LINKED_SHEETS, b"".join(moved)) + records[start + 1 + len(more) :]


def _length(records: list[Record]) -> int:
    return sum(4 + len(record.data) for record in records)


def _strings_offset(records: list[Record]) -> int:
    return _length(list(takewhile(lambda record: record.kind != STRINGS, records)))


def _stream(file: XlsFile, records: list[Record], sheets: list[list[Record]]) -> bytes:
    """Join the globals and the sheets. Records that hold offsets into the stream get the new ones."""
    offsets = list(accumulate(map(_length, [records, *sheets])))
    starts = iter(offsets)
    strings_shift = _strings_offset(records) - _strings_offset(file.globals)
    result = []
    for kind, data in records:
        if kind == BOUND_SHEET:
            data = patched(data, 0, "<I", next(starts))
        elif kind == _STRING_INDEX:
            data = _shifted(data, range(2, len(data) - 3, 8), strings_shift)
        result.append(Record(kind, data))
    for sheet, old, new in zip(sheets, [0, *file.offsets], offsets, strict=False):
        for kind, data in sheet:
            if kind == _ROW_INDEX:
                data = _shifted(data, range(12, len(data) - 3, 4), new - old)
            result.append(Record(kind, data))
    return b"".join(record.packed() for record in result)


def _shifted(data: bytes, offsets: range, shift: int) -> bytes:
    for offset in offsets:
        if old := struct.unpack_from("<I", data, offset)[0]:
            data = patched(data, offset, "<I", (old + shift) % 2**32)
    return data
