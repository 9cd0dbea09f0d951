"""The modern methods by second routes."""

import math
import random

import numpy as np
import pytest

from support.books import results, steps

SEEDS = range(5)


def slices(thicknesses, values, top, bottom, count=200_000):
    """The mean of a layered quantity between two depths."""
    middles = top + (np.arange(count) + 0.5) * (bottom - top) / count
    return np.array(values)[np.searchsorted(np.cumsum(thicknesses), middles)].mean()


@pytest.mark.parametrize("formula", ["simple", "angle"])
@pytest.mark.parametrize("seed", SEEDS)
def test_eccentricity_factor_is_the_energy_lost_in_a_plastic_impact(formula, seed):
    draw = random.Random(seed).uniform
    offset, angle = draw(0, 70), draw(0, 0.3) if formula == "angle" else 0.0
    ship = {"displacement": "22000 tonne", "ship_length": "150 m", "ship_breadth": "24 m", "draught": "8 m"}
    contact = {"contact_offset": f"{offset} m", "berthing_angle": f"{angle} rad", "eccentricity_formula": formula}
    found = results("modern.berthing_energy", velocity="0.1 m/s", **ship, **contact)

    # In the ship's axes, with unit mass and speed. An impulse turns it about the arm of the contact.
    velocity, lever = np.array([math.sin(angle), math.cos(angle)]), np.array([-12, offset])
    mobility = np.eye(2) + np.outer(lever, lever) / found["gyration_radius"] ** 2
    impulse = np.linalg.solve(mobility, velocity) if formula == "angle" else velocity / mobility[1, 1]
    assert found["eccentricity_factor"] == pytest.approx(impulse @ velocity, rel=1e-12)


@pytest.mark.parametrize("seed", SEEDS)
def test_fender_is_read_off_its_curve(seed):
    draw = random.Random(seed).uniform
    x, f = np.linspace(0, 0.7, 8), np.array([0, *(draw(0.5, 1.1) for _ in range(7))])
    e, energy = np.linspace(0, 1.07, 8) ** 1.3, draw(10, 170)
    found = results(
        "modern.fender_selection",
        energy=f"{energy} kJ",
        curve=[dict(zip(("deflection", "reaction", "energy"), p, strict=True)) for p in np.c_[x, f, e].tolist()],
        candidates=[{"height": f"{n} m", "rated_energy": f"{100 * n} kJ", "rated_reaction": "300 kN"} for n in (1, 2)],
    )
    chosen = 1 if energy <= 90 else 2
    reached = np.interp(energy / (90 * chosen), e, x)
    peak = np.interp([*x[x < reached], reached], x, f).max()
    rated = np.linspace(0, np.interp(1, e, x), 20_001)
    assert found["selected"] == chosen
    assert (found["deflection"], found["working_reaction"]) == pytest.approx((chosen * reached, 330e3 * peak))
    assert found["curve_area"] == pytest.approx(np.trapezoid(np.interp(rated, x, f), rated))


@pytest.mark.parametrize("seed", SEEDS)
def test_subgrade_modulus_is_the_mean_down_to_the_fixed_point(seed):
    draw = random.Random(seed).uniform
    thicknesses, blows = [draw(0.3, 2) for _ in range(5)] + [30], [draw(0, 30) for _ in range(6)]
    layers = [{"thickness": f"{t} m", "n_value": n} for t, n in zip(thicknesses, blows, strict=True)]
    found = results("modern.subgrade_reaction", diameter="1 m", second_moment="0.005 m^4", layers=layers)
    mean = 1.5e6 * slices(thicknesses, blows, 0, found["fixed_depth"])
    assert found["beta"] == pytest.approx((mean / (4 * 2e11 * 0.005)) ** 0.25, rel=1e-5)


@pytest.mark.parametrize("seed", SEEDS)
def test_pile_resistance_equals_that_of_thin_slices(seed):
    draw = random.Random(seed).uniform
    thicknesses, blows = [draw(0.5, 3) for _ in range(4)] + [20], [draw(0, 70) for _ in range(5)]
    layers = [{"thickness": f"{t} m", "soil": "sand", "n_value": n} for t, n in zip(thicknesses, blows, strict=True)]
    layers[3] |= {"soil": "clay", "cohesion": "130 kPa"}
    embedment = sum(thicknesses[:4]) + draw(0.1, 2)
    found = results("modern.pile_bearing", diameter="1 m", embedment=f"{embedment} m", plug_ratio=1, layers=layers)
    capped = np.minimum(blows, 50)
    friction = slices(thicknesses, [*2e3 * capped[:3], 100e3, 2e3 * capped[4]], 0, embedment)
    mean = slices(thicknesses, capped, max(0, embedment - 4), embedment)
    assert found["shaft_resistance"] == pytest.approx(math.pi * embedment * friction, rel=1e-4)
    assert found["tip_n_value"] == pytest.approx((capped[4] + mean) / 2, rel=1e-4)


def pipe(steel, length, **others):
    load = {"axial_force": "900 kN", "moment": "100 kN*m", "adjustment_factor": 1.5}
    size = {"diameter": "700 mm", "thickness": "14 mm", "corrosion_rate": "0.03 mm/year", "service_life": "50 year"}
    return {"steel": steel, "buckling_length": f"{length} m", "loads": [load], **size, **others}


@pytest.mark.parametrize(("steel", "tolerance"), [("SKK400", 0.008), ("SKK490", 0.029)])
def test_column_curve_is_near_that_of_highway_bridges(steel, tolerance):
    for length in range(2, 37, 3):
        found = results("modern.pile_stress", **pipe(steel, length))
        relative = found["slenderness"] / math.pi * math.sqrt(found["given.yield_stress"] / 2e11)
        bridge = 1 if relative <= 0.2 else 1.109 - 0.545 * relative if relative <= 1 else 1 / (0.773 + relative**2)
        assert found["reduction_factor"] == pytest.approx(bridge, rel=tolerance)


def test_the_grade_of_steel_fills_only_what_the_book_leaves_out():
    given = pipe("SKK490", 10, column_slope="2 N/mm^2")
    found = steps({"chapters": [{"id": "c", "method": "modern.pile_stress", "given": given}]})
    assert (found["c.given.yield_stress"]["value"], found["c.given.yield_stress"]["default"]) == (315, True)
    assert (found["c.given.column_slope"]["value"], found["c.given.column_slope"].get("default")) == (2, None)


@pytest.mark.parametrize("thrust", [-450, -100, 0, 150, 200, 520])
def test_base_pressure_returns_the_load_and_its_moment(thrust):
    found = results(
        "modern.gravity_verification",
        width="6 m",
        friction_coefficient=0.6,
        vertical_forces=[{"force": "1000 kN/m", "arm": "3 m"}],
        horizontal_forces=[{"force": f"{thrust} kN/m", "arm": "5 m"}],
        sliding={"adjustment_factor": 1.1, "load_factor": 1.2, "resistance_factor": 0.9},
        overturning={"adjustment_factor": 1.2},
    )
    high, low, width = found["max_pressure"], found["min_pressure"], found["contact_width"]
    from_peak = width * (high + 2 * low) / (3 * (high + low))
    assert (high + low) * width / 2 == pytest.approx(1e6, rel=1e-12)
    assert (from_peak if thrust >= 0 else 6 - from_peak) == pytest.approx(3 - thrust * 5 / 1000, rel=1e-12)
    assert found["sliding_ratio"] == pytest.approx(1.1 * 1.2 * thrust / (0.9 * 600))
