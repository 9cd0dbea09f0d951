"""Making a fraction of a bar and the terms over and under it."""

import math
import re

from ....calc.proofreading.content import CLOSE, OPEN, UNKNOWN, WALL, Text
from .characters import RELATIONS
from .fraction_axis import axis_of_fraction, is_centred
from .lines import Line, lines_of
from .pieces import AXIS, built, joined
from .plane import Plane
from .rules import Rule
from .scripts import SMALLER
from .writing import written

# Lengths are in ems of the body text.
_MIN_TERM = 0.4
_MIN_CLEARANCE = -0.3
_MAX_CLEARANCE = 1.9
_DEPTH = 2.6
_MAX_WORD_GAP = 0.45
_MAX_SLACK = 8.0
_SAME_LEVEL = 0.1
_BETWEEN_FIGURES = re.compile(rf"(?<=\d){WALL}(?=\d)")


def build_fraction(plane: Plane, bar: Rule) -> None:
    """Put one piece in place of a bar and its terms, if it is a fraction's."""
    over = _term(plane, bar, upwards=True)
    under = _term(plane, bar, upwards=False) if over else None
    if not over or not under or not (_fits(over, bar, plane.em) and _fits(under, bar, plane.em)):
        return
    if _runs_on(plane, bar, over) or _runs_on(plane, bar, under):
        return
    size = max(over.lead.size, under.lead.size)
    axis = axis_of_fraction(plane, bar, over, under)
    if axis is None:
        return
    text = joined(
        OPEN + OPEN, _term_text(plane, bar, over), CLOSE + "/" + OPEN, _term_text(plane, bar, under), CLOSE * 2
    )
    parts = [*over.pieces, *under.pieces]
    piece = built(text, parts, axis - AXIS * size, size)
    piece.left = bar.left
    piece.right = bar.right
    plane.replace(bar, parts, piece)


def _term(plane: Plane, bar: Rule, upwards: bool) -> Line | None:
    """The line next over or under a bar, as far as the bar reaches."""
    y = bar.top
    depth = _DEPTH * plane.em
    bottom = y if upwards else y - depth
    middle = (bar.left + bar.right) / 2
    # Nothing beyond the bar of a larger fraction belongs to this one.
    longer = [other for other in plane.bars.within(middle, bottom, middle, bottom + depth) if other.width > bar.width]
    room = min((abs(other.top - y) for other in longer if abs(other.top - y) > _MIN_TERM * plane.em), default=math.inf)
    found = plane.pieces.within(bar.left, bottom, bar.right, bottom + depth)
    found = [piece for piece in found if abs(piece.axis - y) < room]
    lines = lines_of(
        piece
        for piece in found
        if bar.left < piece.middle < bar.right and (piece.axis > y) == upwards and piece not in bar.typed
    )
    if not lines:
        return None
    line = lines[-1] if upwards else lines[0]
    clearance = line.bottom - y if upwards else y - line.top
    if not _MIN_CLEARANCE * line.lead.size < clearance < _MAX_CLEARANCE * max(plane.em, line.lead.size):
        return None
    if any(piece.characters in RELATIONS and piece.size > SMALLER * line.lead.size for piece in line.pieces):
        return None
    return line


def _term_text(plane: Plane, bar: Rule, term: Line) -> Text:
    text = written(term.pieces)
    # Two figures that are far apart must not pass for one with its thousands spaced.
    characters = _BETWEEN_FIGURES.sub(UNKNOWN, text.characters)
    text = Text(characters.replace(WALL, " "), text.places)
    if plane.overhangs(term, bar):
        return joined(text, UNKNOWN)
    return text


def _fits(term: Line, bar: Rule, em: float) -> bool:
    """A long rule with text at one end of it is a leader or an underline."""
    return bar.width - (term.right - term.left) < _MAX_SLACK * em or is_centred(term, bar, em)


def _runs_on(plane: Plane, bar: Rule, term: Line) -> bool:
    """Whether a term is only part of a line of text, which goes on past the end of the bar."""
    size = term.lead.size
    reach = _MAX_WORD_GAP * size
    axis = term.lead.axis
    for piece in plane.pieces.within(term.left - reach, axis - reach, term.right + reach, axis + reach):
        is_level = abs(piece.baseline - term.lead.baseline) < _SAME_LEVEL * size and piece.size > SMALLER * size
        if not is_level or piece in term.pieces or not (bar.typed or piece.characters[0].isalnum()):
            continue
        # The terms of two fractions may stand side by side.
        play = _SAME_LEVEL * size
        if not plane.bars.within(piece.middle, bar.top - play, piece.middle, bar.top + play):
            return True
    return False
