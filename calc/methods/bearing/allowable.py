from ...kit import (
    IIJIMA_1964,
    Inputs,
    Sheet,
    choice,
    holds,
    least,
    method,
    minimum,
    number,
    optional,
    ranges,
    rows,
    total,
    word,
)

# Our own limit on the mean of the estimates, as a multiple of the lowest.
MAX_MEAN_OVER_LOWEST = 1.5


class Estimate(Inputs):
    name = word()
    capacity = number("R", "tf", usual=ranges.PILE_FORCE)


class Limit(Inputs):
    name = word()
    load = number("P", "tf", usual=ranges.PILE_FORCE)
    safety_factor = number("F_l", usual=ranges.SAFETY_FACTOR)


class Given(Inputs):
    estimates = rows(Estimate, most=20)
    combine = choice("minimum", "mean", default="minimum")
    safety_factor = number("F", default=1.5, usual=ranges.SAFETY_FACTOR)
    limits = rows(Limit, "j", fewest=0, most=20)
    vertical_load = optional(number("V", "tf", usual=ranges.PILE_FORCE))


@method(IIJIMA_1964.at("§4 iii a–c"))
def allowable(sheet: Sheet, given: Given) -> None:
    """Allowable capacity of a pile from several estimates of its ultimate capacity, and any limits on its load."""
    R = [estimate.capacity for estimate in given.estimates]
    R_min = sheet.step("lowest_estimate", "R_min", least(R))
    R_m = sheet.step("mean_estimate", "R_m", total(R) / len(R))
    R_u = sheet.step("ultimate_capacity", "R_u", R_min if given.combine == "minimum" else R_m)
    if given.combine == "mean" and holds(R_u > MAX_MEAN_OVER_LOWEST * R_min):
        sheet.doubt("scattered_estimates", R_u, lowest=R_min)
    R_F = sheet.allowed("allowable_from_ultimate", "R_F", R_u / given.safety_factor)
    R_l = [
        sheet.allowed("allowable_from_limit", "R_l", limit.load / limit.safety_factor, j=j)
        for j, limit in enumerate(given.limits, 1)
    ]
    R_a = sheet.allowed("allowable_capacity", "R_a", minimum(R_F, *R_l) if R_l else R_F)
    if given.vertical_load is not None:
        sheet.step("achieved_safety_factor", "F_s", R_u / given.vertical_load)
        sheet.check("load", given.vertical_load <= R_a)
