"""The forces of the strips, and their moments about the tie, summed from the top down."""

from typing import NamedTuple

from ...kit import Expr, Ref, Sheet
from ...mechanics.soil_segments import is_above
from ._strips import Diagram, Strip


class Sum(NamedTuple):
    """A force, and its moment about the tie, in which what lies above the tie counts negative."""

    force: Expr
    moment: Expr


class Above(NamedTuple):
    """The load and the resistance above a level. None stands for nothing."""

    load: Sum | None
    resistance: Sum | None

    @property
    def net(self) -> Sum | None:
        """The load less the resistance."""
        if self.load is None or self.resistance is None:
            return self.load
        return Sum(self.load.force - self.resistance.force, self.load.moment - self.resistance.moment)


def _trapezoid(upper: Ref, lower: Ref, height: Ref) -> Expr:
    return (upper + lower) / 2 * height


def moment_about_foot(upper: Expr, lower: Expr, height: Expr) -> Expr:
    """Return the moment of a trapezoid of pressure about its lower end."""
    return (2 * upper + lower) / 6 * height**2


def _added(before: Sum | None, force: Expr, moment: Expr) -> Sum:
    if before is None:
        return Sum(force, moment)
    return Sum(before.force + force, before.moment + moment)


class Sums:
    """Records the sums as far down as they are asked for, since a wall ends long before its layers do."""

    def __init__(self, sheet: Sheet, diagram: Diagram, tie_level: Ref) -> None:
        self._sheet = sheet
        self._diagram = diagram
        self._tie_level = tie_level
        self._sums = [Above(None, None)]

    def through(self, count: int) -> Above:
        """Return the sums of the first `count` strips."""
        for strip in self._diagram.strips[len(self._sums) - 1 : count]:
            before = self._sums[-1]
            load = self._record(strip, "load", "a", strip.p_t, strip.p_b, before.load)
            resistance = None
            if strip.is_buried:
                resistance = self._record(strip, "resistance", "p", strip.r_t, strip.r_b, before.resistance)
            self._sums.append(Above(load, resistance))
        return self._sums[count]

    def _record(self, strip: Strip, name: str, mark: str, upper: Ref, lower: Ref, before: Sum | None) -> Sum:
        sheet = self._sheet
        n = strip.n
        P = sheet.step(f"strip_{name}", f"ΔP_{mark}", _trapezoid(upper, lower, strip.h), "tf/m", n=n)
        moment = P * (self._tie_level - strip.bottom) - moment_about_foot(upper, lower, strip.h)
        M = sheet.step(f"strip_{name}_moment", f"ΔM_{mark}", moment, "tf*m/m", n=n)
        summed = _added(before, P, M)
        return Sum(
            sheet.step(f"summed_{name}", f"P_{mark}", summed.force, "tf/m", n=n),
            sheet.step(f"summed_{name}_moment", f"M_{mark}", summed.moment, "tf*m/m", n=n),
        )

    def above(self, level: Ref, what: str, name: str, mark: str) -> Above:
        """Return the sums down to a level. Within a strip, its depth and pressures there are steps after `name`."""
        strip = self._diagram.strip_at(level, what)
        if not is_above(level, strip.bottom):
            return self.through(strip.n)
        sheet = self._sheet
        before = self.through(strip.n - 1)
        x = sheet.step(f"{name}_depth", f"x_{mark}", strip.top - level, "m")
        p = sheet.step(f"{name}_load", f"p_{mark}", strip.p_t + (strip.p_b - strip.p_t) * (x / strip.h), "tf/m^2")
        load = self._with_part(before.load, strip.p_t, p, x, level)
        if not strip.is_buried:
            return Above(load, None)
        resisting = strip.r_t + (strip.r_b - strip.r_t) * (x / strip.h)
        r = sheet.step(f"{name}_resistance", f"r_{mark}", resisting, "tf/m^2")
        return Above(load, self._with_part(before.resistance, strip.r_t, r, x, level))

    def _with_part(self, before: Sum | None, upper: Ref, lower: Ref, x: Ref, level: Ref) -> Sum:
        force = _trapezoid(upper, lower, x)
        summed = _added(before, force, force * (self._tie_level - level))
        return Sum(summed.force, summed.moment - moment_about_foot(upper, lower, x))
