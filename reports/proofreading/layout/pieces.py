"""The parts that a line is built from: words, signs, and the fractions and radicals that are made of them."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ....calc.proofreading.content import UNKNOWN, Place, Text
from .shapes import Glyph

# Lengths are in ems. The axis is the height of a minus sign or a fraction's bar above the baseline.
AXIS = 0.3
_MAX_WORD_GAP = 0.08
_MAX_KERNING = 0.25
_SAME_BASELINE = 0.03
_DOUBLED_WITHIN = 0.09
_MESH_POINTS = 4.0


@dataclass(slots=True, eq=False)
class Piece:
    """Characters in the linear notation, with the box that they fill."""

    characters: str
    places: list[Place | None]
    left: float
    bottom: float
    right: float
    top: float
    baseline: float
    size: float
    is_tall: bool = False
    """It is a big bracket, a fraction or a radical, whose power stands at its top."""
    is_lone_digit: bool = False
    """It is one digit with no other text at its level, as a power is that has a cell in the row above its base."""
    after_space: bool = False
    after_wall: bool = False

    @property
    def axis(self) -> float:
        return self.baseline + AXIS * self.size

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2

    @property
    def height(self) -> float:
        return self.top - self.bottom


def unknown(left: float, right: float, beside: Piece) -> Piece:
    """What stands for something unreadable, on the baseline of another piece."""
    return Piece(UNKNOWN, [None], left, beside.baseline, right, beside.top, beside.baseline, beside.size)


def joined(*parts: Text | str) -> Text:
    """Texts end to end. A plain string is what the page does not show."""
    characters = []
    places: list[Place | None] = []
    for part in parts:
        if isinstance(part, str):
            characters.append(part)
            places += [None] * len(part)
        else:
            characters.append(part.characters)
            places += part.places
    return Text("".join(characters), tuple(places))


def built(text: Text, parts: Sequence[Piece], baseline: float, size: float) -> Piece:
    """One tall piece in place of several."""
    left = min(part.left for part in parts)
    bottom = min(part.bottom for part in parts)
    right = max(part.right for part in parts)
    top = max(part.top for part in parts)
    return Piece(text.characters, list(text.places), left, bottom, right, top, baseline, size, is_tall=True)


def body_size(glyphs: Iterable[Glyph]) -> float:
    """The size of most of the text."""
    sizes = Counter(round(glyph.size, 1) for glyph in glyphs)
    return max(sizes.most_common(1)[0][0], 0.1)


def words(glyphs: Iterable[Glyph]) -> list[Piece]:
    """Letters and digits that follow each other closely become one piece, and each other glyph a piece of its own."""
    pieces: list[Piece] = []
    space: Glyph | None = None
    word: Piece | None = None
    for glyph in _without_doubles(glyphs):
        character, left, bottom, right, top, baseline, size, place = glyph
        if character.isspace():
            space = glyph
            word = None
            continue
        is_letter = character.isalnum() or character == "."
        if word and is_letter and _continues(word, glyph):
            word.characters += character
            word.places.append(place)
            word.right = right
            word.bottom = min(word.bottom, bottom)
            word.top = max(word.top, top)
            continue
        piece = Piece(character, [place], left, bottom, right, top, baseline, size)
        piece.after_space = space is not None and abs(space.right - left) < _MAX_KERNING * size
        pieces.append(piece)
        space = None
        word = piece if is_letter else None
    return pieces


def _continues(word: Piece, glyph: Glyph) -> bool:
    size = word.size
    is_ligature = glyph.right == word.right and glyph.character.isalpha()
    return (
        (is_ligature or -_MAX_KERNING * size < glyph.left - word.right < _MAX_WORD_GAP * size)
        and abs(glyph.baseline - word.baseline) < _SAME_BASELINE * size
        and abs(glyph.size - size) < _SAME_BASELINE * size
    )


def _without_doubles(glyphs: Iterable[Glyph]) -> Iterable[Glyph]:
    """Printer drivers make bold type by printing a glyph again, a hair to one side."""
    seen: dict[tuple[str, float, float], list[Glyph]] = {}
    for glyph in glyphs:
        character, x, _, _, _, y, size, _ = glyph
        reach = min(_DOUBLED_WITHIN * size, _MESH_POINTS / 2)
        for column in {(x - reach) // _MESH_POINTS, (x + reach) // _MESH_POINTS}:
            twins = seen.get((character, column, (y - reach) // _MESH_POINTS), [])
            twins = twins + seen.get((character, column, (y + reach) // _MESH_POINTS), [])
            if twins and any(abs(twin.left - x) < reach and abs(twin.baseline - y) < reach for twin in twins):
                break
        else:
            seen.setdefault((character, x // _MESH_POINTS, y // _MESH_POINTS), []).append(glyph)
            yield glyph
