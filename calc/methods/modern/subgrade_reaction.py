from ...kit import CURRENT_PRACTICE, Expr, Inputs, Sheet, method, number, ranges, rows, sometimes, total
from ...mechanics.long_pile import characteristic_value
from ...solvers.mean_subgrade import consistent_depth
from ._layers import Layer, record_lengths, record_tops
from ._shared import numbered

MODULUS = "tf/m^3"


class Soil(Layer):
    n_value = sometimes(number("N", at_least=0, usual=ranges.N_VALUE))
    subgrade_modulus = sometimes(number("k_0", MODULUS, at_least=0, usual=ranges.SUBGRADE_MODULUS))

    def validate(self) -> None:
        if not self.has("subgrade_modulus"):
            self.need("n_value", because="the layer has no `subgrade_modulus`")


class Given(Inputs):
    diameter = number("D", "m", usual=ranges.PILE_DIAMETER)
    second_moment = number("I", "cm^4", usual=ranges.PILE_SECOND_MOMENT)
    youngs_modulus = number(
        "E", "kgf/cm^2", default="2.0e5 N/mm^2", default_remark="unconfirmed", usual=ranges.YOUNGS_MODULUS
    )
    layers = rows(Soil, most=200)
    subgrade_coefficient = number(
        "a", MODULUS, default="1500 kN/m^3", default_remark="unconfirmed", usual=ranges.SUBGRADE_MODULUS_PER_BLOW
    )

    def modulus_of(self, layer: Soil) -> Expr:
        """Return a layer's subgrade modulus: as given, or else from its N-value."""
        return layer.subgrade_modulus if layer.has("subgrade_modulus") else self.subgrade_coefficient * layer.n_value


@method(CURRENT_PRACTICE)
def subgrade_reaction(sheet: Sheet, given: Given) -> None:
    """Lateral subgrade modulus of layered ground from N-values, and a pile's virtual fixed point."""
    D, E, I = given.diameter, given.youngs_modulus, given.second_moment
    layers = numbered(given.layers)
    k = {i: sheet.step("layer_modulus", "k", given.modulus_of(layer), MODULUS, i=i) for i, layer in layers.items()}
    tops = record_tops(sheet, layers)
    solution = sheet.solve(consistent_depth, [(layer.thickness, k[i]) for i, layer in layers.items()], E, I, D)
    z = sheet.solved("averaging_depth", "z", solution, "m")
    l = record_lengths(sheet, layers, tops, z)
    k_CH = sheet.step("subgrade_modulus", "k_CH", total(k[i] * l[i] for i in layers) / z, MODULUS)
    β = sheet.step("beta", "β", characteristic_value(k_CH * D, E, I))
    sheet.step("fixed_depth", "d", 1 / β)
    sheet.required("required_embedment", "L_req", 3 / β)
