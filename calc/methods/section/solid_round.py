from ...kit import GENERAL_THEORY, Inputs, Sheet, method, number, optional, pi, ranges
from ...mechanics.sections import round_area, round_plastic_modulus, round_second_moment, section_modulus
from ._shared import record_outline, record_radius


class Given(Inputs):
    diameter = number("D", "cm", usual=ranges.SECTION_SIZE)
    unit_weight = optional(number("γ", "tf/m^3", usual=ranges.UNIT_WEIGHT))


@method(GENERAL_THEORY)
def solid_round(sheet: Sheet, given: Given) -> None:
    """Section properties of a solid round pile of timber or plain concrete."""
    D = given.diameter
    A = sheet.step("area", "A", round_area(D), "cm^2")
    I = sheet.step("second_moment", "I", round_second_moment(D), "cm^4")
    sheet.step("section_modulus", "Z", section_modulus(I, D), "cm^3")
    sheet.step("plastic_modulus", "Z_p", round_plastic_modulus(D), "cm^3")
    record_radius(sheet, I, A)
    if given.unit_weight is None:
        sheet.absent("no_unit_weight", "weight_per_length")
    else:
        sheet.step("weight_per_length", "w", given.unit_weight * A, "kgf/m")
    record_outline(sheet, pi * D, A)
