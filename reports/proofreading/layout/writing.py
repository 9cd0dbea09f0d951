"""Writing the pieces of one line in the linear notation."""

from collections.abc import Sequence

from ....calc.proofreading.content import CLOSE, OPEN, UNKNOWN, WALL, Text
from .characters import PRIMES
from .pieces import Piece, joined
from .scripts import SMALLER, Side, script_side

MAX_SCRIPT_DEPTH = 4
# Lengths are in ems.
WALL_GAP = 1.5
_SPACE = 0.14
_SPACE_IN_A_NUMBER = 0.21
_SPACE_AT_A_POINT = 0.4
_MAX_THOUSANDS_SPACE = 0.75
_TYPED_SPACE = 0.05
_MAX_SCRIPT_BREAK = 0.6
_SAME_LEVEL = 0.12
_MAX_DIGIT_STEP = 0.15
_MAX_OVERLAP = 0.4
_DEGREE_SIGNS = ("o", "∘", "◦", "○", "゜")


def written(pieces: Sequence[Piece], depth: int = 0) -> Text:
    """The text of pieces that are sorted from left to right."""
    parts: list[Text | str] = []
    base = None
    edge = 0.0
    index = 0
    while index < len(pieces):
        piece = pieces[index]
        scripts: dict[Piece, Side] = _scripts(base, pieces, index, edge) if base else {}
        if scripts:
            parts += _written_scripts(scripts, depth)
            index += len(scripts)
            edge = max(edge, *(script.right for script in scripts))
            continue
        if base:
            parts.append(_between(base, piece, piece.left - edge))
        parts.append(Text(piece.characters, tuple(piece.places)))
        edge = max(edge, piece.right) if base else piece.right
        base = piece
        index += 1
    return joined(*parts)


def _between(last: Piece, piece: Piece, gap: float) -> str:
    size = max(last.size, piece.size)
    if piece.after_wall or gap > WALL_GAP * size:
        return WALL
    ending = last.characters[-1]
    start = piece.characters[0]
    if ending.isdecimal() and start.isdecimal() and gap > _MAX_THOUSANDS_SPACE * size:
        return WALL
    if ending.isalnum() and start.isalnum() and piece.left - last.right < -_MAX_OVERLAP * size:
        # One text is printed over another.
        return UNKNOWN
    if piece.after_space and gap > _TYPED_SPACE * size:
        return " "
    if ending.isdecimal() and start.isdecimal() and _is_out_of_step(last, piece):
        return " "
    is_in_number = (ending.isdecimal() or ending == ".") and (start.isdecimal() or start in ".,")
    if is_in_number and "." in (ending, start) and last.characters[0].isdecimal():
        return " " if gap > _SPACE_AT_A_POINT * size else ""
    return " " if gap > (_SPACE_IN_A_NUMBER if is_in_number else _SPACE) * size else ""


def _is_out_of_step(last: Piece, piece: Piece) -> bool:
    """Digits of another size or level are never part of the same number."""
    is_alike = SMALLER < piece.size / last.size < 1 / SMALLER
    return not is_alike or abs(piece.baseline - last.baseline) > _MAX_DIGIT_STEP * last.size


def _scripts(base: Piece, pieces: Sequence[Piece], start: int, edge: float) -> dict[Piece, Side]:
    """The pieces from `start` on that are scripts of `base`."""
    found: dict[Piece, Side] = {}
    firsts: dict[Side, Piece] = {}
    for index in range(start, len(pieces)):
        piece = pieces[index]
        gap = piece.left - edge
        if piece.after_wall or (found and gap > _MAX_SCRIPT_BREAK * base.size):
            break
        side = _continued(firsts, piece, base) or script_side(base, piece, max(gap, 0) if found else gap)
        if side is None and found and piece.size < SMALLER * min(first.size for first in firsts.values()):
            side = found[pieces[index - 1]]
        if side is None:
            break
        found[piece] = side
        firsts.setdefault(side, piece)
        edge = max(edge, piece.right)
    return found


def _continued(firsts: dict[Side, Piece], piece: Piece, base: Piece) -> Side | None:
    for side, first in firsts.items():
        if abs(piece.axis - first.axis) < _SAME_LEVEL * base.size and piece.size < first.size / SMALLER:
            return side
    return None


def _written_scripts(scripts: dict[Piece, Side], depth: int) -> list[Text | str]:
    if depth >= MAX_SCRIPT_DEPTH:
        return [UNKNOWN]
    parts: list[Text | str] = []
    for side in (Side.BELOW, Side.ABOVE):
        text = written([piece for piece in scripts if scripts[piece] is side], depth + 1)
        if not text.characters:
            continue
        if side is Side.ABOVE and text.characters in _DEGREE_SIGNS:
            parts.append(Text("°", text.places))
        elif set(text.characters) <= PRIMES:
            parts.append(text)
        else:
            parts += [side.value, OPEN, text, CLOSE]
    return parts
