"""Telling a fraction's bar from an underline or a table's rule, by what stands beside it."""

from .characters import BRACKETS, KANA, OPERATORS, RADICAL, RELATIONS, is_figure
from .lines import Line
from .pieces import Piece
from .plane import Plane
from .radicals import radical_sign
from .rules import Rule
from .scripts import SMALLER

# Lengths are in ems of the body text.
_CLOSE_BY = 1.2
_REACH = 6.0
_ON_THE_AXIS = 0.38
_NEAR_THE_AXIS = 1.0
_ON_THE_LINE = 0.2
_TOUCHING = 0.5
_MAX_OFF_CENTRE = 0.8
_MAX_SPREAD = 2.2
_TIGHT_SLACK = 0.6
_TIGHT_SPREAD = 1.1
_NEXT_BAR = 0.7


def axis_of_fraction(plane: Plane, bar: Rule, over: Line, under: Line) -> float | None:
    """The level of the line that the fraction stands in, or None if the bar is an underline or a table's rule."""
    em = max(plane.em, over.lead.size)
    y = bar.top
    if over.bottom - under.top > _MAX_SPREAD * em:
        # Only a sign on its own level vouches for a bar that has a row to itself.
        return y if _has_operator_beside(plane, bar) else None
    if _follows_equals(plane, bar, over):
        return _axis_of_a_term(plane, bar, over, under)
    for neighbour, gap in _neighbours(plane, bar, y, _ON_THE_AXIS * em):
        if neighbour.characters in OPERATORS and abs(neighbour.axis - y) < abs(neighbour.axis - over.lead.axis):
            return neighbour.axis if gap > _TOUCHING * em else y
        if gap < _CLOSE_BY * em and (neighbour.is_tall or _stands_between(neighbour, over, under)):
            return y
    for neighbour, gap in _neighbours(plane, bar, y, _NEAR_THE_AXIS * em):
        # Word centres a fraction with an uneven numerator as a whole, so that its bar is off the line.
        if neighbour.characters in RELATIONS and gap < _CLOSE_BY * em and _stands_between(neighbour, over, under):
            return neighbour.axis
    if bar.typed:
        return None
    if _is_nested(plane, bar, over, under):
        return y
    return _axis_of_a_term(plane, bar, over, under)


def _follows_equals(plane: Plane, bar: Rule, over: Line) -> bool:
    """Whether the text over a bar stands on a line with an equals sign, as an underlined result does."""
    beside = _neighbours(plane, bar, over.lead.axis, _ON_THE_LINE * plane.em)
    return any(piece.characters in RELATIONS and gap < _CLOSE_BY * plane.em for piece, gap in beside)


def _stands_between(neighbour: Piece, over: Line, under: Line) -> bool:
    step = 0.25 * neighbour.size
    return under.lead.axis + step < neighbour.axis < over.lead.axis - step


def _neighbours(plane: Plane, bar: Rule, axis: float, play: float) -> list[tuple[Piece, float]]:
    """The nearest piece on each side of a bar at one level, with the room between."""
    reach = _REACH * plane.em
    found = plane.pieces.within(bar.left - reach, axis - play, bar.right + reach, axis + play)
    level = [piece for piece in found if piece not in bar.typed and (abs(piece.axis - axis) < play or _is_big(piece))]
    before = [(piece, bar.left - piece.right) for piece in level if piece.middle <= bar.left]
    after = [(piece, piece.left - bar.right) for piece in level if piece.middle >= bar.right]
    return [min(side, key=lambda pair: pair[1]) for side in (before, after) if side]


def _is_big(piece: Piece) -> bool:
    return piece.is_tall and (piece.characters in BRACKETS or piece.characters == RADICAL)


def _is_nested(plane: Plane, bar: Rule, over: Line, under: Line) -> bool:
    """Whether it is set as tightly as only a fraction is, or stands alone in a radical or a larger fraction."""
    em = plane.em
    if not (is_centred(over, bar, em) and is_centred(under, bar, em)):
        return False
    if not (_is_alone(plane, bar, under) and _is_alone(plane, bar, over)):
        return False
    slack = bar.width - max(over.right - over.left, under.right - under.left)
    is_tight = slack < _TIGHT_SLACK * em and over.bottom - under.top < _TIGHT_SPREAD * em
    if is_tight:
        return True
    others = plane.bars.within(bar.left, under.bottom - _NEXT_BAR * em, bar.right, over.top + _NEXT_BAR * em)
    return any(
        other is not bar
        and other.left <= bar.left + 0.1 * em
        and other.right >= bar.right - 0.1 * em
        and (radical_sign(plane, other) or _has_operator_beside(plane, other))
        for other in others
    )


def _has_operator_beside(plane: Plane, bar: Rule) -> bool:
    beside = _neighbours(plane, bar, bar.top, _ON_THE_AXIS * plane.em)
    return any(piece.characters in OPERATORS for piece, _ in beside)


def is_centred(term: Line, bar: Rule, em: float) -> bool:
    """Whether a term stands about the middle of a bar."""
    return abs(term.left + term.right - bar.left - bar.right) / 2 < max(_MAX_OFF_CENTRE * em, 0.15 * bar.width)


def _is_alone(plane: Plane, bar: Rule, term: Line) -> bool:
    beside = _neighbours(plane, bar, term.lead.axis, _ON_THE_LINE * plane.em)
    return all(gap > _CLOSE_BY * plane.em or piece.size > term.lead.size / SMALLER for piece, gap in beside)


def _axis_of_a_term(plane: Plane, bar: Rule, over: Line, under: Line) -> float | None:
    """On squared paper the line often runs through one of the terms, and the other stands alone in its row."""
    play = _ON_THE_AXIS * plane.em
    if any(max(bar.left - term.left, term.right - bar.right) > _ON_THE_LINE * plane.em for term in (over, under)):
        return None
    for term, other in ((over, under), (under, over)):
        signs = [piece for piece, _ in _neighbours(plane, bar, term.lead.axis, play) if piece.characters in OPERATORS]
        rivals = [piece for piece, _ in _neighbours(plane, bar, other.lead.axis, play) if piece.characters in OPERATORS]
        is_followed = any(sign.left > bar.left for sign in signs)
        # A figure under a ruled result at the end of its line is its total, and a word under a figure is its label.
        is_total = is_figure(over.characters) and is_figure(under.characters)
        is_label = is_figure(term.characters) and other.characters[0] >= KANA
        is_set = not is_total and is_centred(other, bar, plane.em) and _is_alone(plane, bar, other)
        if signs and not (rivals or is_label or _is_taken(plane, bar, other)) and (is_followed or is_set):
            return signs[0].axis
    return None


def _is_taken(plane: Plane, bar: Rule, term: Line) -> bool:
    """Whether a term belongs to another fraction, whose bar has an operator beside it."""
    reach = _TOUCHING * plane.em
    others = plane.bars.within(term.left, term.bottom - reach, term.right, term.top + reach)
    return any(other is not bar and _has_operator_beside(plane, other) for other in others)
