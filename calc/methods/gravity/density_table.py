from ...kit import WALL_DENSITY, Sheet, holds, lift, listed, method, number, ranges, value_of
from ...mechanics.rigid_base import stands
from ._triangle import Triangle, TriangularWall, with_samples_between


class Given(TriangularWall):
    wall_unit_weights = listed(number("φ_1", "tf/m^3", at_least=0, usual=ranges.APPARENT_UNIT_WEIGHT), most=200)


@method(WALL_DENSITY.at("§2, §3"))
def density_table(sheet: Sheet, given: Given) -> None:
    """Width, overturning and base pressure of a triangular wall of equal sliding safety, for each unit weight."""
    wall = Triangle.recorded(sheet, given)
    standing = []
    for i, φ_1 in enumerate(given.wall_unit_weights, 1):
        L, _, l, e = wall.record_row(sheet, φ_1, i)
        sheet.step("overturning_safety", "F_o", l / wall.d, i=i)
        # The wall-density paper, eqs. (13) and (14) for 6e/L, and eq. (15) for L − 2e.
        sheet.step("eccentricity_ratio", "ε", 6 * e / L, i=i)
        sheet.step("effective_width", "L′", L - 2 * e, i=i)
        sheet.step("mean_pressure", "S_m", wall.W / L, i=i)
        if holds(stands(L, e)):
            standing.append(φ_1.value)

    wall.keep_pressure_curves(sheet, with_samples_between(standing))
    samples = with_samples_between(φ_1.value for φ_1 in given.wall_unit_weights)
    widths = [wall.width(lift(sample)) for sample in samples]
    sheet.series("curve_unit_weight", samples, "tf/m^3")
    sheet.series("curve_base_width", map(value_of, widths), "m")
    sheet.series("curve_area", (value_of(wall.area(L)) for L in widths), "m^2")
