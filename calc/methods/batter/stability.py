from ...kit import IIJIMA_1964, Inputs, Sheet, holds, method, number, pi, ranges, rows, total
from ...mechanics.friction_pile import MAX_ADHESION
from ...mechanics.rigid_base import sliding_resistance


class UpliftRow(Inputs):
    pile_count = number("n", whole=True, at_least=1, usual=ranges.COUNT)
    diameter = number("D", "m", usual=ranges.PILE_DIAMETER)
    clay_length = number("l", "m", usual=ranges.PILE_LENGTH)
    cohesion = number("c", "tf/m^2", at_least=0, usual=ranges.COHESION)
    arm = number("b", "m", usual=ranges.DISTANCE)


class Given(Inputs):
    horizontal_load = number("H", "tf", usual=ranges.FORCE)
    load_height = number("h", "m", usual=ranges.STRUCTURE_SIZE)
    vertical_load = number("W", "tf", usual=ranges.FORCE)
    vertical_load_arm = number("a", "m", usual=ranges.DISTANCE)
    friction_coefficient = number("f", usual=ranges.FRICTION_COEFFICIENT)
    uplift_rows = rows(UpliftRow, fewest=0, most=20)
    required_overturning_factor = number("F_oa", default=1, at_least=1, usual=ranges.SAFETY_FACTOR)
    required_sliding_factor = number("F_sa", default=1, at_least=1, usual=ranges.SAFETY_FACTOR)


@method(IIJIMA_1964.at("§5 II b"))
def stability(sheet: Sheet, given: Given) -> None:
    """Overturning and sliding of batter piles that stand on rock, as one rigid body."""
    H, W = given.horizontal_load, given.vertical_load
    moments = []
    for i, row in enumerate(given.uplift_rows, 1):
        if holds(row.cohesion > MAX_ADHESION):
            sheet.doubt("stiff_clay", row.cohesion)
        A = sheet.step("contact_area", "A", row.pile_count * pi * row.diameter * row.clay_length, i=i)
        moments.append(sheet.step("adhesion_force", "C", row.cohesion * A, i=i) * row.arm)
    M_w = sheet.step("weight_moment", "M_w", W * given.vertical_load_arm)
    M_r = sheet.step("resisting_moment", "M_r", M_w + total(moments) if moments else M_w)
    M_o = sheet.step("overturning_moment", "M_o", H * given.load_height)
    F_o = sheet.step("overturning_safety_factor", "F_o", M_r / M_o)
    sheet.check("overturning", F_o > given.required_overturning_factor)
    R = sheet.step("sliding_resistance", "R", sliding_resistance(given.friction_coefficient, W))
    F_s = sheet.step("sliding_safety_factor", "F_s", R / H)
    sheet.check("sliding", F_s > given.required_sliding_factor)
