"""Caisson walls that shorten, against a mesh of shell elements and against the limits that they must reach."""

import pytest

from support.books import book_of, calculated, results
from support.pages import html_of, text_of

TERMS = {"horizontal_terms": 12, "vertical_terms": 18}
# The height, as a share, of a row of nodes of the meshes.
UP = 27 / 64


def points_on(*walls):
    places = ((0.5, 0), (0, UP), (0.5, UP), (0.5, 1))
    return [{"wall": wall, "along": along, "up": up} for wall in walls for along, up in places]


def cells(scale=1):
    outer = {"thickness": f"{0.4 * scale} m", "pressure": "100 kPa"}
    grid = {"x_spans": ["4 m"] * 4, "y_spans": ["4 m"] * 3, "outer": outer}
    grid["partitions"] = {"thickness": f"{0.2 * scale} m"}
    return {"height": "10 m", "youngs_modulus": "25 GPa", "grid": grid, "points": points_on(2, 5)}


def skew_cell(restraint="none", turn=1):
    places = {"A": 0, "B": 4j, "C": 3 + 4j, "D": 5}
    joints = [
        {"name": name, "x": f"{(at * turn).real:.9f} m", "y": f"{(at * turn).imag:.9f} m", "restraint": restraint}
        for name, at in places.items()
    ]
    listed = (("AB", 0.35, 60, 0), ("BC", 0.25, -30, -30), ("CD", 0.35, 0, 0), ("DA", 0.4, 80, 20))
    walls = [
        {"start": start, "end": end, "thickness": f"{t} m", "pressure": f"{base} kPa", "top_pressure": f"{top} kPa"}
        for (start, end), t, base, top in listed
    ]
    return {"height": "6 m", "youngs_modulus": "25 GPa", "joints": joints, "walls": walls, "points": points_on(1, 2, 4)}


def at_points(given, **others):
    """For each wall of `points_on`, give its moments at the base and the side in kN·m/m, and two deflections in mm."""
    found = results("caisson.plate", **given, **TERMS, **others)
    figures = []
    for first in range(1, len(given["points"]), 4):
        figures += [found[f"vertical_moment[{first}]"] / 1e3, found[f"horizontal_moment[{first + 1}]"] / 1e3]
        figures += [found[f"deflection[{first + 2}]"] * 1e3, found[f"deflection[{first + 3}]"] * 1e3]
    return figures


# OpenSeesPy 3.7.1 with ShellDKGQ elements gave these: 16 × 32 in each wall of the cells, and 32 × 64 in the skew cell.
# Its moments are the nodal forces of the elements over their spacing.
@pytest.mark.parametrize(
    ("given", "meshed"),
    [
        (cells(), [-98.97, -73.16, 0.5496, 0.1559, -96.16, -72.81, 0.5017, 0.0970]),
        (
            skew_cell(),
            [-51.31, -69.07, 0.3261, 0.1887, 26.38, 9.17, -0.5085, -0.7121, -120.58, -38.47, 0.8279, 1.2238],
        ),
    ],
)
def test_walls_that_shorten_are_a_mesh_of_shell_elements(given, meshed):
    assert at_points(given, wall_shortening=True) == pytest.approx(meshed, rel=0.01)


def test_turning_the_plan_changes_nothing():
    turned = at_points(skew_cell(turn=0.6 + 0.8j), wall_shortening=True)
    assert turned == pytest.approx(at_points(skew_cell(), wall_shortening=True), rel=1e-6)


@pytest.mark.parametrize("restraint", ["pinned", "fixed"])
def test_joints_held_from_outside_do_not_move(restraint):
    given = skew_cell(restraint)
    assert at_points(given, wall_shortening=True) == pytest.approx(at_points(given), rel=1e-6)
    assert "shortening" not in results("caisson.plate", **given, **TERMS)


def test_the_effect_vanishes_with_the_thickness():
    given = cells(scale=0.02)
    assert at_points(given, wall_shortening=True)[:3] == pytest.approx(at_points(given)[:3], rel=1e-3)


@pytest.mark.parametrize(("method", "terms"), [("caisson.plate", TERMS), ("caisson.series", {"worked_terms": 1})])
def test_a_chapter_that_holds_the_joints_still_says_how_unsafe_that_is(method, terms):
    book = book_of({"method": method, "given": cells() | terms}, language="en")
    record = calculated(book).record
    full = results("caisson.plate", **cells(), **TERMS, wall_shortening=True)
    for moment in ("horizontal_moment", "vertical_moment"):
        assert record.steps[f"c.shortened_{moment}"].value == pytest.approx(full[f"peak_{moment}"], rel=0.01)
    assert record.steps["c.shortened_vertical_moment_ratio"].value == pytest.approx(1.28, abs=0.025)
    assert [(remark.key, remark.is_doubt) for remark in record.warnings] == [("joints_held_still", False)]
    assert "Leaving this out is unsafe" in text_of(html_of(book))


def test_a_plan_too_large_for_the_estimate_is_still_calculated(monkeypatch):
    monkeypatch.setattr("keisansho.calc.solvers.wall_joints.MAX_BAND_ENTRIES", 1e5)
    book = book_of({"method": "caisson.plate", "given": cells() | TERMS}, language="en")
    record = calculated(book).record
    assert record.steps["c.vertical_moment[5]"].value == pytest.approx(-76.9e3, rel=3e-3)
    assert sorted(record.absent) == ["c.shortened_horizontal_moment", "c.shortened_vertical_moment"]
    assert "too many walls for this estimate" in text_of(html_of(book))
