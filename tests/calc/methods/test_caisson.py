"""Caisson walls against beams, finite differences and each other."""

import math
import random

import numpy as np
import pytest
from scipy import sparse
from scipy.sparse.linalg import spsolve

from support.books import CASES, book_of, calculated, problems, results
from support.pages import html_of, text_of

FEW = {"caisson.series": {"terms": 60}, "caisson.plate": {"horizontal_terms": 12, "vertical_terms": 20}}
RESULTS = ("max_", "min_", "deflection", "horizontal_moment", "vertical_moment", "top_rotation", "length", "rigidity")


def main_results(found):
    return {name: value for name, value in found.items() if name.startswith(RESULTS)}


def panel(length, height, points, restraint="fixed", **load):
    return {
        "height": f"{height} m",
        "youngs_modulus": "25 GPa",
        "joints": [
            {"name": name, "x": f"{x} m", "y": 0, "restraint": restraint} for name, x in (("A", 0), ("B", length))
        ],
        "walls": [{"start": "A", "end": "B", "thickness": "0.1 m", **load}],
        "points": [{"wall": 1, "along": along, "up": up} for along, up in points],
    }


def skew_cells(seed, turn=0.0, unit="m"):
    """Two cells of no symmetry. Walls 1, 2 and 7 meet at B, whose ends are the three points."""
    draw, scale = random.Random(seed).uniform, {"m": 1, "cm": 100}[unit]
    places = {"A": (0, 0), "B": (4, 0), "C": (9, 0), "D": (9, 4), "E": (4, 4), "F": (0, 4)}
    joints = []
    for name, (x, y) in places.items():
        at = complex(x + draw(-0.7, 0.7), y + draw(-0.7, 0.7)) * complex(math.cos(turn), math.sin(turn)) * scale
        joints.append({"name": name, "x": f"{at.real:.12f} {unit}", "y": f"{at.imag:.12f} {unit}"})
    walls = [
        {
            "start": start,
            "end": end,
            "thickness": f"{draw(0.2, 0.5):.3f} m",
            "pressure": f"{draw(-80, 80):.1f} kPa",
            "top_pressure": f"{draw(-20, 20):.1f} kPa",
            "load_height": f"{draw(3, 8):.2f} m",
        }
        for start, end in ("AB", "BC", "CD", "DE", "EF", "FA", "BE")
    ]
    points = [{"wall": wall, "along": along, "up": 0.4} for wall, along in ((1, 1), (2, 0), (7, 0))]
    return {"height": "8 m", "youngs_modulus": "25 GPa", "joints": joints, "walls": walls, "points": points}


@pytest.mark.parametrize("method", FEW)
def test_grid_is_numbered_as_documented(method):
    listed = next(case["given"] for case in CASES if case["id"] == "ten-cells-afloat-series")
    grid = {
        "x_spans": ["4 m"] * 5,
        "y_spans": ["4.5 m"] * 2,
        "outer": {"thickness": "0.4 m", "pressure": "90.9 kPa", "load_height": "9 m"},
        "partitions": {"thickness": "0.2 m"},
        "exceptions": [{"first": 17, "wall": {"thickness": "0.3 m", "pressure": "20 kPa"}}],
    }
    walls = [*listed["walls"]]
    walls[16] = {**walls[16], **grid["exceptions"][0]["wall"]}
    common = {key: listed[key] for key in ("height", "youngs_modulus", "points")} | FEW[method]
    expected = main_results(results(method, joints=listed["joints"], walls=walls, **common))
    assert main_results(results(method, grid=grid, **common)) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize("method", FEW)
def test_turning_the_plan_or_changing_its_unit_changes_nothing(method):
    plain, turned = (results(method, **plan, **FEW[method]) for plan in (skew_cells(1), skew_cells(1, 2.1, "cm")))
    assert main_results(turned) == pytest.approx(main_results(plain), rel=1e-7)


@pytest.mark.parametrize(("method", "tolerance"), [("caisson.series", 1e-10), ("caisson.plate", 2e-3)])
@pytest.mark.usefixtures("all_digits")
def test_moments_balance_at_a_joint(method, tolerance):
    found = results(method, **skew_cells(2))
    ending, *starting = (found[f"horizontal_moment[{k}]"] for k in (1, 2, 3))
    assert abs(ending - sum(starting)) <= tolerance * found["peak_horizontal_moment"]


@pytest.mark.usefixtures("all_digits")
def test_terms_worked_by_formulas_equal_those_of_the_solver():
    one, five = (results("caisson.series", **skew_cells(3), worked_terms=count) for count in (1, 5))
    assert main_results(five) == pytest.approx(main_results(one), rel=1e-9)


def test_an_adopted_load_term_reaches_the_sum():
    given = panel(4, 8, [(0, 0.5)], pressure="80 kPa") | {"terms": 1}
    plain = results("caisson.series", **given)
    adopt = {"load_term[1][1]": f"{2 * plain['load_term[1][1]']} Pa"}
    steps = calculated(book_of({"method": "caisson.series", "given": given, "adopt": adopt})).record.steps
    for name in ("horizontal_moment[1]", "max_deflection[1]"):
        assert steps[f"c.{name}"].value == pytest.approx(2 * plain[name])


@pytest.mark.parametrize("method", FEW)
def test_a_long_wall_is_a_cantilever(method):
    found = results(method, **panel(30, 2, [(0.5, 0), (0.5, 1)], pressure="30 kPa"))
    assert found["vertical_moment[1]"] == pytest.approx(-30e3 * 2**2 / 6, rel=2e-3)
    assert found["deflection[2]"] == pytest.approx(30e3 * 2**4 / (30 * found["rigidity[1]"]), rel=2e-3)


@pytest.mark.parametrize("method", FEW)
@pytest.mark.parametrize(("restraint", "span", "side"), [("fixed", 1 / 24, -1 / 12), ("pinned", 1 / 8, 0)])
def test_a_tall_wall_is_a_beam(method, restraint, span, side):
    found = results(method, **panel(1, 12, [(0.5, 0.5), (0, 0.5)], restraint, pressure="20 kPa"))
    moments = [found[f"horizontal_moment[{k}]"] / 10e3 for k in (1, 2)]
    assert moments == pytest.approx([span, side], abs=3e-4)


def test_series_equals_finite_differences_of_its_equation():
    a, b, nx, ny = 5.0, 6.0, 60, 72

    def fourth_difference(count, step):
        matrix = sparse.diags([1.0, -4, 6, -4, 1], range(-2, 3), shape=(count, count)).tolil()
        matrix[0, 0] = matrix[-1, -1] = 7
        return matrix / step**4

    along, up = fourth_difference(nx - 1, a / nx), fourth_difference(ny, b / ny)
    up[-2:, -4:] = np.array([[1, -4, 5, -2], [0, 2, -4, 2]]) / (b / ny) ** 4
    pressure = np.tile(np.linspace(50e3, 10e3, ny + 1)[1:], nx - 1)
    w = spsolve(sparse.kronsum(up, along, "csc"), pressure).reshape(nx - 1, ny)[nx // 2 - 1]

    found = results("caisson.series", **panel(a, b, [(0.5, 0.5), (0.5, 0)], pressure="50 kPa", top_pressure="10 kPa"))
    assert found["deflection[1]"] * found["rigidity[1]"] == pytest.approx(w[ny // 2 - 1], rel=3e-3)
    assert found["vertical_moment[2]"] == pytest.approx(-2 * w[0] / (b / ny) ** 2, rel=3e-3)


def test_series_is_unsafe_where_its_chapter_says():
    given = panel(4, 8, [(0.5, 1)], pressure="80 kPa")
    series, plate = (results(method, **given) for method in FEW)
    ratios = [series[f"{name}_moment[1]"] / plate[f"{name}_moment[1]"] for name in ("min_horizontal", "max_vertical")]
    assert ratios == pytest.approx([1.11, 0.95], abs=0.006)
    assert plate["horizontal_moment[1]"] / (80e3 * 4**2) == pytest.approx(0.0047, abs=5e-5)
    assert abs(series["horizontal_moment[1]"]) < 0.1 * plate["horizontal_moment[1]"]


@pytest.mark.parametrize(
    ("x_spans", "y_spans", "cause"),
    [
        (["4 m"] * 30, ["4 m"] * 30, "the grid has 1860 walls"),
        ([f"{4 + n / 100} m" for n in range(110)], ["4 m"], "different lengths are too many"),
    ],
)
def test_a_plan_too_large_is_refused(x_spans, y_spans, cause, monkeypatch):
    monkeypatch.setattr("keisansho.calc.solvers.wall_bending.MAX_WALL_ENTRIES", 1e6)
    wall = {"thickness": "0.3 m"}
    grid = {"x_spans": x_spans, "y_spans": y_spans, "outer": wall, "partitions": wall}
    given = {"height": "8 m", "youngs_modulus": "25 GPa", "grid": grid}
    assert cause in str(problems(book_of({"method": "caisson.plate", "given": given}))[0])


def test_the_table_of_a_large_plan_says_that_it_is_cut():
    wall = {"thickness": "0.3 m", "pressure": "50 kPa"}
    grid = {"x_spans": ["3 m"] * 9, "y_spans": ["3 m"], "outer": wall, "partitions": wall}
    given = {"height": "6 m", "youngs_modulus": "25 GPa", "grid": grid, "worked_terms": 1}
    assert "最初の節点の行と列のみ" in text_of(html_of(book_of({"method": "caisson.series", "given": given})))
