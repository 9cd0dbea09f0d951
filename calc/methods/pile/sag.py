from ...kit import IIJIMA_1964, Inputs, Sheet, cos, greatest, holds, method, number, optional, ranges, rows, sin
from ._shared import Elastic

# A standing cantilever buckles under its own weight when w l³/EI reaches this (Greenhill).
SELF_WEIGHT_BUCKLING = 7.837
# Our own limit on the weight along the pile over that weight. Beyond it, the sag grows by more than a quarter.
MAX_BUCKLING_SHARE = 0.2


class RakedPile(Inputs):
    rake = number("θ", "deg", at_least=0, at_most="45 deg", usual=ranges.RAKE)
    length = number("l", "m", usual=ranges.PILE_LENGTH)


class Given(Elastic):
    section_modulus = optional(number("Z", "cm^3", usual=ranges.SECTION_MODULUS))
    weight_per_length = number("w", "kgf/m", usual=ranges.PILE_WEIGHT_PER_LENGTH)
    piles = rows(RakedPile, most=200)


@method(IIJIMA_1964.at("§4 vii c"))
def sag(sheet: Sheet, given: Given) -> None:
    """Sag of raked piles under their own weight, before the deck holds them."""
    E, I = given.youngs_modulus, given.second_moment
    sags = []
    for i, pile in enumerate(given.piles, 1):
        l = pile.length
        p = sheet.step("transverse_load", "p", given.weight_per_length * sin(pile.rake), "kgf/m", i=i)
        if holds(given.weight_per_length * cos(pile.rake) * l**3 > MAX_BUCKLING_SHARE * SELF_WEIGHT_BUCKLING * E * I):
            sheet.doubt("own_weight_buckles", l)
        # The paper prints p l³/8EI, but all its figures follow l⁴.
        sags.append(sheet.step("sag", "f", p * l**4 / (8 * E * I), "cm", i=i))
        M = sheet.step("moment", "M", p * l**2 / 2, i=i)
        if given.section_modulus is not None:
            sheet.step("bending_stress", "σ", M / given.section_modulus, "kgf/cm^2", i=i)
    sheet.step("max_sag", "f_max", greatest(sags), "cm")
