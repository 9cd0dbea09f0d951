"""The cyclic strength of a sand from its N-value, and what becomes of its constants if it liquefies."""

from ...kit import Expr, Ref, Sheet, choose, constant, holds, lift, log10, maximum, sqrt
from ._screening import Grading
from ._site import Given

# A soil with a mean grain size of this or more is gravelly.
GRAVEL = constant("2 mm")
# The strength rises steeply above this corrected N-value.
DENSE = 14


def _per_cent(figure: int) -> Expr:
    return constant(f"{figure} %")


def record_strength(sheet: Sheet, given: Given, grading: Grading, N: Ref, σ_e: Ref, j: int) -> Ref:
    """Record the steps from the N-value, under the effective stress `σ_e`, to the strength ratio R, and return it."""
    corrected = constant("170 kN/m^2") * N / (σ_e + constant("70 kN/m^2"))
    N_1 = sheet.step("overburden_n_value", "N_1", corrected, j=j)
    N_a = sheet.step("corrected_n_value", "N_a", _for_grading(sheet, given, grading, N_1, j), j=j)

    root = 0.0882 * sqrt(N_a / 1.7)
    loose = 0.0882 * sqrt((0.85 * N_a + 2.1) / 1.7) if given.edition == "2017" else root
    dense = root + constant("1.6e-6") * (N_a - DENSE) ** 4.5
    R_L = sheet.step("triaxial_strength", "R_L", choose(N_a < DENSE, loose, dense), j=j)

    factor = lift(1)
    if given.motion == "type_2":
        factor = choose(R_L <= 0.1, 1, choose(R_L <= 0.4, 3.3 * R_L + 0.67, 2))
    c_w = sheet.step("motion_factor", "c_w", factor, j=j)
    return sheet.step("strength_ratio", "R", c_w * R_L, j=j)


def _for_grading(sheet: Sheet, given: Given, grading: Grading, N_1: Ref, j: int) -> Expr:
    """Return the N-value corrected for the size of a gravel's grains, or for a sand's fines."""
    FC, _, D_50, _ = grading
    if D_50 is not None and holds(D_50 >= GRAVEL):
        return (1 - 0.36 * log10(D_50 / GRAVEL)) * N_1

    assert FC is not None
    is_clean = FC < _per_cent(10)
    if given.edition == "2017":
        silty = choose(FC < _per_cent(40), (FC + _per_cent(20)) / _per_cent(30), (FC - _per_cent(16)) / _per_cent(12))
        c = sheet.step("fines_factor", "c_FC", choose(is_clean, 1, silty), j=j)
        return c * (N_1 + 2.47) - 2.47
    silty = choose(FC < _per_cent(60), (FC + _per_cent(40)) / _per_cent(50), FC / _per_cent(20) - 1)
    c_1 = sheet.step("fines_factor", "c_FC", choose(is_clean, 1, silty), j=j)
    c_2 = sheet.step("fines_increment", "ΔN", maximum(FC - _per_cent(10), 0) / _per_cent(18), j=j)
    return c_1 * N_1 + c_2


def reduction_factor(F_L: Ref, R: Ref, x: Ref) -> Expr:
    """Return the factor on the constants of a soil at the depth `x`."""
    third = lift(1) / 3
    two_thirds = lift(2) / 3
    is_shallow = x <= constant("10 m")
    is_weak = R <= 0.3
    severe = choose(is_shallow, choose(is_weak, 0, lift(1) / 6), third)
    moderate = choose(is_shallow, choose(is_weak, third, two_thirds), two_thirds)
    slight = choose(is_shallow, choose(is_weak, two_thirds, 1), 1)
    return choose(F_L <= third, severe, choose(F_L <= two_thirds, moderate, choose(F_L <= 1, slight, 1)))
