"""The search that follows from the section: against a dense grid, the single circle, and laws that must hold."""

import math
import random
from itertools import product

import numpy as np
import pytest

from keisansho.calc.solvers.slices import NOISE, Circle, Ground, Inadmissible, Layer, Region, Section, Water
from keisansho.calc.solvers.slip import forward_balance
from keisansho.calc.solvers.slip_batch import Limits, batch_factors
from keisansho.calc.solvers.slip_descent import refined_circle
from support.books import book_of, calculated

SAND = {"unit_weight": "18 kN/m^3", "friction_angle": "30 deg", "cohesion": "5 kPa"}
CLAY = {"unit_weight": "16 kN/m^3", "cohesion": "25 kPa"}
ROCK = {"unit_weight": "22 kN/m^3", "rigid": True}
SLOPE = [(0, 0), (12, 6)]


def points(corners, rise=0.0):
    return [{"x": f"{x} m", "level": f"{z + rise} m"} for x, z in corners]


def layers(*soils, rise=0.0):
    return [{"bottom_level": f"{bottom + rise} m", **soil} for bottom, soil in soils]


def slip(**given):
    """Return the values by name, and the keys of the doubts."""
    record = calculated(book_of({"method": "gravity.circular_slip", "given": {"slices": 30, **given}})).record
    return {step.name: step.value for step in record.steps.values()}, sorted(doubt.key for doubt in record.doubts)


def random_quay(seed, sense=1):
    """A wall on a mound, over layers of sand and clay in any order."""
    rng = random.Random(seed)
    height = round(rng.uniform(4, 14), 1)
    width = round(0.8 * height, 1)
    level = -height - 2
    wall = Region([(0, -height), (width, -height), (width, 0), (0, 0)], 21e3, 21e3, None)
    mound = [(-9, level), (width + 6, level), (width + 3, -height), (-5, -height)]
    soils = [Layer(level, 18e3, 20e3, (math.radians(30), 0, 0, 0))]
    for _ in range(3):
        level -= round(rng.uniform(1, 8), 1)
        strength = rng.choice([(math.radians(rng.uniform(28, 38)), 0, 0, 0), (0, rng.uniform(30e3, 90e3), 0, 0)])
        soils.append(Layer(level, 17e3, 18e3, strength))
    soils.append(Layer(level - 25, 20e3, 20e3, (math.radians(40), 0, 0, 0)))
    return Section(
        [wall, Region(mound, 18e3, 20e3, (math.radians(40), 0, 0, 0))],
        Water(10.1e3, -2, -1.4, 0.0),
        [(width, math.inf, 20e3)],
        [(50e3, 0, -3)],
        rng.choice([0, 0.15]),
        [(width, -height - 2), (width, 0)],
        soils,
        sense,
    )


@pytest.mark.parametrize(("seed", "sense", "is_bishop"), [(0, 1, False), (1, 1, True), (5, -1, False), (7, -1, True)])
def test_a_batch_gives_what_each_circle_gives_alone(seed, sense, is_bishop):
    section = random_quay(seed, sense)._replace(seismic_coefficient=0.3)
    ground = Ground(section)
    circles = np.random.default_rng(seed).uniform((-20, -5, 5), (40, 25, 60), (80, 3))
    factors = batch_factors(ground, circles, 20, is_bishop, Limits())
    assert 10 < np.isfinite(factors).sum() < len(circles)
    for row, factor in zip(circles.tolist(), factors, strict=True):
        circle = Circle(*row)
        try:
            alone = forward_balance(section, circle, ground.slices(circle, 20, NOISE), is_bishop).factor
        except Inadmissible:
            alone = math.inf
        assert factor == pytest.approx(alone, rel=1e-6)


@pytest.mark.parametrize("seed", range(4))
def test_no_circle_of_a_dense_grid_is_worse_than_the_one_found(seed):
    section = random_quay(seed)
    heel = section.regions[0].points[1]
    is_bishop = seed % 2 == 1
    found = refined_circle(section, None, "below", heel, 1.0, 32, is_bishop, False).details.factor
    levels = [*np.arange(-40, heel[1], 3.0), *(layer.bottom for layer in section.layers)]
    grid = [(x, z, z - level) for x, z, level in product(range(-12, 13, 2), range(0, 25, 3), levels)]
    least = batch_factors(Ground(section), np.array(grid), 32, is_bishop, Limits(1.0, heel)).min()
    assert 0.9 * least < found <= 1.001 * least


def test_a_strip_on_clay_has_the_classical_factor():
    load = [{"from_x": "0 m", "to_x": "10 m", "pressure": "100 kPa"}]
    found, _ = slip(surface=points([(0, 0)]), layers=layers((-30, CLAY)), surcharges=load, slices=100)
    assert found["safety_factor"] == pytest.approx(5.52 * 25 / 100, rel=1e-3)


def test_layers_give_what_the_same_ground_gives_as_regions():
    circle = {"x": "4 m", "level": "10 m", "radius": "15 m"}
    block = {"name": "block", "points": points([(-4, -2), (2, -2), (2, 1), (-4, 1)]), **SAND, "cohesion": "40 kPa"}
    common = {"circle": circle, "slices": 400, "water": {"front_level": "1 m"}, "seismic_coefficient": 0.1}
    layered, _ = slip(surface=points(SLOPE), layers=layers((-1, SAND), (-9, CLAY)), regions=[block], **common)
    outlines = [
        (SAND, [(-30, -1), (-4, -1), (-4, 0), (-30, 0)]),
        (SAND, [(2, -1), (40, -1), (40, 6), (12, 6), (2, 1)]),
        (CLAY, [(-30, -9), (40, -9), (40, -1), (2, -1), (2, -2), (-4, -2), (-4, -1), (-30, -1)]),
    ]
    regions = [block, *({"name": "soil", "points": points(corners), **soil} for soil, corners in outlines)]
    drawn, _ = slip(regions=regions, **common)
    assert layered["safety_factor"] == pytest.approx(drawn["safety_factor"], rel=1e-5)


def test_splitting_a_layer_or_shifting_the_datum_changes_nothing():
    soils = [(0, SAND), (-6, CLAY), (-9, ROCK)]
    whole, doubts = slip(surface=points(SLOPE), layers=layers(*soils))
    split, _ = slip(surface=points(SLOPE), layers=layers((3.3, SAND), soils[0], (-2.2, CLAY), *soils[1:]))
    raised, _ = slip(surface=points(SLOPE, 7.25), layers=layers(*soils, rise=7.25))
    assert doubts == []
    assert whole["centre_level"] - whole["radius"] == pytest.approx(-6)
    assert split["safety_factor"] == whole["safety_factor"]
    assert raised["safety_factor"] == pytest.approx(whole["safety_factor"], rel=1e-8)


@pytest.mark.parametrize("slice_method", ["bishop", "modified_fellenius"])
def test_a_slip_landward_is_the_seaward_one_of_the_mirrored_section(slice_method):
    common = {"layers": layers((0, SAND), (-6, CLAY), (-9, ROCK)), "slice_method": slice_method}
    common["seismic_coefficient"] = 0.1
    mirrored = points([(-x, z) for x, z in reversed(SLOPE)])

    def pull(sign):
        return [{"name": "pull", "horizontal_load": f"{40 * sign} kN/m", "x": f"{12 * sign} m", "level": "6 m"}]

    seaward, _ = slip(surface=points(SLOPE), loads=pull(1), **common)
    landward, doubts = slip(surface=mirrored, loads=pull(-1), direction="landward", **common)
    either, _ = slip(surface=mirrored, loads=pull(-1), direction="both", **common)
    assert doubts == []
    assert landward["safety_factor"] == pytest.approx(seaward["safety_factor"], rel=1e-3)
    assert (either["safety_factor"], either["sense"]) == (landward["safety_factor"], -1)
    assert either["seaward_safety_factor"] > either["safety_factor"]


def test_ground_that_ends_while_the_factor_falls_is_doubted():
    assert slip(surface=points(SLOPE), layers=layers((-6, CLAY)))[1] == ["ground_bottom"]


@pytest.mark.parametrize(("to_x", "expected"), [(-3, ["search_landward"]), (12, [])])
def test_a_search_in_depth_keeps_to_the_grid_and_doubts_its_edge(to_x, expected):
    centres = {"from_x": "-9 m", "to_x": f"{to_x} m", "columns": 3, "from_level": "6 m", "to_level": "30 m", "rows": 3}
    soils = layers((0, SAND), (-6, CLAY), (-9, ROCK))
    found, doubts = slip(surface=points(SLOPE), layers=soils, search={"centres": centres})
    assert found["centre_x"] <= to_x
    assert [doubt for doubt in doubts if doubt != "search_higher"] == expected


def test_a_level_water_line_is_the_water_in_front():
    common = {"surface": points(SLOPE), "layers": layers((-9, SAND)), "slices": 400}
    common["circle"] = {"x": "3 m", "level": "10 m", "radius": "13 m"}
    still, _ = slip(water={"front_level": "2 m"}, **common)
    lined, _ = slip(water={"front_level": "2 m", "line": points([(4, 2)])}, **common)
    rising, _ = slip(water={"front_level": "2 m", "line": points([(4, 2), (14, 5)])}, **common)
    assert lined["safety_factor"] == pytest.approx(still["safety_factor"], rel=1e-5)
    assert rising["safety_factor"] < 0.95 * still["safety_factor"]


@pytest.mark.parametrize("slice_method", ["bishop", "modified_fellenius"])
@pytest.mark.parametrize(("share", "passes"), [(0.999, True), (1.001, False)])
def test_partial_factors_on_both_sides_of_the_limit(slice_method, share, passes):
    common = {"surface": points(SLOPE), "layers": layers((-9, SAND)), "slice_method": slice_method}
    common["circle"] = {"x": "3 m", "level": "10 m", "radius": "13 m"}
    plain, _ = slip(**common)
    m = share * plain["safety_factor"] * 0.86 / 1.05
    found, _ = slip(factors={"adjustment_factor": m, "load_factor": 1.05, "resistance_factor": 0.86}, **common)
    assert found["ratio"] == pytest.approx(share)
    assert found["check[1]"] is passes
    assert found["summed_resisting_moment"] / found["summed_driving_moment"] == pytest.approx(plain["safety_factor"])


@pytest.mark.parametrize(("key", "limit"), [("sliding", 0.6 * 400), ("overturning", 800 / 2)])
@pytest.mark.parametrize(("share", "passes"), [(0.999, True), (1.001, False)])
def test_partial_factors_of_a_wall_on_both_sides_of_the_limit(key, limit, share, passes):
    force = share * limit * 0.9 / (1.1 * 1.2)
    given = {
        "base_width": "4 m",
        "base_level": "0 m",
        "blocks": [{"name": "wall", "unit_weight": "20 kN/m^3", "points": points([(0, 0), (4, 0), (4, 5), (0, 5)])}],
        "loads": [{"name": "push", "horizontal_load": f"{force} kN/m", "level": "2 m"}],
        "friction_coefficient": 0.6,
        key: {"adjustment_factor": 1.1, "load_factor": 1.2, "resistance_factor": 0.9},
    }
    record = calculated(book_of({"method": "gravity.stability", "given": given})).record
    assert record.steps[f"c.{key}_ratio"].value == pytest.approx(share)
    assert [check.value for check in record.checks if check.term == key] == [passes]


def test_the_valley_of_circles_that_touch_both_the_heel_and_a_boundary_is_followed():
    heel = (7.7, -9.6)
    section = random_quay(0)._replace(
        regions=[
            Region([(0, -9.6), heel, (7.7, 0), (0, 0)], 21e3, 21e3, None),
            Region([(-8.2, -11.2), (13.7, -11.2), (10.7, -9.6), (-5, -9.6)], 18e3, 20e3, (math.radians(40), 0, 0, 0)),
        ],
        surface=[(7.7, -11.2), (7.7, 0)],
        layers=[Layer(-11.2, 18e3, 20e3, (math.radians(30), 0, 0, 0)), Layer(-14, 17e3, 17e3, (0, 150e3, 0, 0))],
        seismic_coefficient=0.1,
    )
    xs = np.arange(-4, 4, 0.05)
    levels = (xs - heel[0]) ** 2 / 3.2 - 10.4
    least = batch_factors(Ground(section), np.c_[xs, levels, levels + 11.2], 32, True, Limits()).min()
    assert refined_circle(section, None, "below", heel, 1.0, 32, True, False).details.factor < 1.001 * least
