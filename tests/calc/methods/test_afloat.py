"""A caisson afloat, against the righting moment of one that is heeled numerically."""

import math
import random
from itertools import pairwise

import pytest
from scipy.optimize import brentq

from support.books import book_of, calculated, results

HEEL = 1e-3
SEA = 10.1e3
CONCRETE = 24e3
# The caisson of the first example quay, which is sound in service.
QUAY = {
    "spans_across": ["4.8 m", "4.8 m"],
    "spans_along": ["4 m", "4 m", "4 m"],
    "height": "11.5 m",
    "outer_wall": "0.5 m",
    "partition": "0.2 m",
    "slab": "0.6 m",
    "footing": "1 m",
    "concrete_unit_weight": "24 kN/m^3",
    "water_unit_weight": "10.1 kN/m^3",
}


class Caisson:
    """A random caisson as boxes. A box is its range across, along and up."""

    def __init__(self, seed, ballast):
        draw = random.Random(seed)
        across = symmetric_spans(draw)
        along = symmetric_spans(draw)
        height = round(draw.uniform(9, 13), 1)
        footing = draw.choice([0, 1.5])
        self.ballast = ballast
        self.ballast_weight = {"solid": 18e3, "water": draw.choice([SEA, 9.8e3])}[ballast]
        self.given = QUAY | {
            "spans_across": [f"{span} m" for span in across],
            "spans_along": [f"{span} m" for span in along],
            "height": f"{height} m",
            "outer_wall": "0.4 m",
            "footing": f"{footing} m",
            "footing_thickness": "0.9 m",
            "ballast": ballast,
            "ballast_unit_weight": f"{self.ballast_weight} N/m^3",
        }
        B = sum(across) + 0.4
        L = sum(along) + 0.4
        self.outside = [((0, B), (0, L), (0, height))]
        self.outside += [(sides, (0, L), (0, 0.9)) for sides in ((-footing, 0), (B, B + footing))]
        self.cells = [(x, y, (0.6, height)) for x in clear_ranges(across) for y in clear_ranges(along)]

    def metacentric_height(self, axis, depth):
        """The righting moment at a small heel across (axis 0) or along (1), over the weight and the heel."""
        loads = [weight_of(box, axis, CONCRETE) for box in self.outside]
        loads += [weight_of(cell, axis, -CONCRETE) for cell in self.cells]
        for cell in self.cells:
            filled = (*cell[:2], (0.6, 0.6 + depth))
            if self.ballast == "solid":
                loads.append(weight_of(filled, axis, self.ballast_weight))
            else:
                loads.append(wetted(cell, axis, 0.6 + depth - HEEL * sum(cell[axis]) / 2, self.ballast_weight))
        weight = sum(force for force, _ in loads)

        def buoyancy(level):
            return [wetted(box, axis, level, SEA) for box in self.outside]

        level = brentq(lambda level: sum(force for force, _ in buoyancy(level)) - weight, 1, 50, xtol=1e-13)
        moment = sum(force * arm for force, arm in buoyancy(level)) - sum(force * arm for force, arm in loads)
        return moment / (weight * HEEL)


def symmetric_spans(draw):
    end = round(draw.uniform(3.5, 5), 1)
    middle = round(draw.uniform(3.5, 5), 1)
    return [end, *[middle] * draw.randint(0, 2), end]


def clear_ranges(spans):
    centres = [0.2 + sum(spans[:n]) for n in range(len(spans) + 1)]
    halves = [0.2, *[0.1] * (len(spans) - 1), 0.2]
    return [(start + near, end - far) for (start, near), (end, far) in pairwise(zip(centres, halves, strict=True))]


def weight_of(box, axis, unit_weight):
    """A box's weight, and its level distance from the origin in the heeled caisson."""
    volume = math.prod(end - start for start, end in box)
    return unit_weight * volume, (sum(box[axis]) + HEEL * sum(box[2])) / 2


def wetted(box, axis, level, unit_weight):
    """The same for the part of a box below a surface that rises by the heel, from `level` at the origin."""
    start, end = box[axis]
    bottom, top = box[2]
    if top < level:
        return weight_of(box, axis, unit_weight)
    corners = [(start, bottom), (end, bottom), (end, level + HEEL * end), (start, level + HEEL * start)]
    area = moment = 0
    for (x_1, z_1), (x_2, z_2) in pairwise([*corners, corners[0]]):
        triangle = (x_1 * z_2 - x_2 * z_1) / 2
        area += triangle
        moment += triangle * (x_1 + x_2 + HEEL * (z_1 + z_2)) / 3
    near, far = box[1 - axis]
    return unit_weight * area * (far - near), moment / area


@pytest.mark.parametrize("ballast", ["solid", "water"])
@pytest.mark.parametrize("seed", range(6))
def test_the_metacentric_height_is_that_of_the_weaker_heel(seed, ballast):
    caisson = Caisson(seed, ballast)
    found = results("caisson.afloat", **caisson.given, ballast_depth="0.7 m")
    weaker = min(caisson.metacentric_height(axis, 0.7) for axis in (0, 1))
    assert found["metacentric_height"] == pytest.approx(weaker, abs=1e-5)


def verdicts(**given):
    record = calculated(book_of({"method": "caisson.afloat", "given": given})).record
    return {check.term: check.value for check in record.checks}


def test_the_caisson_of_the_first_example_quay_has_almost_no_stability():
    found = results("caisson.afloat", **QUAY)
    assert found["draught"] == pytest.approx(7.223, abs=5e-4)
    assert found["metacentric_height"] == pytest.approx(0.003486, abs=1e-6)
    assert verdicts(**QUAY) == {"freeboard": True, "stability": False}


@pytest.mark.parametrize(
    "ballast",
    [
        {"ballast": "water"},
        {"ballast": "water", "ballast_unit_weight": "9.8 kN/m^3"},
        {"ballast": "solid", "ballast_unit_weight": "18 kN/m^3"},
        {"ballast": "solid", "ballast_unit_weight": "18 kN/m^3", "footing": 0, "spans_along": ["4.5 m", "4.5 m"]},
    ],
)
def test_the_required_ballast_is_just_enough_and_is_taken_if_none_is_given(ballast):
    given = QUAY | ballast
    found = results("caisson.afloat", **given)
    required = found["required_ballast_depth"]
    assert found["ballast_depth"] == pytest.approx(math.ceil(required * 10) / 10)
    assert verdicts(**given)["stability"]
    assert verdicts(**given, ballast_depth=f"{required * 1.0001} m")["stability"]
    assert not verdicts(**given, ballast_depth=f"{required * 0.9999} m")["stability"]


def test_a_caisson_that_is_stable_when_empty_takes_no_water_and_has_no_free_surface():
    wide = QUAY | {"spans_across": ["4.8 m"] * 3}
    found = results("caisson.afloat", **wide, ballast="water")
    assert found["required_ballast_depth"] == found["ballast_depth"] == 0
    assert found["metacentric_height"] == results("caisson.afloat", **wide)["metacentric_height"]
