"""Reading the level rules, the shortest first, so that inner fractions and radicals come before outer ones."""

from .characters import OVERBAR
from .fractions import build_fraction
from .plane import Plane
from .radicals import build_radical, radical_sign
from .rules import Rule

# Lengths are in ems of the body text.
_MIN_WIDTH = 0.2
_MEETS = 0.2
_MAX_ACCENT = 1.6
_CLOSE_OVER = 0.38


def build_fractions_and_radicals(plane: Plane) -> None:
    """Put one piece in place of each bar and what stands over and under it."""
    bars = [bar for bar in plane.bars.all() if bar.width > _MIN_WIDTH * plane.em and not bar.is_dashed]
    signs = {bar: radical_sign(plane, bar) for bar in bars}
    # A radical's bar may be no longer than that of the fraction under it.
    bars.sort(key=lambda bar: bar.width + (_MEETS * plane.em if signs[bar] else 0))
    doubtful: set[Rule] = set()
    for bar in bars:
        sign = signs[bar]
        if sign:
            build_radical(plane, bar, sign)
        elif not _is_between_walls(plane, bar):
            build_fraction(plane, bar)
            if plane.bars.holds(bar):
                _put_over_a_letter(plane, bar)
                doubtful.add(bar)
            else:
                _try_again_beside(plane, bar, doubtful)


def _try_again_beside(plane: Plane, built: Rule, doubtful: set[Rule]) -> None:
    """A fraction vouches for a shorter one that stands next to it with no sign between."""
    reach = _MEETS * plane.em
    for bar in plane.bars.within(built.left - plane.em, built.top - reach, built.right + plane.em, built.top + reach):
        if bar in doubtful:
            build_fraction(plane, bar)


def _is_between_walls(plane: Plane, bar: Rule) -> bool:
    reach = _MEETS * plane.em
    met = plane.walls.within(bar.left - reach, bar.top - reach, bar.right + reach, bar.top + reach)
    return len(met) > 1


def _put_over_a_letter(plane: Plane, bar: Rule) -> None:
    """A short bar close over one letter makes another symbol of it, unless it underlines what is above."""
    if bar.width > _MAX_ACCENT * plane.em or any(dash.characters not in "‾¯" for dash in bar.typed):
        return
    reach = _CLOSE_OVER * plane.em
    found = plane.pieces.within(bar.left, bar.top - reach, bar.right, bar.top + reach / 2)
    near = [piece for piece in found if bar.left < piece.middle < bar.right and piece not in bar.typed]
    if len(near) != 1:
        return
    letter = near[0]
    if len(letter.characters) == 1 and letter.characters.isalpha() and letter.top < bar.top:
        letter.characters += OVERBAR
        letter.places.append(None)
        plane.pieces.remove(bar.typed)
        plane.bars.remove([bar])
