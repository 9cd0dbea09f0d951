"""Making a radical of a bar that starts from a radical sign, whether that is a glyph or is drawn."""

from collections.abc import Sequence
from typing import NamedTuple

from ....calc.proofreading.content import CLOSE, OPEN, UNKNOWN, Text
from .characters import OPERATORS, RADICAL
from .lines import lines_of
from .pieces import AXIS, Piece, built, joined
from .plane import Plane
from .rules import Rule, Slant
from .scripts import SMALLER
from .shapes import Blot
from .writing import written

# Lengths are in ems of the body text.
MAX_BORDER_RISE = 1.6
_UNDERLINED = 0.4
_MAX_GLYPH_GAP = 1.3
_MAX_GLYPH_DROP = 0.75
_MEETS = 0.3
_MIN_HEIGHT = 0.55
_MAX_HEIGHT = 8.0
_HOOK = 0.9
_JOINED = 0.12
_MIN_GLYPH_HEIGHT = 0.9


class Sign(NamedTuple):
    """A radical sign, and the strokes that it is drawn with."""

    piece: Piece
    slants: Sequence[Slant] = ()
    blots: Sequence[Blot] = ()
    bars: Sequence[Rule] = ()
    walls: Sequence[Rule] = ()


def radical_sign(plane: Plane, bar: Rule) -> Sign | None:
    """The sign that a bar starts from, if there is one."""
    return _typed_sign(plane, bar) or _drawn_sign(plane, bar)


def _typed_sign(plane: Plane, bar: Rule) -> Sign | None:
    em = plane.em
    y = bar.top
    # In a tall row of squared paper the border is far above the sign, but there it may underline the row before.
    is_underline = any(piece.axis > y for piece in plane.pieces.within(bar.left, y, bar.right, y + _UNDERLINED * em))
    drop = _MAX_GLYPH_DROP if is_underline else MAX_BORDER_RISE
    found = plane.pieces.within(bar.left - _MAX_GLYPH_GAP * em, y - drop * em, bar.left + _MEETS * em, y)
    signs = [
        piece
        for piece in found
        if (piece.characters == RADICAL or _is_joined(piece, bar))
        and piece.middle < bar.left
        and piece.top - y < _MEETS * min(em, piece.height)
    ]
    return Sign(max(signs, key=lambda piece: piece.left)) if signs else None


def _is_joined(piece: Piece, bar: Rule) -> bool:
    """An unknown glyph that rises from under the line to the very start of a bar can only be a radical sign."""
    play = _JOINED * piece.size
    is_tall = piece.height > _MIN_GLYPH_HEIGHT * piece.size
    meets = abs(piece.top - bar.top) < play and abs(piece.right - bar.left) < play
    return piece.characters == UNKNOWN and is_tall and meets


def _drawn_sign(plane: Plane, bar: Rule) -> Sign | None:
    em = plane.em
    reach = _MEETS * em
    y = bar.top
    corner = (bar.left - reach, y - reach, bar.left + reach, y + reach)
    stems: list[Slant | Rule] = [slant for slant in plane.slants.within(*corner) if slant.is_rising]
    stems += plane.walls.within(*corner)
    for stem in stems:
        height = stem.top - stem.bottom
        is_steep = stem.right - stem.left < height
        if abs(stem.top - y) > reach or abs(stem.right - bar.left) > reach:
            continue
        if not is_steep or not _MIN_HEIGHT * em < height < _MAX_HEIGHT * em:
            continue
        sign = _with_hook(plane, bar, stem)
        if sign:
            return sign
    return None


def _with_hook(plane: Plane, bar: Rule, stem: Slant | Rule) -> Sign | None:
    """The short strokes at the foot of the stem tell a radical from a corner of a drawing."""
    em = plane.em
    reach = _MEETS * em
    left = stem.left - max(_HOOK * em, 0.4 * (stem.top - stem.bottom))
    box = (left, stem.bottom - reach, bar.left + reach, bar.top + reach)

    def is_inside(part: Slant | Blot | Rule) -> bool:
        return part.left >= box[0] and part.bottom >= box[1] and part.right <= box[2] and part.top <= box[3]

    slants = list(filter(is_inside, plane.slants.within(*box)))
    blots = list(filter(is_inside, plane.blots.within(*box)))
    walls = list(filter(is_inside, plane.walls.within(*box)))
    hooks: list[Slant | Blot | Rule] = [*(slant for slant in slants if not slant.is_rising), *blots]
    if isinstance(stem, Slant):
        # The thick stroke of the hook is often a filled shape, so steep that it passes for an upright.
        hooks += walls
    if not any(hook.left < stem.left and abs(hook.bottom - stem.bottom) < reach for hook in hooks):
        return None
    start = min(part.left for part in (*hooks, *slants))
    piece = Piece(RADICAL, [None], start, stem.bottom, bar.left, bar.top, stem.bottom, em)
    bars = [other for other in plane.bars.within(*box) if is_inside(other) and not other.typed]
    return Sign(piece, slants, blots, bars, walls)


def _degree(plane: Plane, sign: Sign, body: Piece) -> list[Piece]:
    """The figure in the crook of the sign, as of a cube root."""
    mark = sign.piece
    low = mark.bottom + 0.3 * mark.height
    found = plane.pieces.within(mark.left - _MEETS * body.size, low, mark.right, mark.top)
    degree = [
        piece
        for piece in found
        if (piece.characters.isalnum() or piece.characters == UNKNOWN)
        and low < piece.bottom < mark.top
        and piece.middle < mark.right
        and (piece.size < SMALLER * body.size or piece.axis > body.axis + _MEETS * body.size)
        and (piece.right > mark.left + 0.15 * body.size or _follows_an_operator(plane, piece, body))
    ]
    return sorted(degree, key=lambda piece: piece.left)


def _follows_an_operator(plane: Plane, figure: Piece, body: Piece) -> bool:
    """If it does, it cannot be the power of what stands before the sign."""
    before = plane.pieces.within(figure.left - body.size, body.baseline, figure.left, body.baseline + body.size / 2)
    others = [piece for piece in before if piece is not figure]
    return bool(others) and max(others, key=lambda piece: piece.right).characters in OPERATORS


def build_radical(plane: Plane, bar: Rule, sign: Sign) -> None:
    """Put one piece in place of a sign, its bar and what stands under them."""
    is_spent = not sign.slants and not plane.pieces.holds(sign.piece)
    lines = [] if is_spent else lines_of(_under(plane, bar, sign.piece))
    if not lines:
        return
    line = lines[0]
    body = written(line.pieces)
    if len(lines) > 1 or plane.overhangs(line, bar):
        body = joined(body, UNKNOWN)
    text = joined(Text(RADICAL, tuple(sign.piece.places)), OPEN, body, CLOSE)
    degree = _degree(plane, sign, line.lead)
    if degree:
        text = joined(OPEN, OPEN, body, CLOSE, "^" + OPEN + "1/", written(degree), CLOSE, CLOSE)
    parts = [sign.piece, *degree, *line.pieces]
    piece = built(text, parts, line.lead.baseline, line.lead.size)
    piece.top = max(piece.top, bar.top)
    piece.right = max(piece.right, bar.right)
    plane.slants.remove(sign.slants)
    plane.blots.remove(sign.blots)
    plane.bars.remove(sign.bars)
    plane.walls.remove(sign.walls)
    plane.replace(bar, parts, piece)


def _under(plane: Plane, bar: Rule, sign: Piece) -> list[Piece]:
    floor = min(sign.bottom, bar.top - plane.em)
    left = min(bar.left, sign.right)
    touched = plane.pieces.within(left, floor, bar.right, bar.top)
    # Of a sign that is stacked from parts, only the top may be in the text.
    floor = min([floor, *(piece.bottom for piece in touched if piece.is_tall and piece.left > left)])
    return [
        piece
        for piece in plane.pieces.within(left, floor, bar.right, bar.top)
        if left < piece.middle < bar.right
        and floor - AXIS * plane.em < piece.axis < bar.top
        and piece is not sign
        and piece not in bar.typed
    ]
