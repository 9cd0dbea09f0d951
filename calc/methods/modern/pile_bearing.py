from collections.abc import Mapping

from ...kit import (
    CURRENT_PRACTICE,
    Expr,
    Inputs,
    Ref,
    Sheet,
    choice,
    constant,
    maximum,
    method,
    minimum,
    number,
    pi,
    ranges,
    rows,
    sometimes,
    total,
    value_of,
)
from ...mechanics.bearing_layer import BearingLayer, PileTip, doubt_weak_neighbours
from ...mechanics.sections import round_area
from ._layers import Layer, layer_at, record_lengths, record_tops
from ._shared import Factors, Named, numbered, verify

STRESS = "tf/m^2"
# The defaults of a in the tip pressure a N, and of N_c in N_c c. Both are recalled practice, and unconfirmed.
SAND_TIP_COEFFICIENT = "300 kN/m^2"
CLAY_TIP_COEFFICIENT = 6


class Soil(Layer):
    soil = choice("sand", "clay")
    n_value = number("N", default=0, at_least=0, usual=ranges.N_VALUE)
    cohesion = sometimes(number("c", STRESS, at_least=0, usual=ranges.COHESION))

    def validate(self) -> None:
        self.need("n_value" if self.soil == "sand" else "cohesion", because=f"it sets the resistance of {self.soil}")


class Load(Factors, Named):
    axial_force = number("P", "tf", signed="pushing", usual=ranges.PILE_FORCE)


class Given(Inputs):
    diameter = number("D", "m", usual=ranges.PILE_DIAMETER)
    embedment = number("L_b", "m", usual=ranges.PILE_LENGTH)
    layers = rows(Soil, most=200)
    plug_ratio = number("η_p", at_most=1, usual=ranges.SHARE)
    tip_coefficient = number(
        "a", STRESS, default=SAND_TIP_COEFFICIENT, default_remark="unconfirmed", usual=ranges.TIP_RESISTANCE_PER_BLOW
    )
    shaft_coefficient = number(
        "b", STRESS, default="2 kN/m^2", at_least=0, default_remark="unconfirmed", usual=ranges.SHAFT_FRICTION_PER_BLOW
    )
    clay_tip_coefficient = number(
        "N_c", default=CLAY_TIP_COEFFICIENT, default_remark="unconfirmed", usual=ranges.BEARING_FACTOR
    )
    adhesion_limit = number(
        "c_a", STRESS, default="100 kN/m^2", at_least=0, default_remark="unconfirmed", usual=ranges.COHESION
    )
    n_limit = number("N_max", default=50, default_remark="unconfirmed", usual=ranges.N_VALUE_LIMIT)
    pile_weight = number("W", "tf", default=0, at_least=0, usual=ranges.PILE_WEIGHT)
    loads = rows(Load, "j", fewest=0)

    def tip_layer(self) -> int:
        """Return the number of the layer that holds the tip, and refuse a tip below the last."""
        if (tip := layer_at(numbered(self.layers), self.embedment)) is None:
            self.refuse("embedment", "below the last layer", "List the layers down to the tip.")
        return tip

    def validate(self) -> None:
        self.tip_layer()


@method(CURRENT_PRACTICE)
def pile_bearing(sheet: Sheet, given: Given) -> None:
    """Axial resistance of a driven pile from N-values and cohesions, verified with partial factors."""
    D, η = given.diameter, given.plug_ratio
    layers = numbered(given.layers)
    tip = given.tip_layer()
    tops = record_tops(sheet, layers)
    l = record_lengths(sheet, layers, tops, given.embedment)
    N = {
        i: sheet.step("layer_n_value", "N′", minimum(layer.n_value, given.n_limit), i=i) for i, layer in layers.items()
    }

    A_p = sheet.step("tip_area", "A_p", round_area(D), "m^2")
    if layers[tip].soil == "sand":
        N_p = _tip_n_value(sheet, given, tip, tops, l, N)
        R_p = sheet.step("tip_resistance", "R_p", η * given.tip_coefficient * N_p * A_p)
    else:
        sheet.absent("tip_in_clay", "mean_n_above_tip", "tip_n_value")
        R_p = sheet.step("tip_resistance", "R_p", η * given.clay_tip_coefficient * layers[tip].cohesion * A_p)

    shares = []
    for i, layer in layers.items():
        f = sheet.step("shaft_friction", "f", _friction(given, layer, N[i]), STRESS, i=i)
        shares.append(sheet.step("layer_resistance", "ΔR", pi * D * l[i] * f, i=i))
    R_f = sheet.step("shaft_resistance", "R_f", total(shares))
    R_c = sheet.step("push_resistance", "R_c", R_p + R_f)
    R_t = sheet.step("pull_resistance", "R_t", R_f + given.pile_weight)
    if not given.loads or any(load.axial_force.value > 0 for load in given.loads):
        tried = [BearingLayer(tops[i], value_of(η * _tip_pressure(given, layers[i], N[i]) * A_p)) for i in layers]
        doubt_weak_neighbours(sheet, PileTip(tip - 1, given.embedment, D.value, R_p), tried, R_c)
    for j, load in numbered(given.loads).items():
        P = load.axial_force
        verify(sheet, "bearing", load, abs(P), R_c if P.value >= 0 else R_t, "tf", j=j)


def _tip_pressure(given: Given, layer: Soil, N: Ref) -> Expr:
    """Return what a tip deep in this layer would bear.

    No default is read, since that would list it in the book as if it were used.
    """
    if layer.soil == "sand":
        if given.has("tip_coefficient"):
            return given.tip_coefficient * N
        return constant(SAND_TIP_COEFFICIENT) * N
    if given.has("clay_tip_coefficient"):
        return given.clay_tip_coefficient * layer.cohesion
    return CLAY_TIP_COEFFICIENT * layer.cohesion


def _friction(given: Given, layer: Soil, N: Ref) -> Expr:
    return given.shaft_coefficient * N if layer.soil == "sand" else minimum(layer.cohesion, given.adhesion_limit)


def _tip_n_value(
    sheet: Sheet, given: Given, tip: int, tops: Mapping[int, Ref], l: Mapping[int, Ref], N: Mapping[int, Ref]
) -> Ref:
    """Record the mean of the tip layer's N-value and that over four diameters above the tip."""
    L = given.embedment
    h = sheet.step("averaging_length", "l_N", minimum(4 * given.diameter, L), "m")
    w = {
        i: sheet.step("averaged_length", "w", maximum(minimum(l[i], tops[i] + l[i] + h - L), 0), "m", i=i)
        for i in range(1, tip + 1)
    }
    mean = sheet.step("mean_n_above_tip", "N̄", total(N[i] * w[i] for i in w) / h)
    return sheet.step("tip_n_value", "N_p", (N[tip] + mean) / 2)
