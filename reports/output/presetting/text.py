"""Running text as lines of boxes."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple
from xml.etree.ElementTree import Element

from ...typeset.boxes import Box, Link, Run
from ...typeset.characters import JAPANESE
from ...typeset.fonts import font

NOTE_SIZE = 9
_SCRIPT = 0.72
# How far the baseline lies below the middle of a line, in em.
_BASELINE = 0.33
# How far a word may reach into the padding of its cell, in points.
_OVERHANG = 8
_FONTS = {
    "upright": ("upright", "mincho"),
    "italic": ("italic", "upright", "mincho"),
    "bold": ("bold", "gothic"),
    "gothic": ("gothic", "upright"),
}
_TOKENS = re.compile(f"[ \u2002\u2003]|[{JAPANESE}]|[^ \u2002\u2003{JAPANESE}]+")
_IS_JAPANESE = re.compile(f"[{JAPANESE}]").match
_NEVER_FIRST = frozenset(
    "、。，．・：；？！）」』】〕〉》］｝ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ％°′″),.:;?!]}%† \xa0\u2002\u2003"
)
_NEVER_LAST = frozenset("（「『【〔〈《［｛([{\xa0")


def body_type(is_japanese: bool) -> tuple[float, float]:
    """The size of running text, and its leading."""
    return (10.5, 1.5) if is_japanese else (11, 1.35)


class NotKnownError(Exception):
    """What is better left to WeasyPrint."""


class Style(NamedTuple):
    size: float
    face: str = "upright"
    rise: float = 0
    is_whole: bool = False
    link: str = ""
    grey: float = 0


class Piece(NamedTuple):
    """Text of one style, or a box that was set before."""

    text: str
    style: Style
    width: float
    box: Box | None = None


@lru_cache(maxsize=1 << 14)
def _runs(text: str, face: str) -> tuple[tuple[str, str, float], ...]:
    """The font, characters and width in em of each stretch that one font covers."""

    def cover(char: str) -> tuple[str, str, float]:
        # Accents, selectors and controls need shaping.
        if unicodedata.category(char)[0] not in "MC":
            for name in _FONTS["upright" if char == "§" else face]:  # the Gothic one is a full em wide
                if glyph := font(name).glyph(char):
                    return name, char, glyph.advance
        raise NotKnownError

    stretches = ((name, list(group)) for name, group in groupby(map(cover, text), key=lambda found: found[0]))
    return tuple((name, "".join(one[1] for one in group), sum(one[2] for one in group)) for name, group in stretches)


def _piece(text: str, style: Style) -> Piece:
    return Piece(text, style, style.size * sum(width for _, _, width in _runs(text, style.face)))


def _width(pieces: Sequence[Piece]) -> float:
    return sum(piece.width for piece in pieces)


def _trimmed(pieces: list[Piece]) -> list[Piece]:
    while pieces and pieces[-1].text.endswith(" "):
        last = pieces.pop()
        pieces += [_piece(last.text.rstrip(" "), last.style)] * bool(last.text.strip(" "))
    return pieces


@dataclass
class Paragraph:
    """`parts` are what lies between forced line breaks."""

    parts: list[list[Piece]]
    size: float

    @property
    def widest(self) -> float:
        return max(map(_width, self.parts))

    @property
    def narrowest(self) -> float:
        return max((_width(_trimmed(word)) for part in self.parts for word in _words(part)), default=0)

    def box(self, room: float, leading: float, align: float = 0, indent: float = 0) -> Box:
        """Its baseline is that of the first line. `align` runs from 0 for the left to 1 for the right."""
        box = Box(room)
        for number, pieces in enumerate(line for part in self.parts for line in _lines(part, room, indent)):
            line, shift = self._line(pieces, leading), 0 if number else indent
            box.put(line, shift + align * (room - shift - line.width), -(box.descent + line.ascent) if number else 0)
        return box

    def _line(self, pieces: Sequence[Piece], leading: float) -> Box:
        line = Box(0, self.size * (leading / 2 + _BASELINE), self.size * (leading / 2 - _BASELINE))
        for text, style, width, box in pieces:
            if box is not None:
                line.append(box)
                continue
            x = line.width
            if style.link:
                line.children.append((x, 0, Link(width, 0.9 * style.size, 0.3 * style.size, target=style.link)))
            for name, characters, advance in _runs(text, style.face):
                line.children.append((x, style.rise, Run(characters, name, style.size, grey=style.grey)))
                x += advance * style.size
            line.width = x
        return line


def _words(pieces: Sequence[Piece]) -> Iterator[list[Piece]]:
    word: list[Piece] = []
    for piece in pieces:
        for token in [_piece(text, piece.style) for text in _TOKENS.findall(piece.text)] or [piece]:
            if word and _may_break(word[-1], token):
                yield word
                word = []
            word.append(token)
    yield word


def _may_break(before: Piece, after: Piece) -> bool:
    last, first = before.text[-1:], after.text[:1]
    if after.style.rise or (before.style.is_whole and after.style.is_whole):
        return False
    if first in _NEVER_FIRST or last in _NEVER_LAST:
        return False
    return last.isspace() or bool(_IS_JAPANESE(last) or _IS_JAPANESE(first))


def _lines(pieces: list[Piece], room: float, indent: float) -> Iterator[list[Piece]]:
    if _width(pieces) + indent <= room + 0.01:
        yield pieces
        return
    line: list[Piece] = []
    used = indent
    for word in _words(pieces):
        needed = _width(_trimmed(word[:]))
        if needed > room + _OVERHANG:
            raise NotKnownError
        if line and used + needed > room + 0.01:
            yield _merged(line)
            line, used = [], 0
        line += word
        used += _width(word)
    yield _merged(line)


def _merged(line: list[Piece]) -> list[Piece]:
    merged: list[Piece] = []
    for piece in line:
        if merged and piece.text and merged[-1].text and merged[-1].style == piece.style:
            merged[-1] = Piece(merged[-1].text + piece.text, piece.style, merged[-1].width + piece.width)
        else:
            merged.append(piece)
    return _trimmed(merged)


def read_paragraph(
    element: Element, style: Style, boxes: Mapping[str, Box], *, prefix: str = "", keeps_whole: bool = True
) -> Paragraph:
    """`keeps_whole` keeps a figure and its unit on one line."""
    parts: list[list[Piece]] = [[]]

    def write(text: str | None, style: Style) -> None:
        if text:
            text, part = re.sub("[ \n\t]+", " ", text), parts[-1]
            if text := text.lstrip(" ") if not part or part[-1].text.endswith(" ") else text:
                part.append(_piece(text, style))

    def read(parent: Element, style: Style) -> None:
        write(parent.text, style)
        for child in parent:
            if child.tag == "br":
                parts.append([])
            elif (box := boxes.get(child.get("id", ""))) is not None:
                parts[-1].append(Piece("", style, box.width, box))
            else:
                read(child, _restyled(child, style, keeps_whole))
            write(child.tail, style)

    write(prefix, style)
    read(element, style)
    return Paragraph([_trimmed(part) for part in parts if part] or [[]], style.size)


def _restyled(element: Element, style: Style, keeps_whole: bool) -> Style:
    match element.tag, element.get("class"):
        case "span", "math":
            return style._replace(face="upright") if style.face == "gothic" else style
        case "span", "whole" | "math whole":
            return style._replace(is_whole=keeps_whole)
        case "span", "note":
            return style._replace(face="upright", size=NOTE_SIZE)
        case "i" | "em", None if style.face in ("upright", "italic"):
            return style._replace(face="italic")
        case "b" | "strong", None if style.face in ("upright", "bold"):
            return style._replace(face="bold")
        case "b", "doubt":
            return style._replace(face="bold", is_whole=True)
        case "sub" | "sup", None:
            size = style.size * _SCRIPT
            return style._replace(size=size, rise=style.rise + size * (0.55 if element.tag == "sup" else -0.25))
        case "a", None if element.get("href", "").startswith("#"):
            target = element.get("href", "")[1:]
            return style._replace(link=target, is_whole=target.startswith("at-"))
    raise NotKnownError
