"""Big brackets and radical signs, which are set by their ink and not by a baseline."""

from collections.abc import Iterable

from ....calc.proofreading.content import UNKNOWN
from .characters import BRACKETS, CLOSING, OPENING, RADICAL
from .nearby import Nearby
from .pieces import AXIS, Piece
from .scripts import SMALLER

# The parts that a tall sign is stacked from. An extension does not tell which sign it belongs to.
_PARTS = {
    part: sign
    for parts, sign in {
        "⎛⎝": "(",
        "⎞⎠": ")",
        "⎡⎣": "[",
        "⎤⎦": "]",
        "⎧⎨⎩": "{",
        "⎫⎬⎭": "}",
        "⎷": RADICAL,
        "⎜⎟⎢⎥⎪⏐": "",
        "|∣│": "|",
    }.items()
    for part in parts
}
_SIGNS = BRACKETS | {RADICAL}
# Lengths are in ems.
_REACH = 3.0
_MAX_SHIFT = 0.3
_MAX_BREAK = 0.25
_CLOSE_BY = 1.0
_ON_THE_AXIS = 0.2
_TALL = 1.3
_ENLARGED = 1.25
_SAME_BASELINE = 0.05


def with_whole_brackets(pieces: list[Piece]) -> list[Piece]:
    """The pieces, with each sign that is stacked from parts made one."""
    whole = [piece for piece in pieces if piece.characters not in _PARTS]
    return [*whole, *map(_sign, _stacks(piece for piece in pieces if piece.characters in _PARTS))]


def centre_brackets(pieces: Nearby[Piece], body: float) -> None:
    """Give each big sign the size of the text that it encloses, and a baseline that follows from its ink."""
    for piece in pieces.all():
        if piece.characters not in _SIGNS:
            piece.is_tall = piece.characters == UNKNOWN and piece.height > _TALL * piece.size
            continue
        inside = _enclosed(piece, pieces, body)
        if piece.size > _ENLARGED * body or piece.height > _TALL * piece.size:
            piece.size = max((other.size for other in inside), default=body)
        elif any(abs(other.baseline - piece.baseline) < _SAME_BASELINE * piece.size for other in inside):
            continue
        piece.is_tall = piece.height > _TALL * piece.size
        piece.baseline = (piece.bottom + piece.top) / 2 - AXIS * piece.size


def _stacks(parts: Iterable[Piece]) -> list[list[Piece]]:
    columns: list[list[Piece]] = []
    for part in sorted(parts, key=lambda part: part.left):
        if not columns or part.left - columns[-1][0].left > _MAX_SHIFT * part.size:
            columns.append([])
        columns[-1].append(part)
    stacks: list[list[Piece]] = []
    for column in columns:
        column.sort(key=lambda part: -part.top)
        stacks.append([column[0]])
        for part in column[1:]:
            if _hangs_from(stacks[-1][-1], part):
                stacks[-1].append(part)
            else:
                stacks.append([part])
    return stacks


def _hangs_from(upper: Piece, lower: Piece) -> bool:
    if upper.characters in "⎝⎠⎣⎦⎩⎭⎷" or lower.characters in "⎛⎞⎡⎤⎧⎫":
        return False
    if lower.characters in "|│":
        # Typed walls of a table touch from line to line, and the parts of a tall bar overlap.
        return lower.top - upper.bottom > _MAX_BREAK * lower.size
    return upper.bottom - lower.top < _MAX_BREAK * lower.size


def _sign(stack: list[Piece]) -> Piece:
    signs = {_PARTS[part.characters] for part in stack} - {""}
    piece = stack[0]
    if not signs:
        signs = {"|"}
    piece.characters = signs.pop() if len(signs) == 1 else UNKNOWN
    piece.right = max(part.right for part in stack)
    piece.bottom = min(part.bottom for part in stack)
    return piece


def _enclosed(sign: Piece, pieces: Nearby[Piece], body: float) -> list[Piece]:
    reach = _REACH * body
    left = sign.left - reach if sign.characters in CLOSING else sign.right
    found = pieces.within(left, sign.bottom, left + reach, sign.top)
    return [piece for piece in found if piece.characters not in _SIGNS and sign.bottom < piece.axis < sign.top]


def align_brackets(pieces: Nearby[Piece], em: float) -> None:
    """A bracket round an uneven fraction is not centred on its line, so it takes the level of what it encloses."""
    brackets = [piece for piece in pieces.all() if piece.characters in OPENING | CLOSING]
    openings = sorted((piece for piece in brackets if piece.characters in OPENING), key=lambda piece: -piece.left)
    closings = sorted((piece for piece in brackets if piece.characters in CLOSING), key=lambda piece: piece.left)
    for bracket in [*openings, *closings]:
        reach = (_CLOSE_BY if bracket.is_tall else AXIS) * em
        found = pieces.within(bracket.left - reach, bracket.bottom, bracket.right + reach, bracket.top)
        others = [piece for piece in found if piece is not bracket]
        if any(abs(piece.axis - bracket.axis) < _ON_THE_AXIS * em for piece in others):
            continue
        if bracket.is_tall:
            others = [piece for piece in others if bracket.bottom < piece.axis < bracket.top]
        else:
            others = [piece for piece in others if piece.is_tall and bracket.size > SMALLER * piece.size]
        if others:
            inner = max(others, key=lambda piece: (piece.is_tall, piece.size, -abs(piece.axis - bracket.axis)))
            bracket.baseline = inner.axis - AXIS * bracket.size
            bracket.is_tall = True
