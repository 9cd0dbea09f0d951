from ...kit import IIJIMA_1964, Inputs, Sheet, cos, customary, method, number, ranges


class Given(Inputs):
    horizontal_load = number("P", "tf", usual=ranges.FENDER_FORCE)
    friction_coefficient = customary(number("μ", default=0.65, usual=ranges.FRICTION_COEFFICIENT), 0.6, 0.7)
    berthing_angle = number("θ", "deg", default="0 deg", at_least=0, below="90 deg", usual=ranges.INCLINATION)


@method(IIJIMA_1964.at("§2 iii e"))
def friction(sheet: Sheet, given: Given) -> None:
    """Force along the face, from friction between hull and fender."""
    sheet.step(
        "longitudinal_load", "P_H", given.friction_coefficient * given.horizontal_load * cos(given.berthing_angle)
    )
