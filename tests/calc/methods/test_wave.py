"""Goda's formula against its limits, the integral of its diagram, and Froude's law."""

import math
import random

import numpy as np
import pytest

from support.books import book_of, calculated, results

WALL = {
    "water_level": "0 m",
    "seabed_level": "-12 m",
    "base_level": "-9 m",
    "crown_level": "4 m",
    "width": "15 m",
    "berm_width": "8 m",
    "significant_height": "4 m",
    "period": "10 s",
    "seabed_slope": 0.01,
    "water_unit_weight": "10 kN/m^3",
}


def random_wall(seed, scale=1, datum=0):
    draw = random.Random(seed)
    h = draw.uniform(8, 25)
    base = draw.uniform(0.4, 1) * h
    levels = {"water": 0, "seabed": -h, "base": -base, "mound": 1 - base, "crown": draw.uniform(1, 14)}
    sizes = {"width": 15, "footing": 1, "berm_width": draw.uniform(2, 25), "significant_height": draw.uniform(2, 7)}
    wall = {f"{name}_level": f"{scale * level + datum} m" for name, level in levels.items()}
    wall |= {name: f"{scale * size} m" for name, size in sizes.items()}
    wall["period"] = f"{math.sqrt(scale) * draw.uniform(8, 14)} s"
    wall["wave_angle"] = f"{draw.uniform(-60, 60)} deg"
    return results("wave.goda", **WALL | wall)


@pytest.mark.parametrize("seed", range(8))
def test_the_force_and_its_moment_are_the_integrals_of_the_diagram(seed):
    found = random_wall(seed)
    base = -found["base_depth"]
    z = np.linspace(base, found["crown_height"], 20_001)
    corners = [-found["depth"], 0, found["pressure_height"]]
    p = np.interp(z, corners, [found["seabed_pressure"], found["surface_pressure"], 0])
    assert found["horizontal_force"] == pytest.approx(np.trapezoid(p, z), rel=1e-6)
    assert found["moment"] == pytest.approx(np.trapezoid(p * (z - base), z), rel=1e-6)


@pytest.mark.parametrize("seed", range(4))
def test_forces_follow_froudes_law_on_any_datum(seed):
    found = random_wall(seed)
    larger = random_wall(seed, scale=2, datum=85.3)
    for name, power in (("wave_length", 1), ("horizontal_force", 2), ("uplift_force", 2), ("uplift_moment", 3)):
        assert larger[name] == pytest.approx(2**power * found[name])
    assert larger["force_level"] == pytest.approx(2 * found["force_level"] + 85.3)


def test_the_wave_length_has_the_limits_of_deep_and_shallow_water():
    deep = results("wave.goda", **WALL | {"seabed_level": "-300 m"})
    assert deep["wave_length"] == pytest.approx(deep["deep_wave_length"])
    assert deep["alpha_1"] == pytest.approx(0.6)
    shallow = results("wave.goda", **WALL | {"seabed_level": "-1 m", "base_level": "-1 m", "period": "30 s"})
    assert shallow["wave_length"] == pytest.approx(30 * math.sqrt(9.80665), rel=1e-3)


@pytest.mark.parametrize(
    ("key", "quiet", "warned"),
    [
        ("steep_seabed", {"seabed_slope": 0.0333}, {"seabed_slope": "=1/30"}),
        ("broken", {"significant_height": "=12[m]/1.8"}, {"significant_height": "6.67 m"}),
        ("broken", {"significant_height": "7 m", "max_height": "12.6 m"}, {"significant_height": "7 m"}),
        ("too_steep", {"period": "5.69 s"}, {"period": "5.68 s"}),
        ("low_highest_wave", {"max_height": "4 m"}, {"max_height": "4 m", "seabed_level": "-12.01 m"}),
        (
            "low_highest_wave",
            {"max_height": "6.4 m", "seabed_level": "-13 m"},
            {"max_height": "6.39 m", "seabed_level": "-13 m"},
        ),
        ("impulsive", {"mound_level": "-8 m"}, {"mound_level": "-4 m"}),
        ("impulsive", {"mound_level": "-4 m", "breaking_factor": 0}, {"mound_level": "-4 m"}),
    ],
)
def test_each_warning_is_given_on_one_side_of_its_limit(key, quiet, warned):
    def keys(changes):
        record = calculated(book_of({"method": "wave.goda", "given": WALL | changes})).record
        return {remark.key for remark in record.warnings}

    assert key not in keys(quiet)
    assert key in keys(warned)
