from ...kit import IIJIMA_1964, Sheet, method, number, ranges, sqrt
from ...mechanics.earth_pressure import passive_coefficient
from ...solvers.embedment import okabe_depth
from ._shared import PileInSoil, review_rigid_pile


class Given(PileInSoil):
    friction_angle = number("φ", "deg", at_most="45 deg", usual=ranges.FRICTION_ANGLE)


@method(IIJIMA_1964.at("§4 vi"))
def okabe(sheet: Sheet, given: Given) -> None:
    """Embedment of a pile in sand, by Okabe's formula."""
    h = given.free_length
    C_0 = sheet.step("passive_coefficient", "C_0", passive_coefficient(given.friction_angle))
    C = sheet.step("active_coefficient", "C", 1 / C_0)
    K = sheet.step("resistance_gradient", "K", given.unit_weight * (C_0 - C))
    P = sheet.step("line_load", "P", given.horizontal_load / given.diameter)
    X_0 = sheet.solved("rotation_depth", "X_0", sheet.solve(okabe_depth, K, P, h), "m")
    n = sheet.step("length_ratio", "n", 5 * (30 * h + 35 * X_0) / (4 * (15 * h + 8 * X_0)))
    Y_0 = sheet.step("lower_length", "Y_0", X_0 / n)
    l_r = sheet.required("required_embedment", "l_r", X_0 + Y_0)
    review_rigid_pile(sheet, given, l_r)
    sheet.step("peak_pressure", "p_1", 2 * K * X_0 / (3 * sqrt(3)))
    sheet.step("toe_pressure", "p_t", K * (X_0 + Y_0))
    if given.embedment is not None:
        sheet.check("embedment", given.embedment >= l_r)
