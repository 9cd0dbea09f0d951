from ...kit import IIJIMA_1964, Sheet, method, number, optional, ranges, sqrt
from ._shared import Impact, in_series


class Given(Impact):
    structure_stiffness = number("C_d", "tf/m", usual=ranges.STIFFNESS)
    fender_stiffness = optional(number("C_f", "tf/m", usual=ranges.STIFFNESS))
    allowable_load = optional(number("F_a", "tf", usual=ranges.FORCE))


@method(IIJIMA_1964.at("§2 iii c"))
def springs(sheet: Sheet, given: Given) -> None:
    """Impact force with hull, fender and structure as springs in series."""
    E_0, C_d, C_f, C_h = given.total_energy, given.structure_stiffness, given.fender_stiffness, given.hull_stiffness
    E = sheet.step("energy", "E", given.energy_factor * E_0)
    C_1 = sheet.step("berth_stiffness", "C_1", in_series(C_d, C_f))
    C_3 = sheet.step("combined_stiffness", "C_3", in_series(C_1, C_h))
    # Iijima (1964), §2 iii c, eqs. (vii) and (viii), for a structure without mass.
    F = sheet.step("impact_force", "F", sqrt(2 * E * C_3))
    for part, letter, C in (("structure", "d", C_d), ("hull", "h", C_h), ("fender", "f", C_f)):
        if C is not None:
            y = sheet.step(f"{part}_deflection", f"y_{letter}", F / C)
            absorbed = sheet.step(f"{part}_energy", f"E_{letter}", C * y**2 / 2)
            sheet.step(f"{part}_share", f"α_{letter}", absorbed / E_0, "%")
    if given.allowable_load is not None:
        sheet.check("impact", F <= given.allowable_load)
