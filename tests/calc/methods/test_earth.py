"""Earth and water pressures against a trial wedge, and against integration of their diagrams."""

import math
import random

import numpy as np
import pytest
from scipy.optimize import minimize_scalar

from support.books import results


def wedge_thrust(s, φ, δ, ψ, β, k, γ, ω, H):
    """The horizontal thrust of the worst plane wedge, from the polygon of its forces. The soil lies towards +x."""
    top = np.array([-H * math.tan(ψ), H])
    on_soil = np.array([math.cos(ψ + s * δ), math.sin(ψ + s * δ)])

    def thrust(slope):
        along = np.array([math.cos(slope), math.sin(slope)])
        length, _ = np.linalg.solve(np.array([along, [-math.cos(β), -math.sin(β)]]).T, top)
        end = length * along
        weight = γ * (end[0] * top[1] - end[1] * top[0]) / 2 + ω * (end[0] - top[0])
        reaction = [-math.sin(slope - s * φ), math.cos(slope - s * φ)]
        return np.linalg.solve(np.array([on_soil, reaction]).T, [s * k * weight, weight])[0] * on_soil[0]

    steepest = math.pi / 2 + ψ if s > 0 else math.pi / 2 + ψ - φ - δ
    flattest = max(β, φ - math.atan(k) - 0.1) if s > 0 else β
    worst = minimize_scalar(lambda slope: -s * thrust(slope), bounds=(flattest, steepest), options={"xatol": 1e-9})
    return -s * worst.fun


@pytest.mark.parametrize("side", ["active", "passive"])
@pytest.mark.parametrize("seed", range(12))
def test_thrust_is_that_of_the_worst_plane_wedge(side, seed):
    draw = random.Random(seed)
    φ, δ, k = draw.uniform(0.5, 0.7), draw.uniform(0, 0.25), draw.choice([0, draw.uniform(0, 0.2)])
    ψ, β = (draw.choice([0, draw.uniform(-0.2, 0.2), draw.uniform(-0.2, 0.2)]) for _ in range(2))
    layer = {"thickness": "7 m", "unit_weight": "18 kN/m^3", "friction_angle": f"{φ} rad", "wall_friction": f"{δ} rad"}
    angles = {"wall_angle": f"{ψ} rad", "ground_slope": f"{β} rad"}
    found = results(
        "earth.pressure",
        side=side,
        top_level="2 m",
        layers=[layer],
        surcharge="25 kPa",
        seismic_coefficient=k,
        **angles,
    )
    s = 1 if side == "active" else -1
    assert found["horizontal_force"] == pytest.approx(wedge_thrust(s, φ, δ, ψ, β, k, 18e3, 25e3, 7), rel=1e-9)
    assert found["vertical_force"] == pytest.approx(found["horizontal_force"] * math.tan(ψ + s * δ))


@pytest.mark.parametrize("rule", ["layered", "simple"])
def test_a_submerged_layer_is_a_buoyant_wedge_with_the_inertia_of_its_whole_mass(rule):
    layer = {"thickness": "6 m", "unit_weight": "17 kN/m^3", "saturated_unit_weight": "19 kN/m^3"}
    found = results(
        "earth.pressure",
        top_level="0 m",
        layers=[{**layer, "friction_angle": "0.6 rad", "wall_friction": "0.2 rad"}],
        water_level="3 m",
        water_unit_weight="10 kN/m^3",
        seismic_coefficient=0.15,
        apparent_seismic=rule,
    )
    assert found["horizontal_force"] == pytest.approx(wedge_thrust(1, 0.6, 0.2, 0, 0, 0.15 * 19 / 9, 9e3, 0, 6))


def force_and_level(levels, pressures):
    force = np.trapezoid(pressures, levels)
    return pytest.approx((force, np.trapezoid(pressures * levels, levels) / force), rel=1e-5)


@pytest.mark.parametrize("cohesion", [2, 12, 30])
def test_cohesive_soil_gives_the_integral_of_rankines_pressure_without_its_tension(cohesion):
    layer = {"thickness": "900 cm", "unit_weight": "17 kN/m^3", "saturated_unit_weight": "18 kN/m^3"}
    soil = {"friction_angle": "20 deg", "cohesion": f"{cohesion} kPa"}
    found = results("earth.pressure", top_level="4 m", layers=[layer | soil], water_level="1 m", surcharge="10 kPa")
    z = np.linspace(-5, 4, 90_001)
    stress = 10e3 + 17e3 * np.minimum(4 - z, 3) + 7.9e3 * np.maximum(1 - z, 0)
    root = math.tan(math.radians(35))
    expected = force_and_level(z, np.maximum(root**2 * stress - 2e3 * cohesion * root, 0))
    assert (found["horizontal_force"], found["force_level"]) == expected


def test_residual_pressure_is_the_difference_of_two_hydrostatic_diagrams():
    levels = {"front_level": "-0.4 m", "bottom_level": "-6 m", "high_water_level": "2.6 m"}
    found = results("earth.residual_water", residual_ratio=0.6, **levels)
    z = np.linspace(-6, 3, 90_001)
    expected = force_and_level(z, 10.1e3 * (np.maximum(1.4 - z, 0) - np.maximum(-0.4 - z, 0)))
    assert (found["horizontal_force"], found["force_level"]) == expected


def test_dynamic_pressure_is_the_integral_of_the_parabola():
    levels = {"water_level": "1 m", "seabed_level": "-11 m", "bottom_level": "-7 m"}
    found = results("earth.dynamic_water", seismic_coefficient=0.2, faces=2, **levels)
    z = np.linspace(-7, 1, 90_001)
    expected = force_and_level(z, 2 * 7 / 8 * 0.2 * 10.1e3 * np.sqrt(12 * (1 - z)))
    assert (found["horizontal_force"], found["force_level"]) == expected
    assert found["moment"] == pytest.approx(found["horizontal_force"] * (found["force_level"] + 7))


def clay_wedge_thrust(c, k, γ, ω, H):
    """The thrust of the worst plane wedge of clay on a smooth wall, from the balance of forces along its slip plane."""

    def thrust(slope):
        weight = (γ * H**2 / 2 + ω * H) / math.tan(slope)
        return weight * (math.tan(slope) + k) - c * H / (math.sin(slope) * math.cos(slope))

    worst = minimize_scalar(lambda slope: -thrust(slope), bounds=(0.05, 1.5), options={"xatol": 1e-10})
    return -worst.fun


@pytest.mark.parametrize("seed", range(4))
def test_pressure_of_clay_in_an_earthquake_is_the_growth_of_the_worst_wedges_thrust(seed):
    draw = random.Random(seed)
    c, k, ω = draw.uniform(20e3, 30e3), draw.uniform(0.05, 0.2), draw.uniform(0, 20e3)
    layer = {"thickness": "8 m", "unit_weight": "16 kN/m^3", "cohesion": f"{c} Pa"}
    found = results("earth.pressure", top_level="0 m", layers=[layer], surcharge=f"{ω} Pa", seismic_coefficient=k)
    growth = (clay_wedge_thrust(c, k, 16e3, ω, 8.001) - clay_wedge_thrust(c, k, 16e3, ω, 7.999)) / 0.002
    assert found["bottom_pressure[1]"] == pytest.approx(growth, rel=1e-6)
    z = np.linspace(-8, 0, 80_001)
    line = np.interp(z, [-8, 0], [growth, found["top_clay_pressure[1]"]])
    assert found["top_clay_pressure[1]"] < 0
    assert (found["horizontal_force"], found["force_level"]) == force_and_level(z, np.maximum(line, 0))


WEIGHTS = {"unit_weight": "18 kN/m^3", "saturated_unit_weight": "20 kN/m^3"}
SAND = {"name": "sand", **WEIGHTS, "friction_angle": "32 deg", "wall_friction": "15 deg"}
CLAY = {"name": "clay", **WEIGHTS, "cohesion": "45 kPa"}


def resultant(layers, top=3, foot=-9, water=0.5):
    levels = {"top_level": f"{top} m", "bottom_level": f"{foot} m", "water_level": f"{water} m"}
    found = results("earth.pressure", layers=layers, seismic_coefficient=0.12, surcharge="10 kPa", **levels)
    return pytest.approx((found["horizontal_force"], found["vertical_force"], found["force_level"] - foot), rel=1e-12)


def test_the_same_ground_gives_the_same_thrust_however_it_is_written():
    expected = resultant([{**SAND, "thickness": "7 m"}, {**CLAY, "thickness": "5 m"}]).expected
    assert resultant([{**SAND, "thickness": "7 m"}, {**CLAY, "thickness": "20 m"}]) == expected
    assert resultant([{**SAND, "bottom_level": "-4 m"}, {**CLAY, "bottom_level": "-30 m"}]) == expected
    split = [{**SAND, "bottom_level": "-1 m"}, {**SAND, "bottom_level": "-4 m"}, {**CLAY, "bottom_level": "-9 m"}]
    assert resultant([{"name": "cut away", "bottom_level": "3 m"}, *split]) == expected
    raised = [{**SAND, "bottom_level": "96 m"}, {**CLAY, "bottom_level": "70 m"}]
    assert resultant(raised, top=103, foot=91, water=100.5) == expected


def test_a_submerged_weight_takes_the_place_of_the_saturated_one_less_water():
    layer = {**SAND, "thickness": "6 m", "submerged_unit_weight": "10 kN/m^3"}
    found = results("earth.pressure", top_level="0 m", water_level="0 m", layers=[layer], seismic_coefficient=0.1)
    assert found["effective_stress[1]"] == pytest.approx(60e3)
    assert found["apparent_seismic_coefficient[1]"] == pytest.approx(0.2)
