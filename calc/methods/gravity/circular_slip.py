from ...kit import GENERAL_THEORY, Ref, Sheet, cos, method, sin, tan, total
from ...mechanics.polygons import distance
from ...record.steps import Solution
from ...solvers.slices import Circle, Inadmissible, Section
from ...solvers.slip import Sliced, bishop_factor, slip_slices, weakest_slice
from ...solvers.slip_search import Searched, worst_circle
from ._slip_doubts import doubt_landward_slip, doubt_narrow_search, doubt_regions
from ._slip_inputs import Given, section_of

# Below this divisor m_α, Bishop's method is commonly held to be unreliable.
MIN_M_ALPHA = 0.2


@method(GENERAL_THEORY)
def circular_slip(sheet: Sheet, given: Given) -> None:
    """Safety against a circular slip by the method of slices, for one circle or the worst of a search."""
    section = section_of(given)
    is_bishop = given.slice_method == "bishop"
    doubt_regions(sheet, given)
    search = None
    try:
        if given.has("search"):
            search = _search(sheet, given, section)
            circle = _worst_of(sheet, given, search)
        else:
            circle = _given(sheet, given)
        slicing = sheet.solve(slip_slices, section, circle, given.slices, is_bishop, name="slicing")
    except Inadmissible as reason:
        given.refuse("search" if given.has("search") else "circle", f"it {reason.cause}", reason.mend)
    sliced: Sliced = slicing.solved.details
    frictions = _geometry(sheet, given, slicing)
    _keep_slices(sheet, sliced)
    M_d = _driving_moment(sheet, given, slicing, circle)

    if is_bishop:
        balance = sheet.solve(bishop_factor, section, circle, given.slices, M_d, name="balance")
        F = sheet.solved("safety_factor", "F", balance, "")
        for m in range(1, len(sliced.bands) + 1):
            sheet.solved("band_strength", "T", balance, "tf/m", m=m)
        sheet.step("resisting_moment", "M_r", F * M_d, "tf*m/m")
    else:
        strengths = _strengths(sheet, slicing, frictions)
        M_r = sheet.step("resisting_moment", "M_r", circle.radius * total(strengths), "tf*m/m")
        F = sheet.step("safety_factor", "F", M_r / M_d)

    if F.value > 0:
        weakest = sheet.solve(weakest_slice, section, circle, given.slices, F, name="weakest")
        α = sheet.solved("weakest_angle", "α_w", weakest, "deg")
        φ = given.regions[weakest.solved.details].friction_angle
        m_α = sheet.step("least_m_alpha", "m_α", cos(α) + sin(α) * tan(φ) / F)
        if is_bishop and m_α.value < MIN_M_ALPHA:
            # The divisor inflates friction where the arc climbs out of the ground. Elsewhere it does little harm.
            if α.value < 0 and φ.value:
                sheet.doubt("steep_exit", F, divisor=m_α)
            else:
                sheet.warn("small_m_alpha", m_α)
    else:
        sheet.absent("no_strength", "least_m_alpha")
    doubt_landward_slip(sheet, given, search or slicing, F)
    if given.required_safety is not None:
        sheet.check(given.failure if given.has("failure") else "slip", F >= given.required_safety)


def _given(sheet: Sheet, given: Given) -> Circle[Ref]:
    return Circle(
        sheet.step("centre_x", "x_c", given.circle.x),
        sheet.level("centre_level", "z_c", given.circle.level),
        sheet.step("radius", "R", given.circle.radius),
    )


def _search(sheet: Sheet, given: Given, section: Section[Ref]) -> Solution:
    centres = given.search.centres
    rule, sizes = given.search.rule()
    grid = [(centres.from_x, centres.to_x, centres.columns), (centres.from_level, centres.to_level, centres.rows)]
    is_bishop = given.slice_method == "bishop"
    is_bearing = given.has("failure") and given.failure == "bearing"
    return sheet.solve(worst_circle, section, grid, rule, sizes, given.slices, is_bishop, is_bearing, name="searching")


def _worst_of(sheet: Sheet, given: Given, search: Solution) -> Circle[Ref]:
    rule, sizes = given.search.rule()
    found: Searched = search.solved.details
    x_c = sheet.solved("centre_x", "x_c", search, "m")
    z_c = sheet.solved("centre_level", "z_c", search, "m", is_level=True)
    if rule == "through":
        R = sheet.rounded("radius", "R", distance((sizes[0], sizes[1]), (x_c, z_c)), toward="up")
    else:
        R = sheet.step("radius", "R", sizes[found.size] if rule == "radii" else z_c - sizes[found.size])
    doubt_narrow_search(sheet, search, Circle(x_c, z_c, R))
    for place, (name, unit) in enumerate((("grid_x", "m"), ("grid_level", "m"), ("grid_factor", ""))):
        sheet.series(name, (centre[place] for centre in found.centres), unit)
    return Circle(x_c, z_c, R)


def _geometry(sheet: Sheet, given: Given, slicing: Solution) -> list[Ref]:
    """Record the ends of the mass and the size of each band, and return the friction angle at its base."""
    sliced: Sliced = slicing.solved.details
    frictions = []
    sheet.solved("exit_x", "x_A", slicing, "m")
    sheet.solved("entry_x", "x_B", slicing, "m")
    for m, (_, region) in enumerate(sliced.bands, 1):
        sheet.solved("band_end", "x_e", slicing, "m", m=m)
        sheet.solved("band_angle", "α", slicing, "deg", m=m)
        sheet.solved("band_length", "l", slicing, "m", m=m)
        sheet.solved("band_weight", "W", slicing, "tf/m", m=m)
        sheet.solved("band_effective_weight", "W′", slicing, "tf/m", m=m)
        frictions.append(sheet.step("band_friction", "φ_b", given.regions[region].friction_angle, "deg", m=m))
    return frictions


def _keep_slices(sheet: Sheet, sliced: Sliced) -> None:
    slices = sliced.slices
    sheet.series("slice_border", slices.borders, "m")
    sheet.series("slice_top", sliced.surface, "m")
    sheet.series("slice_angle", slices.angle, "deg")
    sheet.series("slice_length", slices.length, "m")
    sheet.series("slice_region", slices.region + 1, "")
    sheet.series("slice_cohesion", slices.cohesion, "tf/m^2")
    sheet.series("slice_weight", slices.weight, "tf/m")
    sheet.series("slice_effective_weight", slices.effective_weight, "tf/m")
    sheet.series("slice_moment", slices.weight_moment, "tf*m/m")


def _driving_moment(sheet: Sheet, given: Given, slicing: Solution, circle: Circle[Ref]) -> Ref:
    sliced: Sliced = slicing.solved.details
    bands = range(1, len(sliced.bands) + 1)
    k = given.seismic_coefficient
    moment = total(sheet.solved("band_moment", "M_w", slicing, "tf*m/m", m=m) for m in bands)
    if k.value:
        moment += k * total(sheet.solved("band_inertia", "M_k", slicing, "tf*m/m", m=m) for m in bands)
    if loads := [given.loads[n] for n in sliced.loads]:
        moment += total(load.horizontal_load * (circle.level - load.level) for load in loads)
    for n, load in enumerate(given.loads):
        if n not in sliced.loads:
            sheet.warn("off_the_mass", load.horizontal_load)
    M_d = sheet.step("driving_moment", "M_d", moment, "tf*m/m")
    if M_d.value <= 0:
        given.refuse("regions", "no moment drives the mass seaward", "Check the loads, and any adopted value.")
    return M_d


def _strengths(sheet: Sheet, slicing: Solution, frictions: list[Ref]) -> list[Ref]:
    """Record the strength of each band's base, by the modified Fellenius method."""
    strengths = []
    for m, φ in enumerate(frictions, 1):
        C = sheet.solved("band_cohesion", "C", slicing, "tf/m", m=m)
        N = sheet.solved("band_normal", "N", slicing, "tf/m", m=m)
        strengths.append(sheet.step("band_strength", "T", C + N * tan(φ), m=m))
    return strengths
