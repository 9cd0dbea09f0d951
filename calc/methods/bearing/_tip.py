"""The pressure that a layer bears under a pile's tip, by Dörr or by Terzaghi."""

from collections.abc import Callable
from dataclasses import dataclass

from ...kit import Expr, Ref, Sheet, atan, constant, cos, exp, lift, pi, sin, tan, value_of
from ._ground import PileInGround, Stratum

_45 = constant("45 deg")
_SYMBOLS_AND_UNITS = {
    "tip_friction_angle": ("φ′", "deg"),
    "tip_cohesion": ("c′", "tf/m^2"),
    "overburden_factor": ("N_q", None),
    "cohesion_factor": ("N_c", None),
    "weight_factor": ("N_γ", None),
}

Factors = dict[str, Expr]
Recorder = Callable[[str, Expr], Expr]


def recorder(sheet: Sheet, prefix: str = "", **index: int) -> Recorder:
    return lambda name, formula: sheet.step(
        prefix + name, _SYMBOLS_AND_UNITS[name][0], formula, _SYMBOLS_AND_UNITS[name][1], **index
    )


def tip_factors(record: Recorder, given: PileInGround, stratum: Stratum) -> Factors:
    """By their names. A layer whose tip resistance is given has none."""
    layer = stratum.layer
    if layer.tip_resistance is not None:
        return {}
    factors: Factors = {}

    def step(name: str, formula: Expr) -> Expr:
        factors[name] = record(name, formula)
        return factors[name]

    if given.formula == "dorr":
        step("overburden_factor", tan(_45 + layer.friction_angle / 2) ** 2)
        return factors
    is_local = given.formula == "terzaghi_local"
    φ = step("tip_friction_angle", atan(2 * tan(layer.friction_angle) / 3) if is_local else layer.friction_angle)
    step("tip_cohesion", 2 * layer.cohesion / 3 if is_local else layer.cohesion)
    if value_of(φ):
        N_q = step("overburden_factor", exp((3 * pi / 2 - φ) * tan(φ)) / (2 * cos(_45 + φ / 2) ** 2))
        step("cohesion_factor", (N_q - 1) / tan(φ))
        step("weight_factor", 2 * (N_q + 1) * tan(φ) / (1 + 0.4 * sin(4 * φ)))
    else:
        step("overburden_factor", lift(1))
        step("cohesion_factor", 3 * pi / 2 + 1)
        step("weight_factor", lift(0))
    return factors


@dataclass(frozen=True)
class Tip:
    given: PileInGround
    stratum: Stratum
    factors: Factors

    def pressure(self, overburden: Ref) -> Expr:
        given, factors = self.given, self.factors
        if "weight_factor" not in factors:
            return self.weightless_pressure(overburden)
        if given.diameter is None:
            given.refuse("diameter", "missing", "Add it: Terzaghi's formula needs the diameter or side of the tip.")
        shape = 0.3 if given.tip_shape == "circle" else 0.4
        return self.weightless_pressure(overburden) + shape * self.stratum.γ * given.diameter * factors["weight_factor"]

    def weightless_pressure(self, overburden: Ref) -> Expr:
        """All but Terzaghi's small term for the weight of the soil below the tip, which needs a diameter."""
        factors = self.factors
        if self.stratum.layer.tip_resistance is not None:
            return self.stratum.layer.tip_resistance
        if self.given.formula == "dorr":
            return factors["overburden_factor"] * overburden
        return 1.3 * factors["tip_cohesion"] * factors["cohesion_factor"] + overburden * factors["overburden_factor"]
