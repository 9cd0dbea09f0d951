from ...kit import WALL_DENSITY, Expr, Ref, Sheet, holds, listed, method, number, ranges, sqrt, value_of
from ._triangle import Triangle, TriangularWall, weight_ratio, with_samples_between

# The figure's curve runs to at least this share of the toe limit.
MIN_DRAWN_SHARE = 0.7


class Given(TriangularWall):
    required_overturning = number("k_o", default=1.2, at_least=1, usual=ranges.SAFETY_FACTOR)
    allowable_pressures = listed(number("Q", "tf/m^2", usual=ranges.BEARING_PRESSURE), "j", fewest=0, most=100)


@method(WALL_DENSITY.at("§2"))
def density_limits(sheet: Sheet, given: Given) -> None:
    """The greatest unit weight of a triangular wall that meets each condition of overturning and base pressure."""
    P, h, H, φ_2 = given.horizontal_load, given.load_height, given.height, given.backfill_unit_weight
    n = weight_ratio(sheet, given)
    # The equation numbers are those of the wall-density paper. The text at hand has n²P under the root in eqs. (8), (9)
    # and (21). It belongs outside, as the dimensions and the paper's own figures show.
    u = sheet.step("reference_unit_weight", "u", n**2 * P / (3 * h * H))
    φ_t = sheet.allowed("toe_limit", "φ_t", _limit(u, φ_2))  # Eq. (8), corrected.
    u_o = sheet.step("overturning_reference", "u_o", u / given.required_overturning)
    φ_o = sheet.allowed("overturning_limit", "φ_o", _limit(u_o, φ_2))  # Eq. (9), corrected.
    φ_m = sheet.allowed("middle_third_limit", "φ_m", sqrt(2 * u * φ_2) - φ_2)  # Eq. (10).
    Q_m = sheet.step("middle_third_pressure", "Q_m", H * sqrt(2 * u * φ_2))
    φ_u = sheet.step("uniform_unit_weight", "φ_u", (sqrt(u**2 + 8 * u * φ_2) - u) / 2 - φ_2)  # Eq. (21), corrected.
    K = sheet.step("uniform_ratio", "K", φ_u / φ_2)
    Q_u = sheet.step("uniform_pressure", "Q_u", H * (1 + K) * φ_2 / 2)
    limits = [φ_t, φ_o, φ_m, φ_u]
    for limit in limits:
        if limit.value < 0:
            sheet.warn("out_of_reach", limit)

    for j, Q in enumerate(given.allowable_pressures, 1):
        if holds(Q <= Q_m):
            # Eq. (16), with the resultant within the middle third.
            greatest = sqrt(u**2 + 2 * u * (φ_2 + Q / H)) - u - φ_2
        else:
            # Eq. (17), with the resultant beyond it.
            greatest = _limit(sheet.step("bearing_reference", "u_Q", u * Q / (Q + 2 * u * H), j=j), φ_2)
        # Both equations test only the toe, and no unit weight brings the pressure below the uniform one.
        if holds(Q < Q_u) or holds(greatest < 0):
            sheet.absent("no_unit_weight", "bearing_limit", j=j)
        else:
            limits.append(sheet.allowed("bearing_limit", "φ_Q", greatest, j=j))

    # The pressure has no bound at the toe limit, so the curve stops short of it.
    end = max((limit.value for limit in limits if holds(limit < φ_t)), default=0)
    end = max(end, MIN_DRAWN_SHARE * value_of(φ_t), 0)
    marked = (limit.value for limit in limits if 0 <= limit.value <= end)
    Triangle(given, n * P, h / n).keep_pressure_curves(sheet, with_samples_between([0, end, *marked]))


def _limit(v: Ref, φ_2: Ref) -> Expr:
    """Return the root φ_1 of (φ_1 + φ_2)² = 2v (φ_1 + 2φ_2)."""
    return v + sqrt(v**2 + 2 * v * φ_2) - φ_2
