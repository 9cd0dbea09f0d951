from ...kit import IIJIMA_1964, Inputs, Sheet, method, number, ranges


class Given(Inputs):
    youngs_modulus = number("E", "tf/m^2", usual=ranges.YOUNGS_MODULUS)
    second_moment = number("I", "m^4", usual=ranges.HULL_SECOND_MOMENT)
    ship_length = number("L", "m", usual=ranges.SHIP_LENGTH)
    shape_factor = number("n", default=120, default_remark="unconfirmed_shape", usual=ranges.HULL_SHAPE_FACTOR)
    contact_factor = number("f", default=1, usual=ranges.CORRECTION_FACTOR)


@method(IIJIMA_1964.at("§2 iii c"))
def hull_stiffness(sheet: Sheet, given: Given) -> None:
    """Stiffness of the hull as a uniform beam bent in plan."""
    E, I, L = given.youngs_modulus, given.second_moment, given.ship_length
    C_b = sheet.step("beam_stiffness", "C_b", given.shape_factor * E * I / L**3)
    sheet.step("hull_stiffness", "C_h", given.contact_factor * C_b)
    if given.contact_factor.value != 1:
        sheet.warn("contact_factor", given.contact_factor)
