"""Grouping pieces into printed lines, each with its powers and subscripts."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from .characters import OPERATORS
from .pieces import Piece
from .scripts import SMALLER, script_side

# Lengths are in ems.
_BAND = 0.5
_SAME_LEVEL = 0.12
_MAX_SCRIPT_BREAK = 1.2
_MAX_WORD_BREAK = 0.5
_MAX_STEP = 0.42
_MAX_SPREAD = 0.6
_MAX_MISALIGNMENT = 0.8
_MAX_CELL_GAP = 4.0
_MAX_BANDS = 40


class Line:
    """Pieces from left to right. `lead` is the one that gives the line its level and size."""

    __slots__ = ("lead", "left", "pieces", "right")

    def __init__(self, pieces: list[Piece], lead: Piece) -> None:
        self.pieces = pieces
        self.lead = lead
        self.left = pieces[0].left
        self.right = max(piece.right for piece in pieces)

    @property
    def bottom(self) -> float:
        return min(piece.bottom for piece in self.pieces)

    @property
    def top(self) -> float:
        return max(piece.top for piece in self.pieces)

    @property
    def characters(self) -> str:
        """Without spaces, and with scripts on the line."""
        return "".join(piece.characters for piece in self.pieces)

    def parts(self, gap: float) -> list["Line"]:
        """The line cut at each wall, and at each gap that is wider than this."""
        groups: list[list[Piece]] = []
        edge = self.left
        for piece in self.pieces:
            if not groups or piece.after_wall or piece.left - edge > gap:
                groups.append([])
            groups[-1].append(piece)
            edge = max(edge, piece.right)
        return [Line(group, self.lead) for group in groups]


def lines_of(pieces: Iterable[Piece]) -> list[Line]:
    """The lines from top to bottom."""
    ordered = sorted(pieces, key=lambda piece: piece.left)
    if len(ordered) <= 1:
        return [Line([piece], piece) for piece in ordered]
    families = _families(ordered)
    lines: list[Line] = []
    for level in _levels(sorted(families, key=lambda piece: -piece.axis)):
        members = [piece for head in level for piece in families[head]]
        members.sort(key=lambda piece: piece.left)
        line = Line(members, _lead(level))
        if lines and _interlock(lines[-1], line):
            upper = lines.pop()
            longer = max(upper, line, key=lambda each: len(each.pieces))
            line = Line(sorted([*upper.pieces, *members], key=lambda piece: piece.left), longer.lead)
        lines.append(line)
    return lines


def _interlock(upper: Line, lower: Line) -> bool:
    """Whether two levels are one line whose cells are aligned differently, so that an operator joins them."""
    size = min(upper.lead.size, lower.lead.size)
    if upper.lead.axis - lower.lead.axis > _MAX_MISALIGNMENT * size:
        return False
    above = set(upper.pieces)
    pieces = sorted([*upper.pieces, *lower.pieces], key=lambda piece: piece.left)
    joints = [(last, piece) for last, piece in pairwise(pieces) if (last in above) != (piece in above)]
    if any(piece.left < last.right for last, piece in joints):
        return False
    return any(
        piece.left - last.right < _MAX_CELL_GAP * size and not OPERATORS.isdisjoint((last.characters, piece.characters))
        for last, piece in joints
    )


def _lead(level: list[Piece]) -> Piece:
    largest = max(piece.size for piece in level)
    full_size = [piece for piece in level if piece.size >= SMALLER * largest]
    return full_size[len(full_size) // 2]


def _families(ordered: list[Piece]) -> dict[Piece, list[Piece]]:
    """Each piece that stands on a line in its own right, with the scripts that hang on it."""
    band = _BAND * sorted(piece.size for piece in ordered)[len(ordered) * 3 // 4]
    latest: dict[int, Piece] = {}
    head_of: dict[Piece, Piece] = {}
    families: dict[Piece, list[Piece]] = {}
    for piece in ordered:
        at = int(piece.axis // band)
        before = [latest[near] for near in range(at - 3, at + 3) if near in latest]
        host = _host(piece, before, head_of)
        head = head_of[host] if host else piece
        head_of[piece] = head
        families.setdefault(head, []).append(piece)
        latest[at] = piece
        if piece.is_tall:
            for near in range(int(piece.bottom // band) + 1, int(piece.top // band))[:_MAX_BANDS]:
                latest[near] = piece
        if host and head is host and at == int(host.axis // band):
            # A power and a subscript may both hang on it, so it must stay in view.
            latest[at + (1 if piece.axis < host.axis else -1)] = host
    return families


def _host(piece: Piece, before: list[Piece], head_of: dict[Piece, Piece]) -> Piece | None:
    """The piece on its left that it is a script of, or the script that it continues."""
    best = None
    least = float("inf")
    for other in before:
        gap = piece.left - other.right
        shift = abs(piece.axis - other.axis)
        is_level = shift < _SAME_LEVEL * piece.size and SMALLER < piece.size / other.size < 1 / SMALLER
        if is_level and head_of[other] is other:
            if gap < _MAX_WORD_BREAK * piece.size:
                return None
            continue
        if is_level:
            fits = gap < _MAX_SCRIPT_BREAK * piece.size and piece.size < SMALLER * head_of[other].size
        else:
            fits = script_side(other, piece, gap) is not None
        if fits and abs(gap) + shift < least:
            best = other
            least = abs(gap) + shift
    return best


def _levels(heads: list[Piece]) -> Iterator[list[Piece]]:
    """Runs of pieces whose axes are nearly level, from pieces that are sorted downwards."""
    start = 0
    for index, (upper, lower) in enumerate(pairwise(heads), 1):
        if upper.axis - lower.axis > _MAX_STEP * max(upper.size, lower.size):
            yield from _narrowed(heads[start:index])
            start = index
    yield from _narrowed(heads[start:])


def _narrowed(level: list[Piece], cuts: int = 8) -> Iterator[list[Piece]]:
    """Labels beside a text can bridge its lines, so a run that is too deep is cut at its widest steps."""
    size = sorted(piece.size for piece in level)[len(level) // 2]
    if not cuts or level[0].axis - level[-1].axis <= _MAX_SPREAD * size:
        yield level
        return
    cut = max(range(1, len(level)), key=lambda index: level[index - 1].axis - level[index].axis)
    yield from _narrowed(level[:cut], cuts - 1)
    yield from _narrowed(level[cut:], cuts - 1)
