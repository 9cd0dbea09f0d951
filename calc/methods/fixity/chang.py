from ...kit import IIJIMA_1964, Inputs, Sheet, choice, customary, holds, maximum, method, number, ranges, root, rows
from ...mechanics.long_pile import characteristic_value, first_fixed_depth, sway_factor
from ._shared import Embedded

# Our own limit on the factor between the stiffness of the column and that of the pile that it stands for.
MAX_STIFFNESS_ERROR = 2


class Pile(Inputs):
    free_length = number("h", "m", at_least=0, usual=ranges.FREE_LENGTH)


class Given(Embedded):
    diameter = number("D", "m", usual=ranges.PILE_DIAMETER)
    head = choice("fixed", "free", default="fixed")
    rule = choice("first_fixed_point", "inverse_beta", "equal_stiffness", default="first_fixed_point")
    minimum_ratio = customary(number("α", default=0, at_least=0, usual=ranges.SHARE), 0, 0.35)
    piles = rows(Pile)


@method(IIJIMA_1964.at("§3 iii"))
def chang(sheet: Sheet, given: Given) -> None:
    """Virtual fixed points of long elastic piles in uniform soil, by Chang's solution."""
    E_s = sheet.step("soil_modulus", "E_s", given.subgrade_modulus * given.diameter, "kgf/cm^2")
    β = sheet.step("beta", "β", characteristic_value(E_s, given.youngs_modulus, given.second_moment))
    d_β = sheet.step("inverse_beta", "d_β", 1 / β)
    α = given.minimum_ratio
    for i, pile in enumerate(given.piles, 1):
        h = pile.free_length
        d_0 = sheet.step("first_fixed_depth", "d_0", first_fixed_depth(β, h, given.head), i=i)
        if h.value:
            sheet.step("first_fixed_ratio", "α_0", d_0 / h, i=i)
        else:
            sheet.absent("no_free_length", "first_fixed_ratio", i=i)
        d_e = sheet.step("equal_stiffness_depth", "d_e", root(sway_factor(β, h, given.head), 3) / β - h, i=i)
        by_rule = {"first_fixed_point": d_0, "inverse_beta": d_β, "equal_stiffness": d_e}[given.rule]
        d = sheet.step("depth", "d", maximum(α * h, by_rule) if α.value else by_rule, i=i)
        l = sheet.step("column_length", "l", h + d, i=i)
        κ = sheet.step("stiffness_ratio", "κ", ((h + d_e) / l) ** 3, i=i)
        if holds(κ < 1 / MAX_STIFFNESS_ERROR):
            sheet.doubt("soft_column", d, ratio=κ)
        elif holds(κ > MAX_STIFFNESS_ERROR):
            sheet.warn("stiff_column", κ)  # The customary 1/β gives this wherever the free length is very short.
