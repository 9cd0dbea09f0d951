from ...kit import IIJIMA_1964, Sheet, method, number, ranges
from ...mechanics.earth_pressure import passive_coefficient, passive_pressure
from ...mechanics.rigid_pile import crest_pressure, may_be_rigid, rotation_depth, toe_pressure
from ...solvers.embedment import well_embedment
from ._shared import PileInSoil, review_rigid_pile


class Given(PileInSoil):
    friction_angle = number("φ", "deg", default="0 deg", at_least=0, at_most="45 deg", usual=ranges.FRICTION_ANGLE)
    cohesion = number("c", "tf/m^2", default="0 tf/m^2", at_least=0, usual=ranges.COHESION)
    safety_factor = number("F", default=1, usual=ranges.SAFETY_FACTOR)


@method(IIJIMA_1964.at("§4 iv b, vi"))
def well(sheet: Sheet, given: Given) -> None:
    """Embedment of a rigid pile, at which the crest of a parabolic pressure stays within the passive pressure."""
    H, h, D, γ, c = given.horizontal_load, given.free_length, given.diameter, given.unit_weight, given.cohesion
    F = given.safety_factor
    if F.value < 1:
        sheet.warn("below_one", F)  # Its usual range raises the doubt.
    K_p = sheet.step("passive_coefficient", "K_p", passive_coefficient(given.friction_angle))
    l_r = sheet.solved(
        "required_embedment", "l_r", sheet.solve(well_embedment, (H, h, D), (K_p, γ, c), F), "m", toward="up"
    )
    review_rigid_pile(sheet, given, l_r)

    l = l_r if given.embedment is None else given.embedment
    x_0 = sheet.step("rotation_depth", "x_0", rotation_depth(h, l))
    x_1 = sheet.step("peak_reaction_depth", "x_1", x_0 / 2)
    p_1 = sheet.step("peak_pressure", "p_1", crest_pressure(H, h, l, D))
    if may_be_rigid(l_r, D) and not may_be_rigid(l, D):
        sheet.doubt("pressure_of_long_pile", p_1, embedment=l)
    p_p = sheet.step("passive_pressure", "p_p", passive_pressure(K_p, γ * x_1, c))
    sheet.step("achieved_safety_factor", "F_s", p_p / p_1)
    sheet.step("toe_pressure", "p_t", toe_pressure(H, h, l, D))
    if given.embedment is not None:
        sheet.check("embedment", given.embedment >= l_r)
