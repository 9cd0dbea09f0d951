"""Whole books in own formulas, each held against the same calculation in plain Python."""

import csv
from math import atan, cos, hypot, log10, pi, radians, sin, sqrt

import numpy as np
import pytest
from scipy.integrate import quad

import keisansho
from support.books import ROOT, TESTS
from support.own_formulas import sound

INPUTS = ROOT / "inputs"


def values(path, **changes):
    text = path.read_text("utf-8")
    for old, new in changes.values():
        assert old in text
        text = text.replace(old, new)
    return {name: step.value for name, step in sound(text, folder=path.parent).record.steps.items()}


def wedge_thrust(height, weight, surcharge, friction, wall_friction, k_h):
    """The greatest thrust of a plane wedge, by trial rather than by Mononobe and Okabe's formula."""
    slopes = np.radians(np.linspace(20, 89, 20_000))
    loads = (weight * height / 2 + surcharge) * height / np.tan(slopes)
    θ = atan(k_h)
    return max(loads / cos(θ) * np.sin(slopes - friction + θ) / np.cos(slopes - friction - wall_friction))


@pytest.mark.parametrize(("width", "is_whole_base_bearing"), [(3.2, True), (2.6, False)])
def test_the_retaining_wall_in_an_earthquake(width, is_whole_base_bearing):
    found = values(INPUTS / "retaining_wall.yaml", width=("3.20 m", f"{width} m"))
    δ = radians(17.5)
    thrust = wedge_thrust(5, 19e3, 0, radians(35), δ, 0.15)
    heel = width - 1.25
    parts = [
        (24.5e3 * 0.3 * 4.4, 1.1, 2.8),
        (24.5e3 * 0.25 * 2.2, 0.7 + 0.5 / 3, 0.6 + 4.4 / 3),
        (24.5e3 * 0.6 * width, width / 2, 0.3),
        (19e3 * heel * 4.4, 1.25 + heel / 2, 2.8),
    ]
    weight = sum(part[0] for part in parts)
    vertical = weight + thrust * sin(δ)
    moment = sum(W * (x - 0.15 * y) for W, x, y in parts) + thrust * (sin(δ) * width - cos(δ) * 5 / 3)
    assert found["earth.P[3]"] == pytest.approx(thrust)
    assert found["stability.F_s[3]"] == int(60 * vertical / (0.15 * weight + thrust * cos(δ))) / 100

    def ground(x):
        q_1, q_2, bearing = (found[f"stability.{name}[3]"] for name in ("q_1", "q_2", "B_e"))
        return max(q_1 - (q_1 - q_2) * x / bearing, 0)

    assert (found["stability.q_2[3]"] > 0) == is_whole_base_bearing
    assert quad(ground, 0, width)[0] == pytest.approx(vertical)
    assert quad(lambda x: ground(x) * x, 0, width)[0] == pytest.approx(moment)
    assert found["toe.M[3]"] == pytest.approx(quad(lambda x: (ground(x) - 14.7e3) * (0.7 - x), 0, 0.7)[0])

    def on_heel(x):
        return 14.7e3 + 19e3 * 4.4 + 2 * thrust * sin(δ) * x / heel**2 - ground(1.25 + x)

    assert found["heel.M[3]"] == pytest.approx(quad(lambda x: on_heel(x) * x, 0, heel)[0])
    steel = 15 * 286.5e-6 / 0.125
    axis = sqrt(steel**2 + 2 * steel * 0.5) - steel
    inertia = axis**3 / 3 + steel * (0.5 - axis) ** 2
    assert found["heel.section[3].σ_s"] == pytest.approx(15 * found["heel.M[3]"] * (0.5 - axis) / inertia)


def test_the_table_of_sections_follows_from_their_sizes():
    with (INPUTS / "library/h_sections.csv").open(encoding="utf-8") as file:
        rows = [list(map(float, row[1:])) for row in list(csv.reader(file))[1:]]
    for h, b, web, flange, mass, inertia, modulus in rows:
        radius = 8 if h < 300 else 13
        fillets = (4 - pi) * radius**2
        area = b * h - (b - web) * (h - 2 * flange) + fillets
        second = (b * h**3 - (b - web) * (h - 2 * flange) ** 3) / 12 + fillets * (h / 2 - flange - 0.2234 * radius) ** 2
        assert [mass, inertia, modulus] == pytest.approx([area * 7.85e-3, second / 1e4, second / h / 500], rel=0.004)


@pytest.mark.parametrize(("span", "name"), [("9.00", "H-400×200×8×13"), ("12.00", "H-600×200×11×17")])
def test_the_girder_is_the_lightest_that_passes(span, name):
    found = values(INPUTS / "steel_beam.yaml", span=("9.00 m", f"{span} m"))
    length = float(span)
    with (INPUTS / "library/h_sections.csv").open(encoding="utf-8") as file:
        rows = sorted(list(csv.reader(file))[1:], key=lambda row: float(row[5]))

    def passes(row):
        _, b, _, _, mass, inertia, modulus = map(float, row[1:])
        w = 7800 + mass * 9.81
        stress = (w * length**2 / 8 + 5000 * length) / modulus
        sag = (5 * w * length**4 / 384 + 20e3 * length**3 / 48) / (2e3 * inertia)
        return stress <= 140 - 2.4 * (3000 / b - 4.5) and sag <= length / 300

    assert found["given.shape.name"] == next(row[0] for row in rows if passes(row)) == name


@pytest.mark.parametrize("name", ["retaining_wall", "steel_beam"])
def test_an_example_is_copied_with_the_files_that_it_names(name, tmp_path):
    keisansho.new(name, tmp_path / "book.yaml")
    assert all(step.value for step in sound((tmp_path / "book.yaml").read_text("utf-8"), folder=tmp_path).record.checks)


def test_each_reach_of_a_drain_gets_the_smallest_pipe_that_carries_its_flow():
    found = values(TESTS / "books/drain.yaml")
    flow = 5000 / (5 + 225 / 60 + 40) / 3.6e6 * (0.9 * 1200 + 0.85 * 6300 + 0.25 * 2000)
    assert found["flow.Q[4]"] == pytest.approx(flow)
    assert [found[f"flow.D[{reach}]"] for reach in range(1, 5)] == [0.3, 0.5, 0.5, 0.6]
    θ = found["flow.θ"]
    area = 0.045 * (θ - sin(θ))
    assert area * (area / (0.3 * θ)) ** (2 / 3) * sqrt(0.003) / 0.013 == pytest.approx(flow)


def test_settlement_leaves_out_the_sand_and_finds_the_wait_only_if_it_must():
    found = values(TESTS / "books/settlement.yaml")
    final = 0.85 / 3.1 * 4 * log10(89 / 29) + 0.6 / 2.6 * 3.5 * log10(111.375 / 51.375)
    assert found["final.S.total"] == pytest.approx(final) and "time.t_r" not in found
    found = values(TESTS / "books/settlement.yaml", wait=("2 year", "1 year"))
    assert found["time.check[1]"] is False and found["time.t_r"] / (365.25 * 86400) == pytest.approx(2)


def test_the_corner_bolt_governs():
    found = values(TESTS / "books/bolts.yaml")
    assert found["group.R_max"] == pytest.approx(hypot(30e3 * 0.135 / 0.101, 15e3 + 30e3 * 0.05 / 0.101))
