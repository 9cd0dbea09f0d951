from ...kit import IIJIMA_1964, Inputs, Sheet, group, method, number, optional, ranges
from ...mechanics.columns import sway_stiffness
from ._first_order import doubt_large_displacement


class SheetPile(Inputs):
    youngs_modulus = number("E", "kgf/cm^2", usual=ranges.YOUNGS_MODULUS)
    second_moment_per_width = number("I", "cm^4/m", usual=ranges.WALL_SECOND_MOMENT)
    length = number("l", "m", usual=ranges.PILE_LENGTH)
    displacement = number("Y", "cm", usual=ranges.DISPLACEMENT_LIMIT)
    width = number("B", "m", usual=ranges.STRUCTURE_SIZE)


class Given(Inputs):
    wall_resistance = number("R_w", "tf", default=0, signed="resisting", usual=ranges.FORCE)
    pile_count = number("n", whole=True, at_least=1, usual=ranges.COUNT)
    pile_resistance = number("R_1", "tf", usual=ranges.PILE_HORIZONTAL_FORCE)
    horizontal_load = optional(number("H", "tf", usual=ranges.FORCE))
    sheet_pile = optional(group(SheetPile))


@method(IIJIMA_1964.at("§5 I ii b"))
def summed_resistance(sheet: Sheet, given: Given) -> None:
    """Horizontal resistance of a wall, its piles and its sheet pile, added together."""
    parts = given.wall_resistance + sheet.step("pile_group_resistance", "R_p", given.pile_count * given.pile_resistance)
    if (wall := given.sheet_pile) is not None:
        doubt_large_displacement(sheet, wall.displacement, wall.length.value)
        stiffness = sway_stiffness(wall.youngs_modulus, wall.second_moment_per_width, wall.length, "free")
        p = sheet.step("sheet_unit_resistance", "p", stiffness * wall.displacement)
        parts += sheet.step("sheet_resistance", "R_s", p * wall.width)
    R = sheet.step("total_resistance", "R", parts)
    if given.horizontal_load is not None:
        sheet.check("safety", sheet.step("safety_factor", "F", R / given.horizontal_load) >= 1)
