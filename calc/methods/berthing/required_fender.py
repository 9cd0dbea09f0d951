from ...kit import IIJIMA_1964, Expr, Ref, Sheet, holds, method, number, ranges
from ._shared import Impact


class Given(Impact):
    allowable_load = number("F_a", "tf", usual=ranges.FORCE)
    allowable_deflection = number("δ_a", "m", usual=ranges.DISPLACEMENT_LIMIT)


@method(IIJIMA_1964.at("§2 iii c"))
def required_fender(sheet: Sheet, given: Given) -> None:
    """The stiffest fender that keeps the impact within what the structure bears."""
    F_a, C_h = given.allowable_load, given.hull_stiffness
    C_d = sheet.step("structure_stiffness", "C_d", F_a / given.allowable_deflection)
    C_3 = sheet.allowed("combined_stiffness", "C_3", F_a**2 / (2 * given.energy_factor * given.total_energy))
    if C_h is not None and holds(C_h <= C_3):
        sheet.absent("hull_suffices", "berth_stiffness", "fender_stiffness")
        return
    C_1 = sheet.allowed("berth_stiffness", "C_1", C_3 if C_h is None else _remaining(C_3, C_h))
    if holds(C_d <= C_1):
        sheet.absent("structure_suffices", "fender_stiffness")
        return
    sheet.allowed("fender_stiffness", "C_f", _remaining(C_1, C_d))


def _remaining(combined: Ref, known: Ref) -> Expr:
    """Return the stiffness of the spring that gives `combined` in series with `known`."""
    return combined * known / (known - combined)
