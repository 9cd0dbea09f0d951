"""Big brackets and radical signs, which are set by their ink and not by a baseline."""

from collections.abc import Iterable

from ....calc.proofreading.content import UNKNOWN
from .characters import BRACKETS, RADICAL
from .pieces import AXIS, Piece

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
# Lengths are in ems.
_MAX_SHIFT = 0.3
_MAX_BREAK = 0.25
_TALL = 1.3
_ENLARGED = 1.25
_USUAL_CENTRES = (0.1, 0.55)


def with_whole_brackets(pieces: list[Piece], body: float) -> list[Piece]:
    """The pieces, with each tall sign in one piece that is centred on its line."""
    whole = [piece for piece in pieces if piece.characters not in _PARTS]
    whole += map(_sign, _stacks(piece for piece in pieces if piece.characters in _PARTS))
    for piece in whole:
        if piece.characters in BRACKETS or piece.characters == RADICAL:
            _centre(piece, body)
    return whole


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


def _centre(piece: Piece, body: float) -> None:
    centre = (piece.bottom + piece.top) / 2
    lowest, highest = _USUAL_CENTRES
    is_displaced = not lowest < (centre - piece.baseline) / piece.size < highest
    is_enlarged = piece.size > _ENLARGED * body
    if is_enlarged:
        piece.size = body
    piece.is_tall = piece.height > _TALL * piece.size
    if piece.is_tall and piece.height > body:
        piece.size = max(piece.size, body)
    if piece.is_tall or is_displaced or is_enlarged:
        piece.baseline = centre - AXIS * piece.size
