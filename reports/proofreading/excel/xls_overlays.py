"""The labels and comments that are added to the drawings of an xls file, as [MS-ODRAW] describes them."""

import struct
import uuid
from itertools import accumulate

from ..office.pens import AUTHOR
from .biff import (
    CONTINUE,
    DRAWING,
    DRAWING_GROUP,
    EOF,
    NOTE,
    OBJ,
    TXO,
    WINDOW2,
    Record,
    continued,
    own_records,
    patched,
    wide_text,
)
from .notes import Comment, Label, Notes
from .sheets import Point
from .xls_shapes import (
    CLIENT_ANCHOR,
    COLUMN_PARTS,
    COMMENT,
    DRAWING_CONTAINER,
    GROUP,
    GROUP_CONTAINER,
    HEADER_LENGTH,
    OPTIONS,
    SHAPE,
    SHAPE_CONTAINER,
    Drawing,
    atoms,
    drawing_of,
)
from .xls_styles import XlsStyles

STRINGS = 0x00FC
_ALL_DRAWINGS = 0xF000
_COUNTS = 0xF006
_DRAWING_COUNTS = 0xF008
_CLIENT_TEXT = 0xF00D
_CLIENT_DATA = 0xF011
_CONTAINER = 0xF
_BLOCK_LENGTH = 1024
_TEXT_BOX_SHAPE = 202
_TEXT_BOX = 0x06
_SELECTED_SHAPES = 0x00ED
_LAST_COLUMN = 255
_LAST_ROW = 65535
# The first of these ends a sheet's objects: a header's picture, a note, a pivot table, a consolidation, a window.
_AFTER_OBJECTS = (0x0866, NOTE, 0x00B0, 0x0050, WINDOW2, EOF)
_TEXT_ID = 0x0080
_MARGINS = (0x0081, 0x0082, 0x0083, 0x0084)
_FILL_COLOUR = 0x0181
_LINE_COLOUR = 0x01C0
_SWITCHES = 0x03BF
_IS_PRINTED = 0x000A0000
_IS_HIDDEN = 0x000A0002
_CENTRED = 0x0224
_AT_TOP_LEFT = 0x0212


class Overlays:
    """Adds shapes to sheets, and keeps the workbook's count of them. Each sheet's take a new block of numbers."""

    def __init__(self, records: list[Record], styles: XlsStyles) -> None:
        self._styles = styles
        self._positions = _group_positions(records)
        content = b"".join(records[index].data for index in self._positions)
        self._shape_count = 0
        self._drawing_count = 0
        self._blocks: list[tuple[int, int]] = []
        self._rest = b""
        if content:
            counts = next(atom for atom in atoms(content, HEADER_LENGTH, len(content)) if atom.kind == _COUNTS)
            self._shape_count, self._drawing_count = struct.unpack_from("<2I", content, counts.start + 8)
            self._blocks = list(struct.iter_unpack("<2I", content[counts.start + 16 : counts.end]))
            self._rest = content[counts.end :]
        self._old_block_count = len(self._blocks)

    def add(self, records: list[Record], notes: Notes) -> list[Record]:
        """A sheet's records with its labels and comments. A cell that has a comment keeps its own."""
        commented = {struct.unpack_from("<2H", each.data) for _, each in own_records(records) if each.kind == NOTE}
        comments = [each for each in notes.comments if (each.row, each.column) not in commented]
        if not comments and not notes.labels:
            return records
        first_id = (len(self._blocks) + 1) * _BLOCK_LENGTH
        if not drawing_of(records).content:
            records = self._with_empty_drawing(records, first_id)
        drawing = drawing_of(records)
        last_object = max((struct.unpack_from("<H", data, 6)[0] for data in drawing.objects.values()), default=0)
        shapes: list[Record] = []
        cell_notes = []
        boxes: list[Label | Comment] = [*notes.labels, *comments]
        for number, box in enumerate(boxes, 1):
            shapes += self._box(box, first_id + number, last_object + number)
            if isinstance(box, Comment):
                cell = struct.pack("<4H", box.row, box.column, 0, last_object + number)
                cell_notes.append(Record(NOTE, cell + wide_text(AUTHOR, "<H") + b"\0"))
        self._shape_count += len(boxes)
        self._blocks.append((struct.unpack_from("<H", drawing.content, HEADER_LENGTH)[0] >> 4, len(boxes) + 1))
        records = _with_shapes(records, drawing, shapes, len(boxes), first_id + len(boxes))
        position = _end_of_objects(records, drawing.positions[0], _AFTER_OBJECTS[1:])
        return records[:position] + cell_notes + records[position:]

    def added_to(self, records: list[Record]) -> list[Record]:
        """The workbook's globals with the new counts."""
        if len(self._blocks) == self._old_block_count:
            return records
        next_id = len(self._blocks) * _BLOCK_LENGTH + self._blocks[-1][1]
        counts = struct.pack("<4I", next_id, len(self._blocks) + 1, self._shape_count, self._drawing_count)
        blocks = b"".join(struct.pack("<2I", *block) for block in self._blocks)
        content = _atom(_ALL_DRAWINGS, _atom(_COUNTS, counts + blocks) + self._rest, _CONTAINER)
        positions = _group_positions(records)
        if positions:
            return records[: positions[0]] + continued(DRAWING_GROUP, content) + records[positions[-1] + 1 :]
        position = next(index for index, record in enumerate(records) if record.kind in (STRINGS, EOF))
        return records[:position] + continued(DRAWING_GROUP, content) + records[position:]

    def _with_empty_drawing(self, records: list[Record], first_id: int) -> list[Record]:
        number = max((drawing for drawing, _ in self._blocks), default=0) + 1
        self._drawing_count += 1
        self._shape_count += 1
        counts = _atom(_DRAWING_COUNTS, struct.pack("<2I", 1, first_id), instance=number)
        # The first shape of a drawing is the group of all the others.
        top = _atom(GROUP, bytes(16), 1) + _atom(SHAPE, struct.pack("<2I", first_id, 0x05), 2)
        group = _atom(GROUP_CONTAINER, _atom(SHAPE_CONTAINER, top, _CONTAINER), _CONTAINER)
        position = _end_of_objects(records, 0)
        drawing = Record(DRAWING, _atom(DRAWING_CONTAINER, counts + group, _CONTAINER))
        return [*records[:position], drawing, *records[position:]]

    def _box(self, box: Label | Comment, shape_id: int, object_id: int) -> list[Record]:
        if isinstance(box, Label):
            options = dict.fromkeys(_MARGINS, 0) | {_FILL_COLOUR: _colour(box.fill), _LINE_COLOUR: _colour(box.ink)}
            options[_SWITCHES] = _IS_PRINTED
            about = struct.pack("<5H12x", 0x15, 18, _TEXT_BOX, object_id, 0x6011)
            text = _text(box.text, self._styles.label_fonts[box.ink], _CENTRED)
        else:
            options = {_FILL_COLOUR: _colour("FFFFE1"), _SWITCHES: _IS_HIDDEN}
            about = struct.pack("<5H12x", 0x15, 18, COMMENT, object_id, 0x4011)
            about += struct.pack("<2H16s6x", 0x0D, 22, uuid.uuid5(uuid.NAMESPACE_OID, f"{shape_id}{box.text}").bytes)
            text = _text(box.text, self._styles.text_font, _AT_TOP_LEFT)
        options = {_TEXT_ID: 0} | options
        shape = _atom(SHAPE, struct.pack("<2I", shape_id, 0x0A00), 2, _TEXT_BOX_SHAPE)
        shape += _atom(OPTIONS, b"".join(struct.pack("<HI", *each) for each in options.items()), 3, len(options))
        shape += _atom(CLIENT_ANCHOR, struct.pack("<H", 2) + _corner(box.start) + _corner(box.end))
        whole = _atom(SHAPE_CONTAINER, shape + _atom(_CLIENT_DATA, b"") + _atom(_CLIENT_TEXT, b""), _CONTAINER)
        # The object and the text each follow the empty record that stands for them.
        head = Record(DRAWING, whole[:-HEADER_LENGTH])
        return [head, Record(OBJ, about + bytes(4)), Record(DRAWING, whole[-HEADER_LENGTH:]), *text]


def _group_positions(records: list[Record]) -> list[int]:
    positions: list[int] = []
    for index, record in enumerate(records):
        if record.kind == DRAWING_GROUP or (record.kind == CONTINUE and positions and positions[-1] == index - 1):
            positions.append(index)
    return positions


def _end_of_objects(records: list[Record], start: int, kinds: tuple[int, ...] = _AFTER_OBJECTS) -> int:
    return next(index for index, record in own_records(records) if index > start and record.kind in kinds)


def _with_shapes(
    records: list[Record], drawing: Drawing, shapes: list[Record], count: int, last_id: int
) -> list[Record]:
    """Put shapes at the end of a drawing's outermost group, and lengthen the containers that hold them."""
    content = bytes(drawing.content)
    whole = next(atoms(content, 0, len(content)))
    parts = {atom.kind: atom for atom in reversed(list(atoms(content, whole.start, whole.end)))}
    group = parts[GROUP_CONTAINER]
    added = sum(len(record.data) for record in shapes if record.kind == DRAWING)
    for container in (whole, group):
        content = patched(content, container.start - 4, "<I", container.end - container.start + added)
    counts = parts[_DRAWING_COUNTS].start
    content = patched(content, counts, "<2I", struct.unpack_from("<I", content, counts)[0] + count, last_id)

    records = list(records)
    starts = [0, *accumulate(len(records[position].data) for position in drawing.positions)]
    for position, start, end in zip(drawing.positions, starts, starts[1:], strict=False):
        records[position] = Record(records[position].kind, content[start:end])
    for position, start, end in zip(drawing.positions, starts, starts[1:], strict=False):
        if end > group.end:
            # The rules of connecting lines come after the group.
            head = [Record(records[position].kind, content[start : group.end])] if start < group.end else []
            tail = Record(DRAWING, content[max(start, group.end) : end])
            return [*records[:position], *head, *shapes, tail, *records[position + 1 :]]
    position = _end_of_objects(records, drawing.positions[-1], (_SELECTED_SHAPES, *_AFTER_OBJECTS))
    return records[:position] + shapes + records[position:]


def _atom(kind: int, content: bytes, version: int = 0, instance: int = 0) -> bytes:
    return struct.pack("<HHI", instance << 4 | version, kind, len(content)) + content


def _colour(colour: str) -> int:
    return int.from_bytes(bytes.fromhex(colour), "little")


def _corner(point: Point) -> bytes:
    across = int(point.column % 1 * COLUMN_PARTS)
    return struct.pack("<4H", min(int(point.column), _LAST_COLUMN), across, min(int(point.row), _LAST_ROW), 0)


def _text(text: str, font: int, alignment: int) -> list[Record]:
    characters = wide_text(text, "<H")
    length = struct.unpack_from("<H", characters)[0]
    formats = struct.pack("<2H4x2H4x", 0, font, length, 0)
    head = struct.pack("<H8x2H4x", alignment, length, len(formats))
    return [Record(TXO, head), Record(CONTINUE, characters[2:]), Record(CONTINUE, formats)]
