from ...kit import (
    IIJIMA_1964,
    Expr,
    Inputs,
    Sheet,
    least,
    method,
    number,
    optional,
    ranges,
    root,
    rows,
    sometimes,
    word,
)
from ...mechanics.columns import column_factor
from ...mechanics.long_pile import free_head_moment_arm, sway_factor
from ._shared import Elastic


class Support(Inputs):
    name = word()
    fixity_depth = optional(number("d", "m", at_least=0, usual=ranges.FREE_LENGTH))
    beta = sometimes(number("β", "1/m", usual=ranges.PILE_CHARACTERISTIC_VALUE))

    def validate(self) -> None:
        self.need_one_of("fixity_depth", "beta")


class Given(Elastic):
    section_modulus = number("Z", "cm^3", usual=ranges.SECTION_MODULUS)
    free_length = number("h", "m", usual=ranges.FREE_LENGTH)
    allowable_stress = number("σ", "kgf/cm^2", usual=ranges.STRENGTH)
    displacement = optional(number("δ", "cm", usual=ranges.DISPLACEMENT_LIMIT))
    supports = rows(Support, most=30)


@method(IIJIMA_1964.at("§4 vii"))
def correction(sheet: Sheet, given: Given) -> None:
    """How far the head of a driven pile may be pulled into place, under several assumptions about its support."""
    h, Z, σ = given.free_length, given.section_modulus, given.allowable_stress
    stiffness = column_factor("free") * given.youngs_modulus * given.second_moment
    limits = []
    for i, support in enumerate(given.supports, 1):
        arm: Expr
        if support.fixity_depth is None:
            β = support.beta
            flexibility = sway_factor(β, h, "free") / (stiffness * β**3)
            arm = free_head_moment_arm(β, h)
        else:
            arm = h + support.fixity_depth
            flexibility = arm**3 / stiffness
        f = sheet.step("flexibility", "f", flexibility, "cm/kgf", i=i)
        m = sheet.step("moment_arm", "m", arm, "m", i=i)
        sheet.step("equivalent_length", "l_e", root(stiffness * f, 3), i=i)
        s_H = sheet.step("stress_per_load", "s_H", m / Z, "1/cm^2", i=i)
        s_δ = sheet.step("stress_per_displacement", "s_δ", s_H / f, "kgf/cm^3", i=i)
        sheet.allowed("allowable_load", "H_a", σ / s_H, i=i)
        limits.append(sheet.allowed("allowable_displacement", "δ_a", σ / s_δ, "cm", i=i))
        if given.displacement is not None:
            σ_δ = sheet.step("correction_stress", "σ_δ", s_δ * given.displacement, "kgf/cm^2", i=i)
            sheet.check("stress", σ_δ <= σ, i=i)
    sheet.step("displacement_limit", "δ_lim", least(limits), "cm")
