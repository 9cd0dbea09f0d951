from ...kit import IIJIMA_1964, Sheet, holds, method, number, ranges
from ._shared import SingleFender, check_reaction

# Our own limit on K_e/K_f. It cannot exceed the share of the height that is compressed, which is about a half.
MAX_ENERGY_OVER_REACTION = 0.6


class Given(SingleFender):
    height = number("H_f", "m", usual=ranges.FENDER_HEIGHT)
    spring_modulus = number(
        "K_0", "tf/m^2", default="165 tf/m^2", default_remark="dated_rubber", usual=ranges.FENDER_MODULUS
    )
    energy_coefficient = number("K_e", default=0.155, default_remark="dated_rubber", usual=ranges.FENDER_COEFFICIENT)
    reaction_coefficient = number("K_f", default=0.46, default_remark="dated_rubber", usual=ranges.FENDER_COEFFICIENT)


@method(IIJIMA_1964.at("§2 iii b"))
def v_type(sheet: Sheet, given: Given) -> None:
    """Length and reaction of a V-type rubber fender."""
    E, H, K, K_e = given.energy, given.height, given.spring_modulus, given.energy_coefficient
    L = sheet.required("length", "L", E / (K_e * K * H**2))
    R = sheet.step("reaction", "R", given.reaction_coefficient * K * H * L)
    E_c = sheet.step("energy_capacity", "E_c", K_e * K * H**2 * L)
    if holds(K_e > MAX_ENERGY_OVER_REACTION * given.reaction_coefficient):
        sheet.doubt("too_much_energy", K_e, reaction=given.reaction_coefficient)
    sheet.check("energy", E <= E_c)
    check_reaction(sheet, given, R)
