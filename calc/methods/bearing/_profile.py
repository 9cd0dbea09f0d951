"""How the capacity of a pile grows as its tip passes down through each layer."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...kit import Expr, Ref, Sheet, lift, maximum, minimum, value_of
from ._ground import Friction, LoadedLayer, PileInGround, record_friction
from ._tip import Factors, Tip, recorder, tip_factors


@dataclass(frozen=True)
class Reach:
    """The capacity rises from `R_t` at the top of a layer to `R_b` at its bottom.

    The tip gains `g` for each unit of depth, unless its pressure is fixed. The shaft takes nothing over the first
    `idle` of the layer, if there is such a length, and `b y + a y²` over a further y.
    """

    stratum: LoadedLayer
    friction: Friction
    factors: Factors
    idle: Ref | None
    a: Ref
    b: Ref
    g: Ref | None
    R_t: Ref
    R_b: Ref

    def capacity_at(self, below_top: float) -> float:
        """Return the capacity with the tip so far below the layer's top, in SI, for a figure."""
        working = max(0, below_top - (0 if self.idle is None else self.idle.value))
        tip_gain = 0 if self.g is None else self.g.value * below_top
        return self.R_t.value + tip_gain + value_of(_shaft(self.a, self.b, lift(working)))


def _shaft(a: Ref, b: Ref, length: Expr) -> Expr:
    return b * length + a * length**2


def record_profile(sheet: Sheet, given: PileInGround, strata: Sequence[LoadedLayer]) -> Iterator[Reach]:
    """Record the capacity at the top and the bottom of each layer, and how it grows between them."""
    U = given.perimeter
    z_0 = given.shaft_start
    above = lift(0)
    for stratum in strata:
        i = stratum.i
        t = stratum.t
        γ = stratum.γ
        friction = record_friction(sheet, given, stratum)
        K, μ = friction.K, friction.μ
        σ: Expr = stratum.σ
        length: Expr = t
        idle = None
        if z_0.value:
            idle = sheet.step("idle_length", "e", minimum(maximum(z_0 - stratum.z, 0), t), "m", i=i)
            σ = stratum.σ + γ * idle
            length = t - idle
        b = sheet.step("shaft_gain", "b", U * (friction.c_a + K * μ * σ), i=i)
        a = sheet.step("shaft_growth", "a", U * K * μ * γ / 2, i=i)
        ΔS = sheet.step("whole_layer_capacity", "ΔS", _shaft(a, b, length), i=i)
        S = sheet.step("shaft_above", "S", above, "tf", i=i)
        above = S + ΔS

        factors: Factors = {}
        top: Expr = S
        g = None
        if given.direction == "compression":
            factors = tip_factors(recorder(sheet, "layer_", i=i), given, stratum)
            q_t = sheet.step("top_pressure", "q_t", Tip(given, stratum, factors).pressure(stratum.σ), "tf/m^2", i=i)
            top += q_t * given.tip_area
            if factors:
                g = sheet.step("tip_gain", "g", factors["overburden_factor"] * γ * given.tip_area, i=i)
        R_t = sheet.step("top_capacity", "R_t", top, "tf", i=i)
        R_b = sheet.step("bottom_capacity", "R_b", R_t + ΔS if g is None else R_t + ΔS + g * t, i=i)
        yield Reach(stratum, friction, factors, idle, a, b, g, R_t, R_b)
