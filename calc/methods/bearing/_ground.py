"""A pile in layered ground: its inputs, and the friction of each layer on its shaft."""

from dataclasses import dataclass

from ...kit import Inputs, Ref, Sheet, choice, number, optional, ranges, rows, sin, sometimes, tan
from ...mechanics.soil_inputs import ON_BOUNDARY


class Layer(Inputs):
    thickness = number("t", "m", usual=ranges.LAYER_THICKNESS)
    unit_weight = number("γ", "tf/m^3", usual=ranges.EFFECTIVE_UNIT_WEIGHT)
    cohesion = number("c", "tf/m^2", default=0, at_least=0, usual=ranges.COHESION)
    friction_angle = number("φ", "deg", default=0, at_least=0, at_most="45 deg", usual=ranges.FRICTION_ANGLE)
    adhesion = optional(number("c_a", "tf/m^2", at_least=0, usual=ranges.COHESION))
    earth_pressure_coefficient = optional(number("K", at_least=0, usual=ranges.EARTH_PRESSURE_COEFFICIENT))
    friction_coefficient = optional(number("μ", at_least=0, usual=ranges.FRICTION_COEFFICIENT))
    tip_resistance = optional(number("q_g", "tf/m^2", at_least=0, usual=ranges.TIP_RESISTANCE))


class PileInGround(Inputs):
    formula = choice("dorr", "terzaghi_local", "terzaghi_general")
    layers = rows(Layer, most=50)
    unit_weights = choice("effective", "total", default="effective")
    tip_area = sometimes(number("A_p", "m^2", usual=ranges.TIP_AREA))
    perimeter = number("U", "m", usual=ranges.PILE_PERIMETER)
    diameter = optional(number("B", "m", usual=ranges.PILE_DIAMETER))
    tip_shape = choice("circle", "square", default="circle")
    surcharge = number("σ_0", "tf/m^2", default=0, at_least=0, usual=ranges.PRESSURE)
    shaft_start = number("z_0", "m", default=0, at_least=0, usual=ranges.DISTANCE)
    direction = choice("compression", "tension", default="compression")
    safety_factor = number("F", default=1.5, usual=ranges.SAFETY_FACTOR)

    def validate(self) -> None:
        if self.direction == "compression":
            self.need("tip_area", because="the tip bears in compression")

    def reaches(self, depth: Ref) -> bool:
        """Whether the layers go down as far as `depth`."""
        return depth.value <= sum(layer.thickness.value for layer in self.layers) + ON_BOUNDARY


@dataclass(frozen=True)
class Stratum:
    """Layer `i`, with the depth `z` and the overburden `σ` at its top."""

    i: int
    layer: Layer
    z: Ref
    σ: Ref
    t: Ref
    γ: Ref


@dataclass(frozen=True)
class Friction:
    """The shaft resistance is c_a + K μ σ."""

    c_a: Ref
    K: Ref
    μ: Ref


def record_strata(sheet: Sheet, given: PileInGround) -> list[Stratum]:
    """Record the depth and the overburden at the top of each layer."""
    strata: list[Stratum] = []
    for i, layer in enumerate(given.layers, 1):
        for key in Layer.fields():
            getattr(layer, key)  # a boring log is given whole, so what the pile does not reach is no cause for warning
        if strata:
            above = strata[-1]
            z = sheet.step("layer_top", "z_t", above.z + above.t, "m", i=i)
            σ = sheet.step("top_overburden", "σ_t", above.σ + above.γ * above.t, "tf/m^2", i=i)
        else:
            z = sheet.step("layer_top", "z_t", 0, "m", i=i)
            σ = sheet.step("top_overburden", "σ_t", given.surcharge, "tf/m^2", i=i)
        strata.append(Stratum(i, layer, z, σ, layer.thickness, layer.unit_weight))

    if given.unit_weights == "total":
        sheet.warn("no_buoyancy")
    if given.formula == "dorr":
        sheet.warn("recalled_formula")
    return strata


def record_friction(sheet: Sheet, given: PileInGround, stratum: Stratum) -> Friction:
    """Record the constants of a layer's shaft resistance, as given or else by the usual formulas."""
    layer = stratum.layer
    φ = stratum.layer.friction_angle
    i = stratum.i
    adhesion = layer.adhesion
    own_K, own_μ = layer.earth_pressure_coefficient, layer.friction_coefficient
    usual_K = 1 + tan(φ) ** 2 if given.formula == "dorr" else 1 - sin(φ)
    c_a = sheet.step("adhesion", "c_a", layer.cohesion if adhesion is None else adhesion, "tf/m^2", i=i)
    K = sheet.step("earth_pressure_coefficient", "K", usual_K if own_K is None else own_K, i=i)
    μ = sheet.step("friction_coefficient", "μ", tan(2 * φ / 3) if own_μ is None else own_μ, i=i)
    for own, used in ((own_K, K), (own_μ, μ)):
        if own is None and K.value * μ.value:
            sheet.warn("unconfirmed", used)
    return Friction(c_a, K, μ)
