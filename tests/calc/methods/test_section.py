"""The section formulas against integration over thin strips."""

import random

import numpy as np
import pytest

from support.books import results

STRIPS = 200_000


def assert_integrates_to(found, depth, width_at):
    """`width_at` gives the breadth of material at each distance from the axis of bending."""
    strip = depth / 2 / STRIPS
    y = (np.arange(STRIPS) + 0.5) * strip
    areas = 2 * width_at(y) * strip
    area, second_moment = areas.sum(), (areas * y**2).sum()
    expected = {
        "area": area,
        "second_moment": second_moment,
        "section_modulus": second_moment / (depth / 2),
        "plastic_modulus": (areas * y).sum(),
        "radius_of_gyration": (second_moment / area) ** 0.5,
    }
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=2e-4)


def chord(diameter, y):
    return np.sqrt(np.maximum(diameter**2 - 4 * y**2, 0))


def fillet(radius, from_plate):
    return np.where(from_plate < radius, radius - chord(2 * radius, radius - from_plate) / 2, 0)


@pytest.mark.parametrize("seed", range(4))
def test_corroded_pipe(seed):
    draw = random.Random(seed).uniform
    D, t, outer, inner = draw(0.3, 2), draw(0.009, 0.03), draw(0, 0.004), draw(0, 0.002)
    found = results(
        "section.pipe", diameter=f"{D} m", thickness=f"{t} m", corrosion=f"{outer} m", inner_corrosion=f"{inner} m"
    )
    assert_integrates_to(found, D - 2 * outer, lambda y: chord(D - 2 * outer, y) - chord(D - 2 * t + 2 * inner, y))


def test_solid_round():
    assert_integrates_to(results("section.solid_round", diameter="14 in"), 0.3556, lambda y: chord(0.3556, y))


@pytest.mark.parametrize("axis", ["strong", "weak"])
@pytest.mark.parametrize("seed", range(4))
def test_corroded_h_pile(seed, axis):
    draw = random.Random(seed).uniform
    sizes = {"height": draw(0.2, 0.9), "flange_width": draw(0.2, 0.5)}
    sizes |= {"web_thickness": draw(0.01, 0.02), "flange_thickness": draw(0.012, 0.04)}
    c, new_radius = draw(0, 0.002), draw(0.01, 0.03) * bool(seed)
    typed = {key: f"{size} m" for key, size in (sizes | {"fillet_radius": new_radius}).items()}
    found = results("section.h_pile", **typed, corrosion=f"{c} m", axis=axis)
    H, B, t_w, t_f = (size - 2 * c for size in sizes.values())
    radius = new_radius and new_radius + c
    if axis == "strong":
        clear = H / 2 - t_f
        assert_integrates_to(found, H, lambda y: np.where(y > clear, B, t_w + 2 * fillet(radius, clear - y)))
    else:
        assert_integrates_to(found, B, lambda y: np.where(y < t_w / 2, H, 2 * t_f + 2 * fillet(radius, y - t_w / 2)))

    new = results("section.h_pile", **typed)
    assert found["weight_per_length"] == pytest.approx(7850 * 9.80665 * new["area"])
    assert (found["perimeter"], found["tip_area"]) == (new["perimeter"], new["tip_area"])
