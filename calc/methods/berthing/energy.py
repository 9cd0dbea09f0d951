from ...kit import IIJIMA_1964, Sheet, method, number, optional, ranges
from ...mechanics.impact import eccentricity_factor
from ._shared import Approach


class Given(Approach):
    gyration_ratio = number("r/L", default=0.25, at_most=0.5, usual=ranges.SHARE)
    fixed_factor = optional(number("C_e", at_most=1, usual=ranges.SHARE))


@method(IIJIMA_1964.at("§2 ii"))
def energy(sheet: Sheet, given: Given) -> None:
    """Kinetic energy of a berthing ship, and the part that the berth must absorb."""
    E_0 = sheet.step("total_energy", "E_0", given.virtual_weight * given.velocity**2 / (2 * given.gravity))
    if given.fixed_factor is None:
        C_e = sheet.step("energy_factor", "C_e", eccentricity_factor(given.eccentricity_ratio, given.gyration_ratio))
    else:
        C_e = sheet.step("energy_factor", "C_e", given.fixed_factor)
    sheet.step("energy", "E", C_e * E_0)
