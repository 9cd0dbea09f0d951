"""Elastic stresses in a section whose concrete takes no tension."""

from functools import cached_property
from typing import NamedTuple

from ...kit import Expr, Ref, Sheet, holds, sqrt
from ...solvers.concrete_section import cracked_axis
from ._section import Bent, Forces, Section, bend
from ._shared import STRESS, LoadSheet

SECOND_MOMENT = "mm^4"


class Transformed(NamedTuple):
    """A section that acts as a whole, in terms of concrete. Its centroid is measured from the top."""

    area: Ref
    centroid: Ref
    second_moment: Ref


class Cracked(NamedTuple):
    """The stresses about a neutral axis within the section. `moment` is about that axis."""

    axis: Ref
    second_moment: Ref
    moment: Expr

    def concrete_stress(self) -> Expr:
        """The compression at the compressed face."""
        return self.moment * self.axis / self.second_moment

    def tension(self, n: Ref, depth: Ref) -> Expr:
        """The tension in bars at a depth."""
        return n * self.moment * (depth - self.axis) / self.second_moment

    def compression(self, n: Ref, depth: Ref) -> Expr:
        """The compression in bars at a depth."""
        return n * self.moment * (self.axis - depth) / self.second_moment


class Uncracked(NamedTuple):
    """The stresses in a section that is wholly compressed or wholly stretched. `moment` is about its centroid."""

    section: Transformed
    centroid_depth: Expr
    axial_force: Ref
    moment: Ref

    def concrete_stress(self) -> Expr:
        """The compression at the more compressed face, as if it were of concrete."""
        return self.axial_force / self.section.area + self._bending(self.centroid_depth)

    def stress_below(self, distance: Expr) -> Expr:
        """The compression at a distance beyond the centroid, as if in concrete."""
        return self.axial_force / self.section.area - self._bending(distance)

    def tension(self, n: Ref, depth: Ref) -> Expr:
        """The tension in bars at a depth."""
        return n * (self._bending(depth - self.centroid_depth) - self.axial_force / self.section.area)

    def compression(self, n: Ref, depth: Ref) -> Expr:
        """The compression in bars at a depth."""
        return n * (self.axial_force / self.section.area + self._bending(self.centroid_depth - depth))

    def _bending(self, distance: Expr) -> Expr:
        return abs(self.moment) * distance / self.section.second_moment


class ElasticSection:
    """A section with its modular ratio. A transformed section is recorded when a load first needs it."""

    def __init__(self, sheet: Sheet, section: Section, n: Ref) -> None:
        self._sheet = sheet
        self._section = section
        self.n = n

    def bend(self, line: LoadSheet, load: Forces) -> tuple[Bent, Ref]:
        """Record the tension face, and return the bent section with the moment about its centroid."""
        M_g = load.moment
        N = load.axial_force
        if N.value:
            y_g = self._whole.centroid if N.value > 0 else self._bars_centroid
            M_g = line.step("centroid_moment", "M_g", load.moment + N * (y_g - self._section.height / 2))
        return bend(line, self._section, load, M_g), M_g

    def under_axial_force(self, line: LoadSheet, bent: Bent, load: Forces, M_g: Ref) -> Cracked | Uncracked:
        """Record the state of the section under a load with an axial force."""
        N = load.axial_force
        if uncracked := self._uncracked(line, bent, N, M_g):
            line.absent("wholly_compressed" if N.value > 0 else "wholly_stretched", "neutral_axis")
            return uncracked
        layers = [layer for layer in (bent.tension, bent.compression) if layer]
        sign = 1 if bent.stretches_bottom else -1
        x = line.solved_axis(cracked_axis, (bent.width, bent.height), layers, self.n, (load.moment, N), sign)
        I = line.step("second_moment", "I", second_moment_about(bent, self.n, x), SECOND_MOMENT)
        M = load.moment if bent.stretches_bottom else -load.moment
        return Cracked(x, I, line.step("axis_moment", "M_x", M + N * (x - bent.height / 2)))

    def _uncracked(self, line: LoadSheet, bent: Bent, N: Ref, M_g: Ref) -> Uncracked | None:
        """Try the section as a whole, which stands if the stress keeps its sign from face to face."""
        if N.value < 0 and bent.compression is None:
            return None
        section = self._whole if N.value > 0 else self._bars
        above: Expr = section.centroid
        below: Expr = bent.height - section.centroid
        if not bent.stretches_bottom:
            above, below = below, above
        state = Uncracked(section, above, N, M_g)
        if N.value > 0:
            stands = line.step("trial_stress", "σ_0", state.stress_below(below), STRESS) >= 0
        else:
            stands = line.step("trial_stress", "σ_0", state.concrete_stress(), STRESS) <= 0
        return state if holds(stands) else None

    def _layers(self) -> list[tuple[Ref, Expr]]:
        """The area of each face's bars, and their depth below the top."""
        _, h, bottom, top = self._section
        layers: list[tuple[Ref, Expr]] = []
        if bottom:
            layers.append((bottom.area, h - bottom.distance))
        if top:
            layers.append((top.area, top.distance))
        return layers

    def _steel_area(self) -> Expr:
        return _added([A for A, _ in self._layers()])

    def _steel_moment(self) -> Expr:
        return _added([A * y for A, y in self._layers()])

    def _steel_second_moment(self, centroid: Ref) -> Expr:
        return self.n * _added([A * (y - centroid) ** 2 for A, y in self._layers()])

    @cached_property
    def _whole(self) -> Transformed:
        b, h, *_ = self._section
        step = self._sheet.step
        A = step("whole_area", "A_g", b * h + self.n * self._steel_area(), "mm^2")
        y = step("whole_centroid", "y_g", (b * h**2 / 2 + self.n * self._steel_moment()) / A, "mm")
        concrete = b * (y**3 + (h - y) ** 3) / 3
        I = step("whole_second_moment", "I_g", concrete + self._steel_second_moment(y), SECOND_MOMENT)
        return Transformed(A, y, I)

    @cached_property
    def _bars_centroid(self) -> Ref:
        layers = self._layers()
        centroid = layers[0][1] if len(layers) == 1 else self._steel_moment() / self._steel_area()
        return self._sheet.step("bars_centroid", "y_r", centroid, "mm")

    @cached_property
    def _bars(self) -> Transformed:
        y = self._bars_centroid
        A = self._sheet.step("bars_area", "A_r", self.n * self._steel_area(), "mm^2")
        I = self._sheet.step("bars_second_moment", "I_r", self._steel_second_moment(y), SECOND_MOMENT)
        return Transformed(A, y, I)


def _added(terms: list[Expr]) -> Expr:
    """The terms written out one by one, since two faces are too few for a Σ."""
    return sum(terms[1:], terms[0])


def bending_axis(bent: Bent, n: Ref) -> Expr:
    """The depth of the neutral axis in pure bending."""
    layers = [layer for layer in (bent.tension, bent.compression) if layer]
    t = n * _added([layer.area for layer in layers]) / bent.width
    return sqrt(t**2 + 2 * n * _added([layer.area * layer.depth for layer in layers]) / bent.width) - t


def second_moment_about(bent: Bent, n: Ref, x: Ref) -> Expr:
    """The second moment of the cracked section about an axis at the depth x."""
    I = bent.width * x**3 / 3 + n * bent.tension.area * (bent.tension.depth - x) ** 2
    if bent.compression is None:
        return I
    return I + n * bent.compression.area * (x - bent.compression.depth) ** 2
