from ...kit import CURRENT_PRACTICE, Sheet, method
from ._cracks import verify_cracks
from ._limit_inputs import Given
from ._section import bend, record_section, steel_ratio
from ._shared import Checks, LoadSheet
from ._shear import Shear, record_stirrups
from ._ultimate import balanced_steel_ratio, record_materials, verify_bending


@method(CURRENT_PRACTICE)
def limit_state(sheet: Sheet, given: Given) -> None:
    """Capacity in bending and shear, amount of steel and crack width of a rectangular reinforced-concrete section."""
    section = record_section(sheet, given)
    materials = record_materials(sheet, given)
    p_b = balanced_steel_ratio(sheet, given, materials)
    stirrups = record_stirrups(sheet, given)
    shear = Shear(sheet, given, materials, stirrups) if given.has_shear() else None
    checks = Checks()
    for k, load in enumerate(given.loads, 1):
        line = LoadSheet(sheet, checks, "k", k)
        bent = bend(line, section, load, load.moment)
        verify_bending(line, given, materials, bent, load)
        p = steel_ratio(line, bent)
        line.check("least_steel", p >= given.least_steel_ratio)
        line.check("most_steel", p <= given.balanced_fraction * p_b)
        if shear:
            shear.verify(line, bent, load, p)
    if given.service_loads:
        verify_cracks(sheet, checks, given, section)
    checks.record(sheet, "bending", "least_moment", "least_steel", "most_steel", "shear", "web", "crack")
