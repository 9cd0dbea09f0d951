"""Every built-in check, on both sides of its limit.

Each limit is worked out here, from statics or from the formula of the method's source. The few that need a solver are
read from the record by name. None is found by searching for where the verdict changes.
"""

from collections.abc import Callable
from dataclasses import dataclass
from math import atan, exp, pi, sin, sqrt
from string import Template

import pytest

from keisansho.calc.running.method import method_names
from keisansho.reports.wording.words import Words
from support.books import calculated

# How far inside and outside its limit each check is tried.
MARGIN = 0.001


@dataclass(frozen=True)
class Limit:
    """The check `term` passes on `side` of the `value` that stands for `$x` in `given` or `adopt`."""

    method: str
    term: str
    given: str
    side: str
    value: float | Callable[[], float]
    adopt: str = ""
    # The verdict at the limit itself. None stands for a limit that is not known to the last digit.
    at_limit: bool | None = True

    def verdict(self, x):
        record = run(self.method, self.given, self.adopt, x)
        (check,) = (check for check in record.checks if check.term == self.term)
        return check.value


def run(method, given, adopt="", x=0.0):
    book = Template(f"chapters: [{{id: c, method: {method}, given: {{{given}}}, adopt: {{{adopt}}}}}]")
    return calculated(book.substitute(x=f"{x:.15g}")).record


def outline(*corners):
    return "[" + ", ".join(f"{{x: {x} m, level: {level} m}}" for x, level in corners) + "]"


def out_of_balance(method, term, given, result, balanced, unit, tolerance):
    """A result is adopted so far from the value that balances, to either side."""
    return [
        Limit(method, term, given, "below", tolerance, f"'{result}': '={balanced}[{unit}] {sign} $x[{unit}]'")
        for sign in "+-"
    ]


# In kN and m, E I is 400,000, and a bending stress of 140 N/mm² is reached at 700.
BEAM = "youngs_modulus: 200 GPa, second_moment: 0.002 m^4"
EI = 400_000
STRENGTH = "section_modulus: 0.005 m^3, allowable_stress: 140 MPa"
M_A = 700

PAIR = "horizontal_load: 100 kN, pairs: [{piles: [{rake: -30 deg}, {rake: 30 deg}]}]"
ON_ROCK = (
    "horizontal_load: $x kN, load_height: 10 m, vertical_load: 2000 kN, vertical_load_arm: 4 m, "
    "friction_coefficient: 0.5, required_overturning_factor: 1.2, required_sliding_factor: 1.25, "
    "uplift_rows: [{pile_count: 2, diameter: 0.5 m, clay_length: 10 m, cohesion: 10 kPa, arm: 6 m}]"
)
BATTER = [
    *out_of_balance("batter.coupled_piles", "vertical_balance", PAIR, "vertical_sum[1]", 0, "kN", 0.5),
    *out_of_balance("batter.coupled_piles", "horizontal_balance", PAIR, "horizontal_sum", 100, "kN", 0.5),
    Limit("batter.stability", "overturning", ON_ROCK, "below", (8000 + 600 * pi) / 12, at_limit=False),
    Limit("batter.stability", "sliding", ON_ROCK, "below", 0.5 * 2000 / 1.25, at_limit=False),
]

# The shaft gives 100 kN for each metre, and the tip 300 kN.
IN_CLAY = (
    "formula: terzaghi_general, tip_area: 0.3 m^2, perimeter: 2 m, safety_factor: 2.5, layers: [{thickness: 30 m, "
    "unit_weight: 7 kN/m^3, cohesion: 50 kPa, adhesion: 50 kPa, tip_resistance: 1000 kPa}]"
)
ESTIMATED = "vertical_load: $x kN, safety_factor: 2.5, estimates: [{name: a, capacity: 2000 kN}]"
BEARING = [
    Limit("bearing.allowable", "load", ESTIMATED, "below", 800),
    Limit(
        "bearing.allowable",
        "load",
        f"{ESTIMATED}, limits: [{{name: b, load: 1400 kN, safety_factor: 2}}]",
        "below",
        700,
    ),
    Limit("bearing.static", "capacity", f"{IN_CLAY}, embedment: 10 m, vertical_load: $x kN", "below", 1300 / 2.5),
    Limit("bearing.embedment", "capacity", f"{IN_CLAY}, vertical_load: 520 kN", "above", 10, "embedment: $x m"),
]

SPRINGS = (
    "total_energy: 200 kN*m, energy_factor: 0.5, structure_stiffness: 6000 kN/m, fender_stiffness: 3000 kN/m, "
    "allowable_load: $x kN"
)
# The fender is nearly level with the centre of gravity, so the ship only sways and yaws.
UPRIGHT = (
    "virtual_weight: 100000 kN, gravity: 10 m/s^2, displacement_weight: 80000 kN, velocity: 0.1 m/s, "
    "stiffness: 8000 kN/m, contact_height: 0.05 m, metacentric_height: 2 m, roll_radius: 8 m, "
    "eccentricity_ratio: 0.25, gyration_ratio: 0.25, model: rigid_body, allowable_load: $x kN"
)
BERTHING = [
    Limit("berthing.springs", "impact", SPRINGS, "above", sqrt(2 * 100 * 2000)),
    Limit("berthing.roll", "impact", UPRIGHT, "above", 0.1 * sqrt(10_000 * 8000 / 2), at_limit=None),
]

DOLPHIN = f"{BEAM}, {STRENGTH}, height: 10 m"
CANTILEVERS = f"{DOLPHIN}, pile_count: 4"
# A portal whose beam is as stiff as a column has 4/14 of P h at each foot, and sways by 5 P h³ / 84 E I.
PORTAL = f"{DOLPHIN}, frame_count: 1, bay_count: 1, span: 5 m, beam_inertia_ratio: 0.5"
PORTAL_LOAD = M_A / (10 * 4 / 14)
ENERGY = "berthing_energy: $x kN*m"
DOLPHINS = [
    Limit("dolphin.cantilever_piles", "stress", CANTILEVERS, "below", M_A / 10, "pile_load: $x kN"),
    Limit("dolphin.cantilever_piles", "energy", f"{CANTILEVERS}, {ENERGY}", "below", 4 * M_A**2 * 10 / (6 * EI)),
    Limit("dolphin.framed", "stress", PORTAL, "below", PORTAL_LOAD, "allowable_load: $x kN"),
    Limit("dolphin.framed", "energy", f"{PORTAL}, {ENERGY}", "below", PORTAL_LOAD**2 * 5000 / (84 * EI) / 2),
]

CYLINDER = "energy: 100 kN*m, diameter: 1 m, spring_modulus: 640 kPa"
V_TYPE = "energy: 100 kN*m, height: 0.5 m, spring_modulus: 1600 kPa"
CURVE = "points: [{compression: 0.1 m, reaction: 500 kN}, {compression: 0.3 m, reaction: 700 kN}]"
# At a compression of 0.3 m the first absorbs 72 kN·m, and the second 32.
GROUP = "energy: 104 kN*m, spring_modulus: 800 kPa, fenders: [{length: 2 m}, {length: 2 m, gap: 0.1 m}]"
REACTION = "allowable_load: $x kN"
FENDERS = [
    Limit("fender.cylindrical", "energy", CYLINDER, "above", 2 * 100 / (640 * 0.5**2), "length: $x m"),
    Limit("fender.cylindrical", "reaction", f"{CYLINDER}, {REACTION}", "above", 2 * 100 / 0.5),
    Limit("fender.v_type", "energy", V_TYPE, "above", 100 / (0.155 * 1600 * 0.5**2), "length: $x m"),
    Limit("fender.v_type", "reaction", f"{V_TYPE}, {REACTION}", "above", 0.46 * 100 / (0.155 * 0.5)),
    Limit("fender.curve", "energy", f"{CURVE}, energy: $x kN*m", "below", 25 + 120),
    Limit("fender.curve", "reaction", f"{CURVE}, energy: 80 kN*m, {REACTION}", "above", 600),
    Limit("fender.group", "compression", f"{GROUP}, allowable_compression: $x m", "above", 0.3),
]

BLOCK = (
    "load_x: 100 kN, load_point_x: 0, load_point_y: 0, rows: [{y: -2 m, x: [-2 m, 2 m], stiffness: 1000 kN/m}, "
    "{y: 2 m, x: [-2 m, 2 m], stiffness: 1000 kN/m}]"
)
# The simple moment and both end moments are 15 kN·m.
HINGED = "length: 6 m, pin_position: 3 m, point_loads: [{at: 3 m, force: 10 kN}]"
BENT = f"horizontal_load: 100 kN, members: [{{{BEAM}, length: 10 m, count: 2}}]"
SHARED = "rule: linear, piles: [{position: 1 m}, {position: 5 m}], point_loads: [{at: 3 m, force: 100 kN}]"
# The size of its reactions is 200 kN: the shear, and the moment over the height.
COLUMN = (
    "nodes: [{name: A, x: 0, y: 0}, {name: B, x: 0, y: 4 m}], supports: [{node: A, fixed: [x, y, rotation]}], "
    f"members: [{{name: m, start: A, end: B, area: 0.02 m^2, {BEAM}}}], "
    "load_cases: [{name: a, node_loads: [{node: B, force_x: 100 kN}]}]"
)
PIPE = "diameter: 0.6 m, thickness: 0.01 m, axial_force: 0"
PLASTIC = (
    "youngs_modulus: 200 GPa, yield_stress: 240 MPa, horizontal_load: $x kN, allowable_displacement: 0.05 m, "
    f"piles: [{{{PIPE}, length: 10 m}}, {{{PIPE}, length: 20 m}}]"
)
# The short pile carries this at its hinges. The long one then carries an eighth of it, and at its own hinges a half.
HINGE_SHEAR = 2 * 240_000 * (0.6**3 - 0.58**3) / 6 / 10
SWAY_STIFFNESS = 12 * 200e6 * pi * (0.6**4 - 0.58**4) / 64 / 10**3
SUMMED = "wall_resistance: 200 kN, pile_count: 6, pile_resistance: 50 kN, horizontal_load: $x kN"
FRAMES = [
    *out_of_balance("frame.block_rotation", "balance_x", BLOCK, "row_force[1]", 50, "kN", 0.5),
    *out_of_balance("frame.block_rotation", "balance_y", BLOCK, "line_force[1]", 0, "kN", 0.5),
    *out_of_balance("frame.pinned_member", "balance", HINGED, "pin_moment", 0, "kN*m", 0.005 * 45),
    *out_of_balance("frame.rigid_deck_bent", "balance", BENT, "total_shear", 100, "kN", 0.5),
    *out_of_balance("frame.vertical_sharing", "balance_force", SHARED, "total_axial_force", 100, "kN", 0.5),
    *out_of_balance("frame.vertical_sharing", "balance_moment", SHARED, "axial_force_moment", 300, "kN*m", 1.5),
    *out_of_balance("frame.plane", "balance", COLUMN, "total_load_y[1]", 0, "kN", 0.005 * 200),
    Limit("frame.plastic_bent", "first_hinge", PLASTIC, "below", HINGE_SHEAR * 9 / 8, at_limit=False),
    Limit("frame.plastic_bent", "collapse", PLASTIC, "below", HINGE_SHEAR * 3 / 2, at_limit=False),
    Limit("frame.plastic_bent", "limit", PLASTIC, "below", SWAY_STIFFNESS * 0.05 * 9 / 8, at_limit=False),
    Limit("frame.summed_resistance", "safety", SUMMED, "below", 500),
]

# The wall weighs 400 kN/m, and resists with 800 kN·m/m.
WALL = (
    "base_width: 4 m, base_level: 0, friction_coefficient: 0.6, required_sliding: 1.2, required_overturning: 1.25, "
    f"blocks: [{{name: a, unit_weight: 20 kN/m^3, points: {outline((0, 0), (4, 0), (4, 5), (0, 5))}}}]"
)
SEAWARD = f"{WALL}, loads: [{{name: b, horizontal_load: $x kN/m, level: 2 m}}]"
LANDWARD = SEAWARD.replace("$x", "-$x")
STRIP = "vertical_load: $x kN/m, horizontal_load: 0, effective_width: 4 m, unit_weight: 8 kN/m^3, cohesion: 50 kPa"
# The arc spans 120°, and a surcharge covers half of its chord, so F = 16 π c / 9 q.
SLIP = (
    "required_safety: 1.3, slices: 400, circle: {x: 0, level: 5 m, radius: 10 m}, "
    "surcharges: [{from_x: 0, to_x: 20 m, pressure: $x kPa}], regions: [{name: a, unit_weight: 16 kN/m^3, "
    f"cohesion: 20 kPa, points: {outline((-20, -10), (20, -10), (20, 0), (-20, 0))}}}]"
)
SLIP_PRESSURE = 16 * pi * 20 / (9 * 1.3)
GRAVITY = [
    Limit("gravity.stability", "sliding", SEAWARD, "below", 0.6 * 400 / 1.2),
    Limit("gravity.stability", "sliding", LANDWARD, "below", 0.6 * 400 / 1.2),
    Limit("gravity.stability", "overturning", SEAWARD, "below", 800 / 1.25 / 2),
    Limit("gravity.stability", "resultant", SEAWARD, "below", 400, at_limit=False),
    Limit("gravity.stability", "resultant", LANDWARD, "below", 400, at_limit=False),
    # A trapezium of pressure under the toe, and a triangle under the heel.
    Limit("gravity.stability", "pressure", f"{SEAWARD}, allowable_pressure: 160 kPa", "below", 80),
    Limit("gravity.stability", "pressure", f"{LANDWARD}, allowable_pressure: 400 kPa", "below", 800 / 3),
    Limit("gravity.bearing", "bearing", f"{STRIP}, required_safety: 1.5", "below", (2 + pi) * 50 * 4 / 1.5),
    Limit("gravity.circular_slip", "slip", SLIP, "below", SLIP_PRESSURE, at_limit=None),
    Limit(
        "gravity.circular_slip",
        "bearing",
        f"{SLIP}, failure: bearing, slice_method: bishop",
        "below",
        SLIP_PRESSURE,
        at_limit=None,
    ),
]

BETA = (16_000 * 0.8 / (4 * EI)) ** 0.25
LONG_PILE = f"{BEAM}, head: free, diameter: 0.8 m"
CHANG = f"{LONG_PILE}, subgrade_modulus: 16000 kN/m^3"
WINKLER = f"{LONG_PILE}, embedment: 40 m, layers: [{{thickness: 40 m, subgrade_modulus: 16000 kN/m^3}}]"
BENDING = f"{STRENGTH}, horizontal_load: $x kN"
LONG_PILE_LOAD = M_A * BETA / (exp(-pi / 4) * sin(pi / 4))
# Under a parabolic reaction, the shear in a rigid pile is zero at this share of its embedment.
PEAK = (1 + sqrt(33)) / 16
IN_SAND = "horizontal_load: 100 kN, diameter: 1 m, unit_weight: 10 kN/m^3, friction_angle: 30 deg, embedment: $x m"
TESTED = (
    "horizontal_load: $x kN, allowable_displacement: 3 cm, "
    "readings: [{load: 40 kN, displacement: 2 cm}, {load: 60 kN, displacement: 4 cm}]"
)
LATERAL = [
    Limit("lateral.chang", "long_pile", f"{CHANG}, horizontal_load: 100 kN, embedment: $x m", "above", pi / BETA),
    Limit("lateral.chang", "load", f"{CHANG}, {BENDING}", "below", LONG_PILE_LOAD),
    Limit("lateral.winkler", "load", f"{WINKLER}, {BENDING}", "below", LONG_PILE_LOAD, at_limit=None),
    Limit(
        "lateral.imai", "load", f"embedment: 6 m, {BENDING}", "below", M_A / (6 * (PEAK - 3 * PEAK**3 + 2 * PEAK**4))
    ),
    Limit("lateral.load_test", "load", TESTED, "below", 50),
    Limit(
        "lateral.okabe", "embedment", IN_SAND, "above", sqrt(140 * 100 / (19 * 80 / 3)) * (1 + 32 / 175), at_limit=None
    ),
    Limit(
        "lateral.well", "embedment", f"{IN_SAND}, safety_factor: 1.2", "above", sqrt(1.2 * 9 * 100 / 30), at_limit=None
    ),
]

FACTORS = "adjustment_factor: 1.2, load_factor: 1.1, resistance_factor: 0.9"
FACTORED = 0.9 / (1.2 * 1.1)
QUAY = (
    f"width: 4 m, friction_coefficient: 0.6, sliding: {{{FACTORS}}}, overturning: {{{FACTORS}}}, "
    "vertical_forces: [{name: a, force: 400 kN/m, arm: 2 m}], horizontal_forces: [{name: b, force: $x kN/m, arm: 2 m}]"
)
DRIVEN = (
    "diameter: 1 m, embedment: 20 m, plug_ratio: 0.5, pile_weight: 50 kN, "
    f"layers: [{{thickness: 40 m, soil: sand, n_value: 20}}], loads: [{{name: a, axial_force: $x kN, {FACTORS}}}]"
)
SHAFT = 2 * 20 * pi * 20
TIP = 0.5 * 300 * 20 * pi / 4
# Corrosion leaves a pipe of 0.6 m by 0.01 m, which is too short to buckle.
CORRODED = (
    "diameter: 604 mm, thickness: 12 mm, corrosion_rate: 0.04 mm/year, service_life: 50 year, steel: SKK400, "
    f"buckling_length: 2 m, loads: [{{name: a, axial_force: 1000 kN, moment: $x kN*m, {FACTORS}}}]"
)
SPARE_STRESS = 235_000 * FACTORED - 1000 / (pi * (0.6**2 - 0.58**2) / 4)
CATALOGUE = (
    "candidates: [{name: a, height: 1 m, rated_energy: 300 kN*m, rated_reaction: 800 kN}], tolerance: 0.1, "
    "curve: [{deflection: 0, reaction: 0, energy: 0}, {deflection: 0.25, reaction: 1, energy: 0.33}, "
    "{deflection: 0.5, reaction: 1, energy: 1}]"
)
MODERN = [
    Limit("modern.gravity_verification", "sliding", QUAY, "below", 240 * FACTORED),
    Limit("modern.gravity_verification", "landward_sliding", QUAY.replace("$x", "-$x"), "below", 240 * FACTORED),
    Limit("modern.gravity_verification", "overturning", QUAY, "below", 400 * FACTORED),
    Limit("modern.gravity_verification", "resultant", QUAY, "below", 400, at_limit=False),
    Limit("modern.pile_bearing", "bearing", DRIVEN, "below", (SHAFT + TIP) * FACTORED),
    Limit("modern.pile_bearing", "bearing", DRIVEN.replace("$x", "-$x"), "below", (SHAFT + 50) * FACTORED),
    Limit("modern.pile_stress", "stress", CORRODED, "below", SPARE_STRESS * pi * (0.6**4 - 0.58**4) / (32 * 0.6)),
    Limit("modern.fender_selection", "energy", f"{CATALOGUE}, energy: $x kN*m", "below", 270),
    Limit(
        "modern.fender_selection", "reaction", f"{CATALOGUE}, energy: 200 kN*m, allowable_reaction: $x kN", "above", 880
    ),
]

STRUT = f"{BEAM}, area: 0.02 m^2"
STRESSED = (
    "area: 0.02 m^2, section_modulus: 0.005 m^3, load_cases: [{name: a, axial_load: $x kN, moment: -350 kN*m, "
    "allowable_stress: 140 MPa, allowable_axial_stress: 100 MPa}]"
)
PULLED = f"{BEAM}, {STRENGTH}, free_length: 8 m, displacement: $x m, supports: [{{name: a, fixity_depth: 2 m}}]"
PILES = [
    Limit(
        "pile.buckling",
        "buckling",
        f"{STRUT}, length: 40 m, safety_factor: 2.5, axial_load: $x kN",
        "below",
        pi**2 * EI / 40**2 / 2.5,
    ),
    Limit(
        "pile.ground_buckling",
        "yields_first",
        f"{STRUT}, yield_stress: 600 MPa, soil_modulus: $x kPa",
        "above",
        12_000**2 / (4 * EI),
    ),
    Limit("pile.correction", "stress", PULLED, "below", M_A * 10**2 / (3 * EI)),
    # Bending takes half of the allowable stress, and leaves half of that for compression, or for tension.
    Limit("pile.stress", "stress", STRESSED, "below", 0.5 * 100_000 * 0.02),
    Limit("pile.stress", "stress", STRESSED.replace("$x", "-$x"), "below", 0.5 * 140_000 * 0.02),
]


def shaken(capacity, shear_wave_velocity="150 m/s"):
    """One pile, under the first seconds of the example's motion."""
    return (
        "seabed_level: -5 m, head_level: 2 m, youngs_modulus: 200 GPa, deck: {weight: 300 kN}, element_length: 4 m, "
        "motion: {file: 'example:synthetic.csv', unit: gal}, duration: 1.5 s, ground_model: elastic, springs: linear, "
        f"piles: [{{position: 0, tip_level: -12 m, diameter: 700 mm, thickness: 12 mm, {capacity}}}], layers: "
        "[{name: a, bottom_level: -13 m, n_value: 20, unit_weight: 18 kN/m^3, "
        f"shear_wave_velocity: {shear_wave_velocity}}}]"
    )


def greatest_moment():
    record = run("seismic.pier_response", shaken("moment_capacity: 1000 kN*m"))
    return record.steps["c.max_moment[1]"].value / 1000


def stress_that_the_shear_yields():
    """In kPa. The shear flow of a tube of mean diameter d carries 2 d t τ, and τ is the yield stress over √3."""
    record = run("seismic.pier_response", shaken("end_bearing: false"))
    return sqrt(3) * record.steps["c.max_shear[1]"].value / 1000 / (2 * 0.688 * 0.012)


SHEARED = shaken("end_bearing: false") + ", check_shear: true, yield_stress: $x kPa"
SEISMIC = [
    # A single upright pile gains no axial force from swaying, and so carries the deck's weight alone.
    Limit("seismic.pier_response", "axial", shaken("axial_capacity: $x kN"), "above", 300),
    Limit("seismic.pier_response", "moment", shaken("moment_capacity: $x kN*m"), "above", greatest_moment),
    Limit("seismic.pier_response", "shear", SHEARED, "above", stress_that_the_shear_yields, at_limit=None),
]

# One test at 10 m in sand under water, where σ_v is twice σ′_v and N_1 is N, stands for all 20 m.
SAND = (
    "edition: 2012, motion: level_1, seismic_coefficient: 0.2, top_level: 0 m, water_level: 0 m, "
    "water_unit_weight: 10 kN/m^3, tests: [{level: -10 m, n_value: 6.8}], "
    "layers: [{thickness: 20 m, soil: sand, saturated_unit_weight: 20 kN/m^3, fines_content: 5 %}]"
)
F_L = 0.0882 * 2 / (0.85 * 0.2 * 2)
SOILS = [
    Limit("soil.liquefaction", "safety", f"{SAND}, required_safety: $x", "below", F_L),
    Limit("soil.liquefaction", "index", f"{SAND}, allowable_index: $x", "above", 100 * (1 - F_L)),
]

# Four D25 at a depth of 0.5 m. With this width and n = 15, the neutral axis is at a third of that depth.
BAR_AREA = 4 * 506.7e-6
RC_WIDTH = 15 * BAR_AREA * 12 / 0.5
RC = f"width: {RC_WIDTH:.15g} m, height: 0.6 m, bottom_bars: [{{size: D25, count: 4, distance: 0.1 m}}]"
RC_ARM = 0.5 * 8 / 9
ELASTIC = (
    f"{RC}, allowable_concrete_stress: 8 MPa, allowable_steel_stress: 180 MPa, allowable_shear_stress: 0.4 MPa, "
    "greatest_shear_stress: 1.7 MPa"
)
BENT = f"{ELASTIC}, loads: [{{moment: $x kN*m, increase: 1.5}}]"
SHEARED = f"{ELASTIC}, loads: [{{moment: 0, shear_force: -$x kN, increase: 1.5}}]"
STIRRUPS = "stirrups: {size: D13, spacing: 0.2 m}"
STIRRUP_AREA = 2 * 126.7e-6
# The design strength of the concrete is 27 N/mm², whose cube root is 3.
PLASTIC = f"{RC}, concrete_strength: 35.1 MPa, yield_stress: 345 MPa"
YIELD_FORCE = BAR_AREA * 345e3
BLOCK_FORCE = 0.85 * 27e3 * RC_WIDTH
ULTIMATE = f"{PLASTIC}, loads: [{{moment: $x kN*m, structure_factor: 1.2}}]"
CUT = f"{PLASTIC}, {STIRRUPS}, loads: [{{moment: 0, shear_force: -$x kN, structure_factor: 1.2}}]"
RC_RATIO = BAR_AREA / (RC_WIDTH * 0.5)
CONCRETE_SHEAR = 2**0.25 * (100 * RC_RATIO) ** (1 / 3) * 600 * RC_WIDTH * 0.5 / 1.3
UNLOADED = f"{PLASTIC}, loads: [{{moment: 0, structure_factor: 1}}]"
CRACKED = (
    f"{PLASTIC}, concrete_modulus: '=2e5[MPa] / 15', shrinkage_strain: 0, crack_limit_ratio: 0.004, "
    "service_loads: [{moment: $x kN*m}]"
)
CRACK_PER_STRAIN = 1.1 * (15 / 55.1 + 0.7) * (4 * 0.0875 + 0.7 * (RC_WIDTH / 4 - 0.025))
HEAD = (
    "format: allowable_stress, diameter: 1 m, embedment: 1 m, height: 1.5 m, pull_depth: 0.4 m, edge_depth: 0.5 m, "
    "allowable_bearing_stress: 6 MPa, allowable_punching_stress: 0.9 MPa"
)
FACTORED_HEAD = (
    "format: limit_state, diameter: 1 m, embedment: 1 m, height: 2 m, concrete_strength: 32.5 MPa, steel_ratio: 0.01"
)


def loaded_head(given, load):
    return f"{given}, loads: [{{{load}}}]"


# Under the least moment that holds this pull, the bars yield and the cover beneath them carries the rest.
PULL = 0.75 * YIELD_FORCE
COVER_THRUST = YIELD_FORCE - PULL
CONCRETE = [
    Limit("concrete.allowable_stress", "concrete", BENT, "below", 12e3 / 2 * RC_WIDTH * 0.5 / 3 * RC_ARM),
    Limit("concrete.allowable_stress", "steel_stress", BENT, "below", 270e3 * BAR_AREA * RC_ARM),
    Limit("concrete.allowable_stress", "shear", SHEARED, "below", 600 * RC_WIDTH * RC_ARM),
    Limit("concrete.allowable_stress", "shear", f"{SHEARED}, shear_formula: mean", "below", 600 * RC_WIDTH * 0.5),
    Limit("concrete.allowable_stress", "shear", f"{SHEARED}, {STIRRUPS}", "below", 2550 * RC_WIDTH * RC_ARM),
    Limit(
        "concrete.allowable_stress",
        "stirrup",
        f"{SHEARED}, {STIRRUPS}",
        "below",
        (270e3 * STIRRUP_AREA / 0.2 + 300 * RC_WIDTH) * RC_ARM,
    ),
    Limit(
        "concrete.limit_state", "bending", ULTIMATE, "below", YIELD_FORCE * (0.5 - YIELD_FORCE / BLOCK_FORCE / 2) / 1.32
    ),
    Limit(
        "concrete.limit_state",
        "least_moment",
        f"{PLASTIC}, loads: [{{moment: $x kN*m, axial_force: {-PULL} kN, structure_factor: 1}}]",
        "above",
        YIELD_FORCE * 0.2 - COVER_THRUST * (0.6 - COVER_THRUST / BLOCK_FORCE) / 2,
        at_limit=None,
    ),
    Limit("concrete.limit_state", "least_steel", f"{UNLOADED}, least_steel_ratio: $x", "below", RC_RATIO),
    Limit(
        "concrete.limit_state",
        "most_steel",
        f"{UNLOADED}, balanced_fraction: $x",
        "above",
        RC_RATIO / (0.68 * 700 / (700 + 345) * 27 / 345),
    ),
    Limit(
        "concrete.limit_state",
        "shear",
        CUT,
        "below",
        (CONCRETE_SHEAR + STIRRUP_AREA * 345e3 * 0.5 / 1.15 / 0.2 / 1.1) / 1.2,
    ),
    Limit("concrete.limit_state", "web", CUT, "below", 1250 * sqrt(27) * RC_WIDTH * 0.5 / 1.3 / 1.2),
    Limit("concrete.limit_state", "crack", CRACKED, "below", 0.00035 / CRACK_PER_STRAIN * 2e8 * BAR_AREA * RC_ARM),
    Limit("concrete.pile_head", "bearing", loaded_head(HEAD, "moment: -$x kN*m, increase: 1.5"), "below", 1500),
    Limit("concrete.pile_head", "bearing", loaded_head(HEAD, "moment: 0, shear_force: -$x kN"), "below", 6000),
    Limit("concrete.pile_head", "end", loaded_head(HEAD, "moment: 0, axial_force: $x kN"), "below", 1500 * pi),
    Limit(
        "concrete.pile_head",
        "punching",
        loaded_head(HEAD, "moment: 0, axial_force: $x kN, increase: 1.5"),
        "below",
        900 * 1.5 * pi * 0.5,
    ),
    Limit(
        "concrete.pile_head", "punching", loaded_head(HEAD, "moment: 0, axial_force: -$x kN"), "below", 900 * 0.56 * pi
    ),
    Limit("concrete.pile_head", "edge", loaded_head(HEAD, "moment: 0, shear_force: $x kN"), "below", 900 * 0.5 * 4),
    Limit(
        "concrete.pile_head",
        "bearing",
        loaded_head(FACTORED_HEAD, "moment: $x kN*m, structure_factor: 1.2"),
        "below",
        25e3 / 1.15 / 1.2 / 6,
    ),
    Limit(
        "concrete.pile_head",
        "punching",
        loaded_head(FACTORED_HEAD, "moment: 0, axial_force: $x kN, structure_factor: 1.2"),
        "below",
        (1 + 1 / (1 + pi / 4)) * 1000 / 1.3 * 2 * pi / 1.2,
    ),
]

# One cell, 10 m square outside and 9 m inside. The slab weighs 2500 kN and the walls 4275 kN, so it draws 6.775 m.
BOX = (
    "spans_across: [9.5 m], spans_along: [9.5 m], height: 10 m, outer_wall: 0.5 m, slab: 1 m, "
    "concrete_unit_weight: 25 kN/m^3, water_unit_weight: 10 kN/m^3"
)
BOX_GM = 6.775 / 2 + 100 / 12 / 6.775 - (2500 * 0.5 + 4275 * 5.5) / 6775
AFLOAT = [
    Limit("caisson.afloat", "freeboard", f"{BOX}, least_freeboard: $x m", "below", 3.225),
    Limit("caisson.afloat", "stability", f"{BOX}, stability_ratio: $x", "below", BOX_GM / 6.775),
]

# Dry sand with Rankine's coefficients of 1/3 and 3, and so an active pressure of 6 kN/m² for each metre of depth.
RETAINED = "top_level: 0 m, seabed_level: -4 m"
RETAINED += ", layers: [{thickness: 30 m, unit_weight: 18 kN/m^3, friction_angle: 30 deg}]"
ANCHORED = f"{RETAINED}, tie_level: 0 m"
# About a tie at the top, the moments on a wall 6 m long are 6 × 6³/3 and 54 × 2²/2 × (4 + 4/3).
BALANCED = f"{ANCHORED}, penetration: {{adjustment_factor: =576 / 432}}"
# The net pressure is zero 0.5 m below the seabed. Above that it is 54 kN/m, at 5/3 m. β is 0.5 1/m.
FREE_WALL = f"{RETAINED}, subgrade_modulus: 10000 kN/m^3, second_moment: 20000 cm^4/m"
FREE_WALL_MOMENT = 54 * sqrt((8 / 3) ** 2 + 1) * exp(-atan(3 / 8))
# In mm: at the virtual ground, from its slope, and of the free length under the active less the passive triangle.
FREE_WALL_SWAY = 9.9 + 32.4 + (6 * 4.5**5 / 30 - 54 * (0.5**4 * 4.5 / 24 - 0.5**5 / 120)) / 40
ANCHOR = f"{ANCHORED}, horizontal_load: 100 kN, diameter: 1 m, second_moment: 20000 cm^4, model: chang"
ANCHOR += ", subgrade_modulus: 10000 kN/m^3"
TIES = "tie_reaction: 100 kN/m, spacing: 2 m, tractive_force: 200 kN"
SLAB_2M = f"{RETAINED}, wall_top_level: 0 m, wall_bottom_level: -2 m, spacing: 2 m"
STRESS = "bending: {allowable_stress: $x N/mm^2}, section_modulus: 1000 cm^3"
SHEET_PILES = [
    Limit("sheet_pile.anchored", "penetration", f"{BALANCED}, embedment: $x m", "above", 2),
    Limit("sheet_pile.anchored", "embedment", f"{BALANCED}, embedment: $x m", "above", 2),
    Limit("sheet_pile.anchored", "bending", f"{BALANCED}, {STRESS}/m", "above", 6 * 4**3 / (9 * sqrt(3))),
    Limit("sheet_pile.cantilever", "embedment", f"{FREE_WALL}, embedment: $x m", "above", 6.5),
    Limit("sheet_pile.cantilever", "deflection", f"{FREE_WALL}, allowable_deflection: $x mm", "above", FREE_WALL_SWAY),
    Limit("sheet_pile.cantilever", "bending", f"{FREE_WALL}, {STRESS}/m", "above", FREE_WALL_MOMENT),
    Limit("sheet_pile.tie", "tension", f"{TIES}, tension: {{yield_load: $x kN, adjustment_factor: 2}}", "above", 500),
    Limit(
        "sheet_pile.tie",
        "tension",
        f"{TIES}, diameter: $x mm, corrosion: 1 mm, tension: {{allowable_stress: 100 N/mm^2}}",
        "above",
        2 + 100 / sqrt(pi),
    ),
    Limit(
        "sheet_pile.tie",
        "waling",
        f"{TIES}, tension: {{yield_load: 900 kN, adjustment_factor: 2}}, waling: {{section_modulus: 250 cm^3, "
        "yield_stress: $x N/mm^2, adjustment_factor: 1.1, load_factor: 1.2, resistance_factor: 0.8}",
        "above",
        165,
    ),
    Limit("sheet_pile.anchor_pile", "embedment", f"{ANCHOR}, embedment: $x m", "above", 6),
    Limit("sheet_pile.anchor_pile", "distance", f"{ANCHOR}, distance: $x m", "above", (4 + 2 * pi) / sqrt(3)),
    Limit("sheet_pile.anchor_pile", "deflection", f"{ANCHOR}, allowable_deflection: $x mm", "above", 10),
    Limit("sheet_pile.anchor_pile", "bending", f"{ANCHOR}, {STRESS}", "above", 200 * exp(-pi / 4) * sin(pi / 4)),
    Limit(
        "sheet_pile.anchor_wall",
        "pulling",
        f"{SLAB_2M}, pulling: {{adjustment_factor: 2}}, tie_reaction: $x kN/m",
        "below",
        108 / 2 - 12,
    ),
]

LIMITS = [
    *CONCRETE,
    *AFLOAT,
    *BATTER,
    *BEARING,
    *BERTHING,
    *DOLPHINS,
    *FENDERS,
    *FRAMES,
    *GRAVITY,
    *LATERAL,
    *MODERN,
    *PILES,
    *SEISMIC,
]
LIMITS += SOILS
LIMITS += SHEET_PILES


@pytest.mark.parametrize("limit", LIMITS, ids=[f"{limit.method}:{limit.term}" for limit in LIMITS])
def test_a_check_passes_just_inside_its_limit_and_fails_just_outside(limit):
    value = limit.value() if callable(limit.value) else limit.value
    assert limit.verdict(value * (1 - MARGIN)) is (limit.side == "below")
    assert limit.verdict(value * (1 + MARGIN)) is (limit.side == "above")
    if limit.at_limit is not None:
        assert limit.verdict(value) is limit.at_limit


def test_no_check_is_left_out():
    """Every check has wording. That of a family is shared by its methods, so one of those must hold it."""
    held = {(limit.method, limit.term) for limit in LIMITS}
    held_in_family = {(method.partition(".")[0], term) for method, term in held}
    general = Words("en").under("checks")
    for method in method_names():
        family = method.partition(".")[0]
        shared = Words("en")
        shared.add(f"methods/{family}/family.yaml", None)
        for term in Words("en", method).under("checks").keys() - general.keys():
            if term in shared.under("checks"):
                assert (family, term) in held_in_family
            else:
                assert (method, term) in held


def test_a_wall_that_nothing_pushes_neither_slides_nor_overturns():
    record = run("gravity.stability", WALL)
    assert {check.term: check.value for check in record.checks} == {
        "sliding": True,
        "overturning": True,
        "resultant": True,
    }


def test_the_acceleration_of_the_seabed_is_absolute_so_that_rock_has_that_of_the_base():
    record = run("seismic.pier_response", shaken("axial_capacity: 1000 kN", shear_wave_velocity="3000 m/s"))
    base = record.series["c.history_base_acceleration"].values
    seabed = record.series["c.history_seabed_acceleration"].values
    peak = max(map(abs, base))
    assert seabed == pytest.approx(base, abs=0.05 * peak)
    assert record.steps["c.peak_seabed_acceleration"].value == pytest.approx(peak, rel=0.05)
