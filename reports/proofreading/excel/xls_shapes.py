"""The lines, text boxes and pictures that are drawn over a sheet of an xls file, as [MS-ODRAW] describes them."""

import struct
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from ....calc.proofreading.content import Text
from ..office.texts import Run, shown, text_of_runs
from .biff import CONTINUE, DRAWING, OBJ, TXO, Record, own_records
from .outlines import MAX_VERTICES, Frame, share
from .sheets import Font, Point, Shape, Spot

DRAWING_CONTAINER = 0xF002
GROUP_CONTAINER = 0xF003
SHAPE_CONTAINER = 0xF004
GROUP = 0xF009
SHAPE = 0xF00A
OPTIONS = 0xF00B
CHILD_ANCHOR = 0xF00F
CLIENT_ANCHOR = 0xF010
HEADER_LENGTH = 8
# An anchor divides a cell into this many parts across and down.
COLUMN_PARTS = 1024
ROW_PARTS = 256
COMMENT = 0x19
MAX_GROUP_DEPTH = 20
MAX_TEXT_RECORDS = 32
_BRACKETS = {85: "(", 86: ")", 87: "{", 88: "}", 185: "()", 186: "{}"}
_LINES = (20, 32)
_BOXES = (1, 202)
_PICTURE = 75
_CONTROL = 201
_IS_DELETED = 0x08
_IS_OBJECT = 0x10
_FLIPS = (0x40, 0x80)
_ROTATION = 0x0004
_GEOMETRY = (0x0140, 0x0141, 0x0142, 0x0143)
_VERTICES = 0x0145
_GROUP_SWITCHES = 0x03BF
_IS_HIDDEN = 0x00020002
_USUAL_EXTENT = 21600


class Atom(NamedTuple):
    """A record of a drawing. `start` and `end` are those of its content."""

    kind: int
    instance: int
    start: int
    end: int


@dataclass
class Drawing:
    """A sheet's drawing, which the file cuts up. Each object and text follows the offset that it is kept under."""

    content: bytearray = field(default_factory=bytearray)
    objects: dict[int, bytes] = field(default_factory=dict)
    texts: dict[int, list[bytes]] = field(default_factory=dict)
    positions: list[int] = field(default_factory=list)
    """Those of the sheet's records that hold `content`."""


def drawing_of(records: list[Record]) -> Drawing:
    """Put a sheet's drawing together."""
    drawing = Drawing()
    last = 0
    text: list[bytes] = []
    for index, (kind, data) in own_records(records):
        # In a long drawing, Excel writes further pieces as if they continued an object or its text.
        if kind == CONTINUE and last == TXO and not _is_complete(text):
            text.append(data)
        elif kind == DRAWING or (kind == CONTINUE and last in (DRAWING, OBJ, TXO)):
            drawing.content += data
            drawing.positions.append(index)
            last = DRAWING
        else:
            last = kind
        if kind == OBJ:
            drawing.objects[len(drawing.content)] = data
        elif kind == TXO:
            text = [data]
            drawing.texts[len(drawing.content)] = text
    return drawing


def atoms(content: bytes | bytearray, start: int, end: int) -> Iterator[Atom]:
    """The records between two offsets."""
    end = min(end, len(content))
    while start + HEADER_LENGTH <= end:
        options, kind, length = struct.unpack_from("<HHI", content, start)
        start += HEADER_LENGTH
        yield Atom(kind, options >> 4, start, min(start + length, end))
        start += length


def _text_parts(records: list[bytes]) -> tuple[str, bytes]:
    """A text box's characters, and the bytes that say where its fonts change."""
    length = struct.unpack_from("<H", records[0], 10)[0]
    characters = b""
    formats = b""
    for data in records[1:]:
        if len(characters) >= 2 * length:
            formats += data
        else:
            characters += data[1:] if data[0] & 1 else data[1:].decode("latin-1").encode("utf-16-le")
    return characters.decode("utf-16-le", "replace"), formats


def _is_complete(records: list[bytes]) -> bool:
    formats_length = struct.unpack_from("<H", records[0], 12)[0]
    return len(records) > MAX_TEXT_RECORDS or len(_text_parts(records)[1]) >= formats_length


class ShapeReader:
    """Reads the shapes of one sheet."""

    def __init__(self, records: list[Record], sheet: int, fonts: list[Font]) -> None:
        self._drawing = drawing_of(records)
        self._content = bytes(self._drawing.content)
        self._text_offsets = sorted(self._drawing.texts)
        self._sheet = sheet
        self._fonts = dict(enumerate(fonts))

    def shapes(self) -> Iterator[Shape]:
        """Every shape, with groups taken apart."""
        for container in atoms(self._content, 0, len(self._content)):
            for group in self._children(container):
                if group.kind == GROUP_CONTAINER:
                    yield from self._group(group, None, 0)

    def _children(self, atom: Atom) -> Iterator[Atom]:
        return atoms(self._content, atom.start, atom.end)

    def _group(self, group: Atom, outer: tuple[Frame, tuple[int, ...]] | None, depth: int) -> Iterator[Shape]:
        members = list(self._children(group))
        if not members or depth > MAX_GROUP_DEPTH:
            return
        own = {atom.kind: atom for atom in self._children(members[0])}
        frame = self._frame(own, outer)
        inner = (frame, self._numbers(own[GROUP], "<4i")) if frame and GROUP in own else None
        for member in members[1:]:
            if member.kind == GROUP_CONTAINER:
                yield from self._group(member, inner, depth + 1)
            elif member.kind == SHAPE_CONTAINER and (shape := self._shape(member, inner)):
                yield shape

    def _numbers(self, atom: Atom, layout: str) -> tuple[int, ...]:
        return struct.unpack_from(layout, self._content, atom.start)

    def _frame(self, own: dict[int, Atom], outer: tuple[Frame, tuple[int, ...]] | None) -> Frame | None:
        if CLIENT_ANCHOR in own:
            _, left, left_part, top, top_part, right, right_part, bottom, bottom_part = self._numbers(
                own[CLIENT_ANCHOR], "<9H"
            )
            frame = Frame(_point(left, left_part, top, top_part), _point(right, right_part, bottom, bottom_part))
        elif CHILD_ANCHOR in own and outer:
            group, (x, y, end_x, end_y) = outer
            left, top, right, bottom = self._numbers(own[CHILD_ANCHOR], "<4i")
            start = group.at(share(left, x, end_x - x), share(top, y, end_y - y))
            frame = Frame(start, group.at(share(right, x, end_x - x), share(bottom, y, end_y - y)))
        else:
            return None
        flags = self._numbers(own[SHAPE], "<2I")[1] if SHAPE in own else 0
        return frame.flipped(*(bool(flags & flip) for flip in _FLIPS))

    def _shape(self, container: Atom, outer: tuple[Frame, tuple[int, ...]] | None) -> Shape | None:
        own = {atom.kind: atom for atom in self._children(container)}
        frame = self._frame(own, outer)
        if not frame or SHAPE not in own:
            return None
        kind = own[SHAPE].instance
        flags = self._numbers(own[SHAPE], "<2I")[1]
        options, vertices = self._options(own.get(OPTIONS))
        is_comment = any(self._drawing.objects.get(atom.end, b"")[4:5] == bytes([COMMENT]) for atom in own.values())
        is_hidden = options.get(_GROUP_SWITCHES, 0) & _IS_HIDDEN == _IS_HIDDEN
        if is_comment or is_hidden or flags & _IS_DELETED or kind == _CONTROL:
            return None
        if kind == _PICTURE:
            return Shape("object" if flags & _IS_OBJECT else "picture", *frame.corners())
        if kind in _LINES:
            vertices = [(0, 0), (1, 1)]
        if vertices and not options.get(_ROTATION):
            return Shape("lines", *frame.corners(), lines=frame.lines(vertices))
        start, end = frame.corners()
        text = self._text(container, Spot(self._sheet, int(start.row), int(start.column), is_in_shape=True))
        brackets = "" if options.get(_ROTATION) else frame.brackets(_BRACKETS.get(kind, ""))
        return Shape("text" if kind in _BOXES else "other", start, end, text=text, brackets=brackets)

    def _options(self, atom: Atom | None) -> tuple[dict[int, int], list[tuple[float, float]]]:
        """A shape's settings, and the vertices of a freehand outline as shares of its box."""
        if atom is None:
            return {}, []
        options = {}
        outline = b""
        position = atom.start + 6 * atom.instance
        for key, value in struct.iter_unpack("<HI", self._content[atom.start : min(position, atom.end)]):
            options[key & 0x3FFF] = value
            if key & 0x3FFF == _VERTICES:
                outline = self._content[position : min(position + value + 6, atom.end)]
            if key & 0x8000:
                position += value
        return options, _vertices(outline, options)

    def _text(self, container: Atom, spot: Spot) -> Text | None:
        index = bisect_left(self._text_offsets, container.start)
        if index == len(self._text_offsets) or self._text_offsets[index] > container.end:
            return None
        characters, formats = _text_parts(self._drawing.texts[self._text_offsets[index]])
        changes = sorted(struct.iter_unpack("<HH4x", formats[: len(formats) // 8 * 8])) or [(0, 0)]
        runs = []
        for (start, number), (end, _) in pairwise([*changes, (len(characters), 0)]):
            font = self._fonts.get(number, Font())
            piece = characters[start:end]
            runs.append(Run(shown(piece, [spot] * len(piece), font.name), font.level))
        return text_of_runs(runs)


def _point(column: int, across: int, row: int, down: int) -> Point:
    return Point(column + min(across / COLUMN_PARTS, 1), row + min(down / ROW_PARTS, 1))


def _vertices(outline: bytes, options: dict[int, int]) -> list[tuple[float, float]]:
    if len(outline) < 6:
        return []
    count, _, size = struct.unpack_from("<3H", outline)
    layout = struct.Struct("<2i" if size == 8 else "<2h")
    if not 1 < count <= MAX_VERTICES or len(outline) < 6 + count * layout.size:
        return []
    left, top = (options.get(key, 0) for key in _GEOMETRY[:2])
    right, bottom = (options.get(key, _USUAL_EXTENT) for key in _GEOMETRY[2:])
    points = layout.iter_unpack(outline[6 : 6 + count * layout.size])
    return [(share(x, left, right - left), share(y, top, bottom - top)) for x, y in points]
