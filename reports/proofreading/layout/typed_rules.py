"""Lines that are typed and not drawn, as design programs print the bars of fractions and the rules of tables."""

import re
from collections import defaultdict
from collections.abc import Iterable

from .pieces import Piece
from .rules import Rule
from .shapes import Stroke

# The arms of each box-drawing character: left, right, up and down.
_ARMS = {
    character: arms
    for characters, arms in {
        "│┃║": "ud",
        "┌┏╔": "rd",
        "┐┓╗": "ld",
        "└┗╚": "ru",
        "┘┛╝": "lu",
        "├┣┠┝╠": "rud",
        "┤┫┨┥╣": "lud",
        "┬┳┯┰╦": "lrd",
        "┴┻┷┸╩": "lru",
        "┼╋┿╂╬": "lrud",
    }.items()
    for character in characters
}
_LEVEL = frozenset("─━═")
_LONG_DASHES = _LEVEL | frozenset("―—‾¯￣_")
_SHORT_DASHES = frozenset("-−–‐ー")
_PLAIN_RULE = re.compile(r"\+(?:[-=]{2,}+\+)+")
# Lengths are in ems.
_MAX_BREAK = 0.3
_CENTRE = 0.36
_HALF_A_LINE = 1.0


def boxes_as_strokes(pieces: list[Piece]) -> tuple[list[Piece], list[Stroke]]:
    """The pieces without the frames that are typed among them, and those frames as strokes."""
    corners = [piece for piece in pieces if _ARMS.get(piece.characters, "ud") != "ud"]
    plain = _plain_frames(pieces)
    if not corners and not plain:
        return pieces, []
    ruled_lines = {round(piece.baseline) for piece in corners}
    kept = []
    strokes = []
    for piece in pieces:
        arms = _ARMS.get(piece.characters, "") or plain.get(piece, "")
        if piece.characters in _LEVEL and round(piece.baseline) in ruled_lines:
            arms = "lr"
        if not arms:
            kept.append(piece)
            continue
        x = piece.middle
        y = piece.baseline + _CENTRE * piece.size
        across = (piece.right - piece.left + _MAX_BREAK * piece.size) / 2
        up = _HALF_A_LINE * piece.size
        ends = {"l": (x - across, y), "r": (x + across, y), "u": (x, y + up), "d": (x, y - up)}
        strokes += [Stroke(x, y, *ends[arm]) for arm in arms]
    return kept, strokes


def _plain_frames(pieces: list[Piece]) -> dict[Piece, str]:
    """The arms of the characters of frames such as +---+---+, and of the bars under their corners."""
    lines = defaultdict(list)
    for piece in pieces:
        lines[round(piece.baseline)].append(piece)
    ruled = [line for line in lines.values() if _PLAIN_RULE.fullmatch("".join(piece.characters for piece in line))]
    arms = {piece: "lrud" if piece.characters == "+" else "lr" for line in ruled for piece in line}
    corners = {round(piece.middle) + step for piece in arms if piece.characters == "+" for step in (-2, -1, 0, 1, 2)}
    if corners:
        arms |= {piece: "ud" for piece in pieces if piece.characters == "|" and round(piece.middle) in corners}
    return arms


def typed_bars(pieces: Iterable[Piece]) -> list[Rule]:
    """The runs of dashes, any of which may be a fraction's bar."""
    dashes = [piece for piece in pieces if set(piece.characters) <= _LONG_DASHES | _SHORT_DASHES]
    dashes.sort(key=lambda piece: (round(piece.baseline), piece.left))
    runs: list[list[Piece]] = []
    for dash in dashes:
        if runs and _continues(runs[-1][-1], dash):
            runs[-1].append(dash)
        else:
            runs.append([dash])
    bars = []
    for run in runs:
        first = run[0]
        if len(run) > 1 or len(first.characters) > 1 or first.characters in _LONG_DASHES:
            y = (first.bottom + first.top) / 2
            bars.append(Rule(first.left, y, run[-1].right, y, typed=run))
    return bars


def _continues(last: Piece, dash: Piece) -> bool:
    return (
        last.characters[0] == dash.characters[0]
        and round(last.baseline) == round(dash.baseline)
        and dash.left - last.right < _MAX_BREAK * dash.size
    )
