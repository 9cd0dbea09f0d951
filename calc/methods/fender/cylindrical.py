from ...kit import IIJIMA_1964, Sheet, customary, holds, method, number, ranges, sqrt
from ._shared import SingleFender, check_reaction

# The usual bore is half the diameter, and the line ends where it closes. Our own limit leaves a margin over that.
MAX_COMPRESSION_RATIO = 0.55


class Given(SingleFender):
    diameter = number("D", "m", usual=ranges.FENDER_HEIGHT)
    spring_modulus = customary(
        number("K_0", "tf/m^2", default="65 tf/m^2", default_remark="dated_rubber", usual=ranges.FENDER_MODULUS),
        "60 tf/m^2",
        "70 tf/m^2",
    )
    compression_ratio = number("ε", default=0.5, below=1, usual=ranges.SHARE)


@method(IIJIMA_1964.at("§2 iii a"))
def cylindrical(sheet: Sheet, given: Given) -> None:
    """Length and reaction of a hollow cylindrical rubber fender."""
    E, K = given.energy, given.spring_modulus
    δ = sheet.step("compression", "δ", given.compression_ratio * given.diameter)
    if holds(δ > MAX_COMPRESSION_RATIO * given.diameter):
        sheet.doubt("bore_closed", δ)
    l = sheet.required("length", "l", 2 * E / (K * δ**2))
    P = sheet.step("reaction", "P", K * l * δ)
    E_c = sheet.step("energy_capacity", "E_c", P * δ / 2)
    sheet.step("working_reaction", "P_w", sqrt(2 * E * K * l))
    sheet.check("energy", E <= E_c)
    check_reaction(sheet, given, P)
