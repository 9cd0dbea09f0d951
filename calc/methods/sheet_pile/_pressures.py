"""The earth pressure on each side, as straight lines. That of clay may be negative, and is cut off later."""

from typing import NamedTuple

from ...kit import Expr, Ref, maximum, value_of
from ...mechanics.earth_pressure import Wedge
from ...mechanics.soil_column import Segment, shaken_clay_pressure
from ...mechanics.soil_segments import is_above
from ._faces import FADING_DEPTH, Face, Soil


class Line(NamedTuple):
    """The pressure of a segment, or of its part, between two levels."""

    segment: Segment
    top: Expr
    bottom: Expr
    height: Expr
    p_t: Ref
    p_b: Ref

    def at(self, level: Expr) -> Expr:
        """Return the pressure at a level."""
        if not is_above(self.top, level):
            return self.p_t
        if not is_above(level, self.bottom):
            return self.p_b
        return self.p_b - (self.p_b - self.p_t) * ((level - self.bottom) / self.height)

    def zero_level(self) -> Expr | None:
        """Return the level at which the pressure changes sign, if it does."""
        if self.p_t.value * self.p_b.value >= 0:
            return None
        return self.bottom + self.height * (self.p_b / (self.p_b - self.p_t))

    def is_below_static(self, level: Expr) -> bool:
        """Whether clay presses less at a level than it would with no earthquake."""
        segment = self.segment
        stress = segment.bottom.σ_e.value - segment.γ_e.value * (value_of(level) - segment.bottom.z.value)
        static = stress - 2 * segment.layer.cohesion.value
        # A thousandth leaves room for figures that are carried as printed.
        return static - max(value_of(self.at(level)), 0) > stress / 1000


def pressure_lines(face: Face, first: int = 0) -> list[Line]:
    """Record the coefficient and the pressures of the segments that a face has so far, after the `first` of them."""
    return [line for soil in face.soils[first:] for line in _lines_of(face, soil)]


def _lines_of(face: Face, soil: Soil) -> list[Line]:
    column = face.column
    side = column.side
    segment = soil.segment
    if soil.θ is None or not segment.layer.is_clay:
        soil.refuse_if_unstable()
        wedge = Wedge(side.sign, segment.layer.friction_angle, soil.δ, θ=soil.θ)
        K = column.coefficient(segment, wedge)
        upper = column.pressure(segment, wedge, K, segment.top.σ_e)
        return [_line(face, segment, upper, column.pressure(segment, wedge, K, segment.bottom.σ_e))]
    side.sheet.absent("shaken_clay", side.name("coefficient"), **{side.letter: segment.i})
    if side.sign > 0 and not is_above(segment.top.z, face.seabed_level - FADING_DEPTH):
        c = segment.layer.cohesion
        return [_line(face, segment, segment.top.σ_e - 2 * c, segment.bottom.σ_e - 2 * c)]
    if side.sign > 0 and not is_above(segment.top.z, face.seabed_level):
        return _buried_clay_lines(face, segment, soil.θ)
    return [_line(face, segment, *column.clay_pressures(segment, soil.θ))]


def _line(face: Face, segment: Segment, upper: Expr, lower: Expr) -> Line:
    side = face.column.side
    p_t = side.step("top_pressure", "p_t", upper, segment.i, "tf/m^2")
    p_b = side.step("bottom_pressure", "p_b", lower, segment.i, "tf/m^2")
    return Line(segment, segment.top.z, segment.bottom.z, segment.h, p_t, p_b)


def _buried_clay_lines(face: Face, segment: Segment, θ: Ref) -> list[Line]:
    """Return the pressure of clay below the seabed, which passes from the seismic one there to the static one."""
    assert face.seabed is not None
    side = face.column.side
    i = segment.i
    c = segment.layer.cohesion
    z_s, _, σ_s = face.seabed
    z_10 = z_s - FADING_DEPTH
    ζ = face.column.clay_angle(segment, θ, σ_s, "seabed_clay_angle", "ζ_s")
    p_s = side.step("seabed_clay_pressure", "p_s", shaken_clay_pressure(σ_s, c, θ, ζ), i, "tf/m^2")
    p_10 = side.step("faded_clay_pressure", "p_f", maximum(p_s, σ_s + segment.γ_e * FADING_DEPTH - 2 * c), i, "tf/m^2")

    def fading(level: Ref) -> Expr:
        return p_s + (p_10 - p_s) * ((z_s - level) / FADING_DEPTH)

    top = segment.top
    bottom = segment.bottom
    if not is_above(z_10, bottom.z):
        return [_line(face, segment, fading(top.z), fading(bottom.z))]
    whole = _line(face, segment, fading(top.z), bottom.σ_e - 2 * c)
    static = bottom.σ_e - segment.γ_e * (z_10 - bottom.z) - 2 * c
    p_d = side.step("deep_clay_pressure", "p_d", static, i, "tf/m^2")
    return [
        whole._replace(bottom=z_10, height=top.z - z_10, p_b=p_10),
        whole._replace(top=z_10, height=z_10 - bottom.z, p_t=p_d),
    ]
