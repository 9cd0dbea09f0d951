"""The width of the cracks under service loads."""

from ...kit import Ref, Sheet, constant, holds, measure, plain
from ._elastic import SECOND_MOMENT, Cracked, ElasticSection, Uncracked, bending_axis, second_moment_about
from ._limit_inputs import Given, ServiceLoad
from ._section import Bent, Section, bar_diameter, bar_spacing, outer_depth
from ._shared import STRESS, Checks, LoadSheet

# The limit on the crack width is recalled to grow with the cover only up to this.
MAX_COVER = constant("100 mm")


def verify_cracks(sheet: Sheet, checks: Checks, given: Given, section: Section) -> None:
    """Record the crack width on the tension face of each service load, and its check."""
    n = sheet.step("modular_ratio", "n", given.youngs_modulus / given.concrete_modulus)
    k_2 = sheet.step("quality_factor", "k_2", measure(15 / (plain(given.concrete_strength, STRESS) + 20) + 0.7))
    elastic = ElasticSection(sheet, section, n)
    for j, load in enumerate(given.service_loads, 1):
        bent, σ_se = _steel_stress(LoadSheet(sheet, checks, "j", j, "service_", "e"), elastic, load)
        if holds(σ_se > given.yield_stress):
            sheet.warn("yields_in_service", σ_se)
        _verify_width(LoadSheet(sheet, checks, "j", j), given, bent, σ_se, k_2)


def _steel_stress(line: LoadSheet, section: ElasticSection, load: ServiceLoad) -> tuple[Bent, Ref]:
    n = section.n
    bent, M_g = section.bend(line, load)
    state: Cracked | Uncracked
    if load.axial_force.value:
        state = section.under_axial_force(line, bent, load, M_g)
    else:
        x = line.step("neutral_axis", "x", bending_axis(bent, n), "mm")
        I = line.step("second_moment", "I", second_moment_about(bent, n, x), SECOND_MOMENT)
        state = Cracked(x, I, abs(load.moment))
    return bent, line.step("steel_stress", "σ_s", state.tension(n, outer_depth(line, bent)), STRESS)


def _verify_width(line: LoadSheet, given: Given, bent: Bent, σ_se: Ref, k_2: Ref) -> None:
    outermost = bent.tension_rows[0]
    φ = line.step("bar_diameter", "φ", bar_diameter(outermost.size), "mm")
    e_o = line.step("outer_distance", "e_o", outermost.distance, "mm")
    c = line.step("cover", "c", e_o - φ / 2, "mm")
    if holds(c > MAX_COVER):
        line.sheet.warn("deep_cover", c)
    c_s = line.step("bar_spacing", "c_s", bar_spacing(bent.width, outermost), "mm")
    m = line.sheet.count("row_count", "m", len(bent.tension_rows), **line.index)
    k_3 = line.step("row_factor", "k_3", 5 * (m + 2) / (7 * m + 8))
    # The factor for the surface of the bars is 1, since they are deformed.
    width = 1.1 * k_2 * k_3 * (4 * c + 0.7 * (c_s - φ)) * (σ_se / given.youngs_modulus + given.shrinkage_strain)
    w = line.step("crack_width", "w", width if σ_se.value > 0 else 0, "mm")
    w_a = line.step("allowable_crack_width", "w_a", given.crack_limit_ratio * c, "mm")
    line.step("crack_ratio", "ψ_cr", w / w_a)
    line.check("crack", w <= w_a)
