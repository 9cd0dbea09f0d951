"""The diagram of load and resistance on a wall, cut into strips within which all is linear."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from ...kit import Expr, Ref, Sheet, holds, lift, maximum, sqrt, value_of
from ...mechanics.soil_segments import SAME_LEVEL, is_above
from ._faces import behind, in_front
from ._ground import Waterfront, recorded_courses
from ._pressures import Line, pressure_lines

MAX_DYNAMIC_STRIPS = 400


class Strip(NamedTuple):
    """The load p and the resistance r at the top and the bottom of a strip. Above the seabed the resistance is 0."""

    n: int
    top: Ref
    bottom: Ref
    h: Ref
    p_t: Ref
    p_b: Ref
    r_t: Ref
    r_b: Ref
    is_buried: bool

    @property
    def net_top(self) -> Expr:
        """The load less the resistance at its top."""
        return self.p_t - self.r_t if self.is_buried else self.p_t

    @property
    def net_bottom(self) -> Expr:
        """The load less the resistance at its bottom."""
        return self.p_b - self.r_b if self.is_buried else self.p_b

    def for_solver(self) -> list[Ref]:
        """Return its height and its four pressures."""
        return [self.h, self.p_t, self.p_b, self.r_t, self.r_b]


@dataclass(frozen=True)
class Diagram:
    """The strips from the ground surface down. `last_key` is the list of layers with which they end."""

    given: Waterfront
    strips: list[Strip]
    last_key: str

    def strip_at(self, level: Expr, what: str) -> Strip:
        """Return the strip that holds a level or ends at it. `what` names the level, if it must be refused."""
        for strip in self.strips:
            if not is_above(strip.bottom, level):
                return strip
        return self.given.refuse_shallow(what, self.last_key)

    def balance_depth(self) -> Expr:
        """Return the least depth below the seabed just under which the resistance is no less than the load."""
        z_s = self.given.seabed_level
        for strip in self.strips:
            if not strip.is_buried:
                continue
            upper = strip.net_top
            lower = strip.net_bottom
            is_at_seabed = not is_above(z_s, strip.top)
            if holds(upper < 0) or (holds(upper <= 0) and holds(lower <= 0)):
                return lift(0) if is_at_seabed else z_s - strip.top
            if holds(lower < 0):
                within = strip.h * (upper / (upper - lower))
                return within if is_at_seabed else z_s - strip.top + within
        return self.given.refuse_shallow("where the passive pressure meets the load", self.last_key)


class _Water(NamedTuple):
    """The residual and the dynamic pressure at one level. None stands for nothing."""

    residual: Ref | None = None
    dynamic: Ref | None = None


def record_diagram(sheet: Sheet, given: Waterfront, tie_level: Ref | None = None) -> Diagram:
    """Record the soil on both sides of the wall, and the strips with their loads and resistances."""
    courses = recorded_courses(sheet, given.ground, "g", "layer_")
    back = behind(sheet, given, courses)
    active = pressure_lines(back)
    if given.front_layers:
        courses = recorded_courses(sheet, given.front_ground, "f", "front_layer_")
    passive = pressure_lines(in_front(sheet, given, given.pieces_in_front(courses), given.seabed_level))

    strips: list[Strip] = []
    top = given.top_level
    water = _Water()
    weak_clay = None
    for n, (upper, lower) in enumerate(pairwise(_cuts(given, active, passive, tie_level)), 1):
        bottom = sheet.level("strip_level", "z", lower, n=n)
        h = sheet.step("strip_height", "h", top - bottom, "m", n=n)
        line = _line_between(active, upper, lower)
        if back.column.is_shaken_clay(line.segment) and any(map(line.is_below_static, (upper, lower))):
            weak_clay = line.segment.layer.cohesion
        is_buried = not is_above(upper, given.seabed_level)
        above = water._replace(dynamic=None) if is_buried else water
        water = _water_at(sheet, given, bottom, n, is_buried=is_buried)
        e_t = sheet.step("top_earth", "e_t", _clipped(line, upper, top), "tf/m^2", n=n)
        e_b = sheet.step("bottom_earth", "e_b", _clipped(line, lower, bottom), "tf/m^2", n=n)
        p_t = sheet.step("top_load", "p_t", _with_water(e_t, above), "tf/m^2", n=n)
        p_b = sheet.step("bottom_load", "p_b", _with_water(e_b, water), "tf/m^2", n=n)
        resisting = _line_between(passive, upper, lower) if is_buried else None
        r_t = sheet.step("top_resistance", "r_t", resisting.at(top) if resisting else 0, "tf/m^2", n=n)
        r_b = sheet.step("bottom_resistance", "r_b", resisting.at(bottom) if resisting else 0, "tf/m^2", n=n)
        strips.append(Strip(n, top, bottom, h, p_t, p_b, r_t, r_b, is_buried))
        top = bottom
    if weak_clay is not None:
        sheet.warn("below_static", weak_clay)
    ends_in_front = is_above(passive[-1].bottom, active[-1].bottom)
    return Diagram(given, strips, "front_layers" if ends_in_front else "layers")


def _cuts(given: Waterfront, active: Sequence[Line], passive: Sequence[Line], tie_level: Ref | None) -> list[Expr]:
    """Return the levels between the strips, from the top down. Of two that are one, the first named here stays."""
    named = [given.top_level, given.seabed_level, tie_level, given.front_level, given.water_behind]
    ends = [line.bottom for line in (*active, *passive)]
    zeros = [line.zero_level() for line in active]
    foot = max(value_of(active[-1].bottom), value_of(passive[-1].bottom))
    cuts: dict[float, Expr] = {}
    for level in (*named, *ends, *_dynamic_levels(given), *zeros):
        if level is not None:
            height = value_of(level)
            if height >= foot - SAME_LEVEL and all(abs(height - other) > SAME_LEVEL for other in cuts):
                cuts[height] = level
    return [cuts[height] for height in sorted(cuts, reverse=True)]


def _shaken_sea(given: Waterfront) -> Ref | None:
    """Return the level of the sea, if its dynamic pressure acts."""
    sea = given.front_level
    if sea is None or not given.seismic_coefficient.value or not is_above(sea, given.seabed_level):
        return None
    return sea if given.dynamic_water else None


def _dynamic_levels(given: Waterfront) -> Iterator[Expr]:
    sea = _shaken_sea(given)
    if sea is None:
        return
    for count in range(1, MAX_DYNAMIC_STRIPS + 1):
        level = sea - count * given.dynamic_step
        if not is_above(level, given.seabed_level):
            return
        yield level
    given.refuse("dynamic_step", f"cuts the water into more than {MAX_DYNAMIC_STRIPS} strips", "Make it longer.")


def _line_between(lines: Sequence[Line], upper: Expr, lower: Expr) -> Line:
    middle = (value_of(upper) + value_of(lower)) / 2
    return next((line for line in lines if value_of(line.bottom) < middle), lines[-1])


def _clipped(line: Line, cut: Expr, level: Ref) -> Expr:
    """Return the active pressure at a recorded level, which stands for the `cut`. Soil cannot pull."""
    zero = line.zero_level()
    if zero is not None and abs(value_of(zero) - value_of(cut)) <= SAME_LEVEL:
        return lift(0)
    pressure = line.at(level)
    return maximum(pressure, 0) if holds(pressure < 0) else pressure


def _water_at(sheet: Sheet, given: Waterfront, z: Ref, n: int, *, is_buried: bool) -> _Water:
    z_r = given.residual_level
    z_l = given.front_level
    residual = None
    if z_r is not None and z_l is not None and is_above(z_r, z_l) and is_above(z_r, z):
        head = z_r - maximum(z, z_l)
        residual = sheet.step("residual_pressure", "p_w", given.water_unit_weight * head, "tf/m^2", n=n)
    sea = _shaken_sea(given)
    if sea is None or is_buried or not is_above(sea, z):
        return _Water(residual)
    depths = (sea - given.seabed_level) * (sea - z)
    westergaard = lift(7) / 8 * given.seismic_coefficient * given.water_unit_weight * sqrt(depths)
    return _Water(residual, sheet.step("dynamic_pressure", "p_dw", westergaard, "tf/m^2", n=n))


def _with_water(earth: Ref, water: _Water) -> Expr:
    load: Expr = earth
    for pressure in water:
        if pressure is not None:
            load = load + pressure
    return load
