"""The bearing methods by other routes: thin slices, a scan of depth, and numpy's fits."""

import math
import random

import numpy as np
import pytest

from support.books import book_of, calculated, results

AREA, PERIMETER, DIAMETER = 0.28, 1.9, 0.6
FORMULAS = ["dorr", "terzaghi_local", "terzaghi_general"]


class Ground:
    """Random layers, in kN and m. Thicknesses are whole decimetres, so that slices end on the boundaries."""

    def __init__(self, seed):
        draw = random.Random(seed)
        self.formula, self.is_pulled = FORMULAS[seed % 3], seed % 4 == 3
        self.surcharge, self.start = draw.choice([0, 15]), draw.choice([0, 2.5, 7])
        self.layers = [
            (draw.randint(20, 70) / 10, draw.uniform(5, 11), draw.choice([0, 20, 60]), draw.choice([0, 22, 38]))
            for _ in range(5)
        ]
        self.bottoms = np.cumsum([layer[0] for layer in self.layers])

    def given(self):
        return {
            "formula": self.formula,
            "direction": "tension" if self.is_pulled else "compression",
            "tip_area": f"{AREA} m^2",
            "perimeter": f"{PERIMETER} m",
            "diameter": f"{DIAMETER} m",
            "surcharge": f"{self.surcharge} kPa",
            "shaft_start": f"{self.start} m",
            "layers": [
                {
                    "thickness": f"{t} m",
                    "unit_weight": f"{γ} kN/m^3",
                    "cohesion": f"{c} kPa",
                    "friction_angle": f"{φ} deg",
                }
                for t, γ, c, φ in self.layers
            ],
        }

    def capacities(self, slice_=0.01):
        """The ultimate capacity with the tip at the top of each slice."""
        depths = np.arange(round(self.bottoms[-1] / slice_)) * slice_
        _, γ, c, degrees = np.array(self.layers)[np.searchsorted(self.bottoms, depths + slice_ / 2)].T
        φ, σ = np.radians(degrees), self.surcharge + np.cumsum(γ * slice_) - γ * slice_
        K = 1 / np.cos(φ) ** 2 if self.formula == "dorr" else 1 - np.sin(φ)
        friction = (c + K * np.tan(2 * φ / 3) * (σ + γ * slice_ / 2)) * (depths + slice_ / 2 > self.start)
        shaft = (np.cumsum(friction) - friction) * slice_ * PERIMETER
        return depths, shaft if self.is_pulled else shaft + AREA * self.tip_pressure(γ, c, φ, σ)

    def tip_pressure(self, γ, c, φ, σ):
        if self.formula == "dorr":
            return σ * (1 + np.sin(φ)) / (1 - np.sin(φ))
        if self.formula == "terzaghi_local":
            c, φ = c / 1.5, np.arctan(np.tan(φ) / 1.5)
        φ = np.maximum(φ, 1e-8)  # the limit, rather than a formula of its own
        N_q = np.exp((1.5 * np.pi - φ) * np.tan(φ)) / (1 - np.sin(φ))
        N_γ = 2 * (N_q + 1) * np.tan(φ) / (1 + 0.4 * np.sin(4 * φ))
        return 1.3 * c * (N_q - 1) / np.tan(φ) + σ * N_q + 0.3 * γ * DIAMETER * N_γ


@pytest.mark.parametrize("seed", range(12))
def test_static_capacity_is_the_sum_of_thin_slices(seed):
    ground = Ground(seed)
    depths, capacities = ground.capacities()
    for n in (random.Random(seed).randrange(1, len(depths)), round(ground.bottoms[2] * 100)):
        found = results("bearing.static", **ground.given(), embedment=f"{n} cm")
        assert found["ultimate_capacity"] == pytest.approx(1000 * capacities[n], rel=1e-6)


@pytest.mark.parametrize("seed", range(24))
def test_embedment_is_the_first_depth_of_a_scan_that_suffices(seed):
    ground = Ground(seed)
    depths, capacities = ground.capacities()
    load = random.Random(seed).uniform(0.05, 0.95) * capacities.max() / 1.5
    found = results("bearing.embedment", **ground.given(), vertical_load=f"{load} kN")
    first = depths[np.argmax(capacities >= 1.5 * load)]
    assert first - 0.01 < found["required_embedment"] <= first + 1e-9
    assert found["check[1]"] is True


def test_a_depth_that_suffices_only_on_a_weaker_layer_is_passed_over():
    strong = {"thickness": "4 m", "unit_weight": "1 tf/m^3", "adhesion": "5 tf/m^2", "tip_resistance": "100 tf/m^2"}
    layers = [strong, strong | {"tip_resistance": "50 tf/m^2"}]
    pile = {"formula": "dorr", "tip_area": "0.2 m^2", "perimeter": "2 m", "vertical_load": "40 tf"}
    assert results("bearing.embedment", **pile, layers=layers)["required_embedment"] == pytest.approx(5)
    assert results("bearing.embedment", **pile, layers=[strong])["required_embedment"] == pytest.approx(4)


def test_a_factor_adopted_for_a_layer_moves_the_embedment():
    sand = {"thickness": "30 m", "unit_weight": "10 kN/m^3", "friction_angle": "30 deg", "friction_coefficient": 0}
    given = {"formula": "dorr", "tip_area": "1 m^2", "perimeter": "4 m", "vertical_load": "400 kN", "layers": [sand]}
    entry = {"method": "bearing.embedment", "given": given, "adopt": {"layer_overburden_factor[1]": 4}}
    steps = calculated(book_of(entry)).record.steps
    assert (steps["c.embedment"].value, steps["c.overburden_factor"].value) == pytest.approx((15, 4))


def test_dorr_in_uniform_sand_has_its_closed_form():
    γ, φ, L = 9e3, math.radians(33), 17
    sand = {"thickness": "10 m", "unit_weight": "9 kN/m^3", "friction_angle": "33 deg"}
    found = results(
        "bearing.static", formula="dorr", embedment="17 m", tip_area="0.3 m^2", perimeter="2 m", layers=[sand, sand]
    )
    tip = 0.3 * γ * L * math.tan(math.pi / 4 + φ / 2) ** 2
    assert found["ultimate_capacity"] == pytest.approx(tip + math.tan(2 * φ / 3) * γ * L**2 * (1 + math.tan(φ) ** 2))


@pytest.mark.parametrize(("count", "degrees"), [(4, 30), (10, 35), (30, 40), (50, 45), (70, 45)])
def test_meyerhofs_line_passes_through_his_table(count, degrees):
    found = results("bearing.n_value", soil="sand", n_value=count)
    assert math.degrees(found["friction_angle_meyerhof"]) == pytest.approx(degrees)


def test_an_elastic_blow_does_all_its_work_on_the_pile():
    hammer = {"ram_weight": "30 kN", "pile_weight": "4 tf", "drop_height": "6 ft", "efficiency": 1, "restitution": 1}
    found = results("bearing.hiley", **hammer, records=[{"set": "0.25 in", "rebound": "1 cm"}])
    assert found["capacity[1]"] * (0.00635 + 0.005) == pytest.approx(30e3 * 1.8288)


def test_adhesion_worked_back_gives_the_tested_capacity_again():
    pile = {"perimeter": "1.9 m", "tip_area": "0.28 m^2"}
    test = {"embedment": "13 m", "horizontal_load": "600 kN", "rake": "12 deg", "partner_rake": "21 deg"}
    adhesion = results("bearing.adhesion", **pile, tip_resistance="900 kPa", tests=[test])["design_adhesion"]
    clay = {"thickness": "20 m", "unit_weight": "6 kN/m^3", "adhesion": f"{adhesion} Pa", "tip_resistance": "900 kPa"}
    static = results("bearing.static", **pile, formula="dorr", embedment="13 m", layers=[clay])
    pair = [{"piles": [{"rake": "12 deg"}, {"rake": "-21 deg"}]}]
    truss = results("batter.coupled_piles", horizontal_load="600 kN", pairs=pair)
    assert static["ultimate_capacity"] == pytest.approx(truss["axial_force[1]"])


@pytest.mark.parametrize("seed", range(6))
def test_load_test_against_numpy(seed):
    draw = random.Random(seed)
    failure, flexibility = draw.uniform(1e6, 3e6), draw.uniform(3e-9, 5e-9)
    P = failure * np.array([0, *sorted(draw.uniform(0.05, 0.85) for _ in range(8)), 0.9, 0.95])
    s = flexibility * P / (1 - P / failure)
    residual = s - flexibility * P
    readings = [
        {"load": f"{load} N", "settlement": f"{total} m", "residual_settlement": f"{left} m"}
        for load, total, left in zip(P[1:], s[1:], residual[1:], strict=True)
    ]
    first, last = draw.randint(2, 5), draw.randint(2, 4)
    found = results("bearing.load_test", readings=readings, initial_points=first, final_points=last)

    (m_1, c_1), (m_2, c_2) = np.polyfit(P[:first], s[:first], 1), np.polyfit(P[-last:], s[-last:], 1)
    rates, middles = np.diff(s) / np.diff(P), (P[1:] + P[:-1]) / 2
    loads = {
        "load_at_tangent_intersection": (c_1 - c_2) / (m_2 - m_1),
        "load_at_knee": P[np.argmax(P / P[-1] - s / s[-1])],
        "load_at_total_settlement": np.interp(0.015, s, P),
        "load_at_residual_settlement": np.interp(0.006, residual, P),
        "load_at_settlement_rate": np.interp(0.25e-3 / 9806.65, rates, middles),
        "load_at_slope_ratio": np.interp(4 * flexibility, rates, middles),
    }
    assert {name: found[name] for name in loads} == pytest.approx(loads, rel=1e-9)
    assert found["ultimate_capacity"] == pytest.approx(np.mean(list(loads.values())))
