"""Signs that a circular slip has missed the worst circle, or that its ground is not what was meant."""

from ...kit import Ref, Sheet, holds
from ...record.steps import Solution
from ...solvers.slices import Circle
from ...solvers.slip_search import WAYS, Searched
from ._slip_inputs import Given

# The two faces of a symmetrical bank differ by less than this share, even on a grid that is a little off centre.
MAX_FACE_DIFFERENCE = 0.01
# Factors within this share of each other are equal but for floating-point error.
_EQUAL = 1e-6
# A region whose top is lower than this, in metres, lies well below the datum.
_BELOW_DATUM = -1.0


def doubt_regions(sheet: Sheet, given: Given) -> None:
    """Doubt a weight that has lost its buoyancy already, and a cohesion that grows from a level nobody chose."""
    water = given.water
    for region in given.regions:
        if water is not None and any(holds(point.level < water.front_level) for point in region.points):
            region.doubt_if_buoyed(sheet, water.unit_weight)
        else:
            region.doubt_if_buoyed(sheet, None)
        gradient = region.cohesion_gradient
        if gradient is None or not gradient.value or region.has("cohesion_level") or region.rigid:
            continue
        if max(level for _, level in region.outline()) < _BELOW_DATUM:
            sheet.doubt("grows_from_datum", gradient)


def doubt_narrow_search(sheet: Sheet, search: Solution, worst: Circle[Ref]) -> None:
    """Say which way to widen a search, or the drawn ground, beyond which the factor goes on falling."""
    found: Searched = search.solved.details
    if found.wider:
        F_out = sheet.solved("outside_safety_factor", "F_out", search, "")
        for ways, about in zip(WAYS, worst, strict=True):
            for way in ways:
                if way in found.wider:
                    sheet.doubt(f"search_{way}", about, factor=F_out)
    elif found.is_on_border:
        sheet.warn("on_border")
    for border in found.borders:
        sheet.doubt(f"ground_{border}", worst.radius)


def doubt_landward_slip(sheet: Sheet, given: Given, solution: Solution, F: Ref) -> None:
    """Record the factor of a slip the other way if it is the lower, and doubt it unless it is known to be enough."""
    landward = solution.solved.values.get("landward_safety_factor")
    if landward is None or landward >= F.value * (1 - _EQUAL):
        return
    F_land = sheet.solved("landward_safety_factor", "F_land", solution, "")
    if given.required_safety is None:
        matters = landward < F.value * (1 - MAX_FACE_DIFFERENCE)
    else:
        matters = holds(F_land < given.required_safety)
    if matters:
        sheet.doubt("slides_landward", F, landward=F_land)
