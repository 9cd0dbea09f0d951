"""Making fractions and radicals of the level rules, the shortest first, so that inner ones come before outer."""

import math

from ....calc.proofreading.content import CLOSE, OPEN, UNKNOWN, WALL, Text
from .characters import BRACKETS, OPERATORS, OVERBAR, RADICAL, RELATIONS
from .lines import Line, lines_of
from .pieces import AXIS, Piece, built, joined
from .plane import Plane
from .radicals import Sign, degree_of, radical_sign
from .rules import Rule
from .scripts import SMALLER
from .writing import written

# Lengths are in ems of the body text.
_MIN_WIDTH = 0.2
_MIN_TERM = 0.4
_MEETS = 0.2
_MAX_CLEARANCE = 1.25
_MAX_TYPED_CLEARANCE = 1.8
_DEPTH = 2.6
_MAX_OVERHANG = 0.6
_MAX_WORD_GAP = 0.45
_CLOSE_BY = 1.2
_REACH = 6.0
_ON_THE_AXIS = 0.38
_NEAR_THE_AXIS = 1.0
_MAX_OFF_CENTRE = 0.8
_MAX_SLACK = 8.0
_MAX_ACCENT = 1.6


def build_fractions_and_radicals(plane: Plane) -> None:
    """Put one piece in place of each bar and what stands over and under it."""
    bars = [bar for bar in plane.bars.all() if bar.width > _MIN_WIDTH * plane.em and not bar.is_dashed]
    signs = {bar: radical_sign(plane, bar) for bar in bars}
    # A radical's bar may be no longer than that of the fraction under it.
    bars.sort(key=lambda bar: bar.width + (_MEETS * plane.em if signs[bar] else 0))
    for bar in bars:
        sign = signs[bar]
        if sign:
            _build_radical(plane, bar, sign)
        elif not _is_between_walls(plane, bar):
            _build_fraction(plane, bar)
            if plane.bars.holds(bar):
                _put_over_a_letter(plane, bar)


def _is_between_walls(plane: Plane, bar: Rule) -> bool:
    reach = _MEETS * plane.em
    met = plane.walls.within(bar.left - reach, bar.top - reach, bar.right + reach, bar.top + reach)
    return len(met) > 1


def _put_over_a_letter(plane: Plane, bar: Rule) -> None:
    """A short bar close over one letter makes another symbol of it."""
    em = plane.em
    if bar.width > _MAX_ACCENT * em or any(dash.characters not in "‾¯" for dash in bar.typed):
        return
    found = plane.pieces.within(bar.left, bar.top - _ON_THE_AXIS * em, bar.right, bar.top)
    letters = [piece for piece in found if bar.left < piece.middle < bar.right and piece.top < bar.top]
    if plane.pieces.within(bar.left, bar.top + 0.01, bar.right, bar.top + _ON_THE_AXIS * em / 2) not in ([], bar.typed):
        return
    if len(letters) == 1 and len(letters[0].characters) == 1 and letters[0].characters.isalpha():
        letters[0].characters += OVERBAR
        letters[0].places.append(None)
        plane.pieces.remove(bar.typed)
        plane.bars.remove([bar])


def _build_radical(plane: Plane, bar: Rule, sign: Sign) -> None:
    if not plane.pieces.holds(sign.piece) and not sign.slants:
        return
    depth = max(bar.top - sign.piece.bottom, plane.em)
    left = min(bar.left, sign.piece.right)
    under = plane.pieces.within(left, bar.top - depth, bar.right, bar.top)
    # Of a sign that is stacked from parts, only the top may be in the text.
    floor = min([bar.top - depth, *(piece.bottom for piece in under if piece.is_tall and piece.left > left)])
    inside = [
        piece
        for piece in plane.pieces.within(left, floor, bar.right, bar.top)
        if left < piece.middle < bar.right
        and floor - AXIS * plane.em < piece.axis < bar.top
        and piece is not sign.piece
        and piece not in bar.typed
    ]
    lines = lines_of(inside)
    if not lines:
        return
    line = lines[0]
    body = written(line.pieces)
    if len(lines) > 1 or _overhangs(line, bar, plane.em):
        body = joined(body, UNKNOWN)
    text = joined(Text(RADICAL, tuple(sign.piece.places)), OPEN, body, CLOSE)
    degree = degree_of(plane, sign, line.lead)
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
    _replace(plane, bar, parts, piece)


def _build_fraction(plane: Plane, bar: Rule) -> None:
    over = _term(plane, bar, upwards=True)
    under = _term(plane, bar, upwards=False) if over else None
    if not over or not under or not (_fits(over, bar, plane.em) and _fits(under, bar, plane.em)):
        return
    if _runs_on(plane, bar, over) or _runs_on(plane, bar, under):
        return
    size = max(over.lead.size, under.lead.size)
    axis = _axis(plane, bar, over, under)
    if axis is None:
        return
    text = joined(
        OPEN + OPEN, _term_text(plane, bar, over), CLOSE + "/" + OPEN, _term_text(plane, bar, under), CLOSE * 2
    )
    parts = [*over.pieces, *under.pieces]
    piece = built(text, parts, axis - AXIS * size, size)
    piece.left = bar.left
    piece.right = bar.right
    _replace(plane, bar, parts, piece)


def _term_text(plane: Plane, bar: Rule, term: Line) -> Text:
    text = written(term.pieces)
    text = Text(text.characters.replace(WALL, " "), text.places)
    if _overhangs(term, bar, plane.em):
        return joined(text, UNKNOWN)
    return text


def _replace(plane: Plane, bar: Rule, parts: list[Piece], piece: Piece) -> None:
    plane.pieces.remove([*parts, *bar.typed])
    plane.pieces.add(piece)
    plane.bars.remove([bar])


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
    most = _MAX_TYPED_CLEARANCE if bar.typed else _MAX_CLEARANCE
    if not -0.3 * line.lead.size < clearance < most * max(plane.em, line.lead.size):
        return None
    if any(piece.characters in RELATIONS and piece.size > SMALLER * line.lead.size for piece in line.pieces):
        return None
    return line


def _overhangs(term: Line, bar: Rule, em: float) -> bool:
    return max(bar.left - term.left, term.right - bar.right) > 2 * _MAX_OVERHANG * em


def _runs_on(plane: Plane, bar: Rule, term: Line) -> bool:
    """Whether a term is only part of a line of text, which goes on past the end of the bar."""
    size = term.lead.size
    reach = _MAX_WORD_GAP * size
    axis = term.lead.axis
    for piece in plane.pieces.within(term.left - reach, axis - reach, term.right + reach, axis + reach):
        is_level = abs(piece.baseline - term.lead.baseline) < 0.1 * size and piece.size > SMALLER * size
        if not is_level or piece in term.pieces or not (bar.typed or piece.characters[0].isalnum()):
            continue
        # The terms of two fractions may stand side by side.
        beneath = plane.bars.within(piece.middle, bar.top - 0.1 * size, piece.middle, bar.top + 0.1 * size)
        if not beneath:
            return True
    return False


def _axis(plane: Plane, bar: Rule, over: Line, under: Line) -> float | None:
    """The level of the line that the fraction stands in, or None if the bar is an underline or a table's rule."""
    em = max(plane.em, over.lead.size)
    y = bar.top
    if _follows_equals(plane, bar, over):
        return _axis_of_a_term(plane, bar, over, under)
    for neighbour, gap in _neighbours(plane, bar, y, _ON_THE_AXIS * em):
        if neighbour.characters in OPERATORS and abs(neighbour.axis - y) < abs(neighbour.axis - over.lead.axis):
            return neighbour.axis if gap > 0.5 * em else y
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
    beside = _neighbours(plane, bar, over.lead.axis, 0.2 * plane.em)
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
    return piece.is_tall and piece.characters in BRACKETS


def _is_nested(plane: Plane, bar: Rule, over: Line, under: Line) -> bool:
    """Whether it is set as tightly as only a fraction is, or stands alone in a radical or a larger fraction."""
    em = plane.em
    if not (_is_centred(over, bar, em) and _is_centred(under, bar, em)):
        return False
    if not (_is_alone(plane, bar, under) and _is_alone(plane, bar, over)):
        return False
    slack = bar.width - max(over.right - over.left, under.right - under.left)
    is_tight = slack < 0.6 * em and over.bottom - under.top < 1.1 * em
    if is_tight:
        return True
    others = plane.bars.within(bar.left, under.bottom - 0.7 * em, bar.right, over.top + 0.7 * em)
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


def _fits(term: Line, bar: Rule, em: float) -> bool:
    """A long rule with text at one end of it is a leader or an underline."""
    return bar.width - (term.right - term.left) < _MAX_SLACK * em or _is_centred(term, bar, em)


def _is_centred(term: Line, bar: Rule, em: float) -> bool:
    return abs(term.left + term.right - bar.left - bar.right) / 2 < max(_MAX_OFF_CENTRE * em, 0.15 * bar.width)


def _is_alone(plane: Plane, bar: Rule, term: Line) -> bool:
    beside = _neighbours(plane, bar, term.lead.axis, 0.15 * plane.em)
    return all(gap > _CLOSE_BY * plane.em or piece.size > term.lead.size / SMALLER for piece, gap in beside)


def _axis_of_a_term(plane: Plane, bar: Rule, over: Line, under: Line) -> float | None:
    """On squared paper the line often runs through one of the terms, and the other stands alone in its row."""
    play = _ON_THE_AXIS * plane.em
    if any(max(bar.left - term.left, term.right - bar.right) > 0.2 * plane.em for term in (over, under)):
        return None
    for term, other in ((over, under), (under, over)):
        signs = [piece for piece, _ in _neighbours(plane, bar, term.lead.axis, play) if piece.characters in OPERATORS]
        rivals = [piece for piece, _ in _neighbours(plane, bar, other.lead.axis, play) if piece.characters in OPERATORS]
        is_followed = any(sign.left > bar.left for sign in signs)
        is_set = _is_centred(other, bar, plane.em) and _is_alone(plane, bar, other)
        if signs and not rivals and not _is_taken(plane, bar, other) and (is_followed or is_set):
            return signs[0].axis
    return None


def _is_taken(plane: Plane, bar: Rule, term: Line) -> bool:
    """Whether a term belongs to another fraction, whose bar has an operator beside it."""
    reach = 0.5 * plane.em
    others = plane.bars.within(term.left, term.bottom - reach, term.right, term.top + reach)
    return any(other is not bar and _has_operator_beside(plane, other) for other in others)
