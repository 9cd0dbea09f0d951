"""The concrete methods against thin fibres, against their own laws, and at the limits of their warnings."""

import math
import random

import numpy as np
import pytest

from keisansho.calc.methods.concrete._section import BAR_AREAS
from support.books import book_of, calculated, results

FIBRES = 4000
ALLOWED = {"allowable_concrete_stress": "8 MPa", "allowable_steel_stress": "180 MPa"}
STRENGTHS = {"concrete_strength": "30 MPa", "yield_stress": "345 MPa"}
CRACKING = {"concrete_modulus": "25 GPa", "shrinkage_strain": 0.00015, "crack_limit_ratio": 0.004}
HEAD = {
    "format": "allowable_stress",
    "diameter": "0.8 m",
    "embedment": "0.8 m",
    "height": "1.5 m",
    "allowable_bearing_stress": "7.2 MPa",
    "allowable_punching_stress": "0.9 MPa",
    "loads": [{"moment": "700 kN*m", "cross_moment": "-300 kN*m", "shear_force": "-200 kN"}],
}


class RandomSection:
    """A section with a row of bars on each face. Its `bars` are each face's area, and its height above the middle."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.b = round(self.random.uniform(0.5, 1.5), 2)
        self.h = round(self.random.uniform(0.4, 1.5), 2)
        self.given = {"width": f"{self.b} m", "height": f"{self.h} m"}
        self.bars = []
        for face, side in (("bottom_bars", -1), ("top_bars", 1)):
            size = self.random.choice(list(BAR_AREAS)[2:8])
            count = self.random.randint(3, 9)
            distance = round(self.random.uniform(0.05, 0.12), 3)
            self.given[face] = [{"size": size, "count": count, "distance": f"{distance} m"}]
            self.bars.append((count * float(BAR_AREAS[size]) * 1e-6, side * (self.h / 2 - distance)))
        self.heights = (np.arange(FIBRES) + 0.5) * self.h / FIBRES - self.h / 2

    def forces(self, concrete, steel):
        """The thrust and the sagging moment of the stresses that these functions give at each height."""
        in_fibres = concrete(self.heights) * self.b * self.h / FIBRES
        thrust = in_fibres.sum() + sum(area * steel(y) for area, y in self.bars)
        moment = in_fibres @ self.heights + sum(area * steel(y) * y for area, y in self.bars)
        return {"axial_force": f"{thrust:.12g} N", "moment": f"{moment:.12g} N*m"}


def elastic_load(section, top, bottom, n):
    """The forces of a straight line of stress between these two faces, of which the concrete takes no tension."""

    def line(y):
        return (top + bottom) / 2 + (top - bottom) * y / section.h

    return section.forces(lambda y: np.maximum(line(y), 0), lambda y: n * line(y)), line


@pytest.mark.parametrize("seed", range(4))
def test_the_forces_of_any_plane_of_stress_give_that_plane_back(seed):
    section = RandomSection(seed)
    signs = [(1, 1), (1, -1), (-1, 1), (-1, -1)] * 2
    planes = [[sign * section.random.uniform(0.5e6, 9e6) for sign in pair] for pair in signs]
    loads, lines = zip(*(elastic_load(section, *plane, 15) for plane in planes), strict=True)
    found = results("concrete.allowable_stress", **section.given, **ALLOWED, loads=list(loads))
    for i, ((top, bottom), line) in enumerate(zip(planes, lines, strict=True), 1):
        in_bars = sorted(15 * line(y) for _, y in section.bars)
        assert found[f"tension_face[{i}]"] == ("bottom" if top > bottom else "top")
        assert found[f"concrete_stress[{i}]"] == pytest.approx(max(top, bottom, 0), rel=1e-4)
        assert found[f"steel_stress[{i}]"] == pytest.approx(-in_bars[0], abs=1e3)
        assert found[f"compression_steel_stress[{i}]"] == pytest.approx(in_bars[1], abs=1e3)
        assert found[f"greatest_steel_stress[{i}]"] == pytest.approx(max(map(abs, in_bars)), abs=1e3)
        assert (f"neutral_axis[{i}]" in found) is (top * bottom < 0)


@pytest.mark.parametrize("seed", range(2))
def test_the_stress_in_service_is_that_of_the_same_plane(seed):
    section = RandomSection(seed)
    planes = [(5e6, -20e6), (-9e6, 3e6), (-4e6, -9e6), (8e6, 2e6)]
    loads, lines = zip(*(elastic_load(section, *plane, 8) for plane in planes), strict=True)
    found = results("concrete.limit_state", **section.given, **STRENGTHS, **CRACKING, service_loads=list(loads))
    for j, line in enumerate(lines, 1):
        tension = max(-8 * line(y) for _, y in section.bars)
        assert found[f"service_steel_stress[{j}]"] == pytest.approx(tension, abs=1e3)
        assert (found[f"crack_width[{j}]"] > 0) is (tension > 0)


def failure_load(section, fibres, side):
    """The forces when one face is crushed, with so many fibres in the block. `side` is 1 for the top."""
    block = fibres * section.h / FIBRES

    def depth(y):
        return section.h / 2 - side * y

    def steel(y):
        return np.clip(700e6 * (1 - 0.8 * depth(y) / block), -345e6, 345e6)

    return section.forces(lambda y: np.where(depth(y) < block, 0.85 * 30e6 / 1.3, 0), steel), block / 0.8


@pytest.mark.parametrize("seed", range(4))
def test_the_forces_at_failure_use_the_whole_capacity(seed):
    section = RandomSection(seed)
    states = [failure_load(section, section.random.randint(400, 3100), side) for side in (1, -1, 1, -1)]
    loads = [{**forces, "structure_factor": 1} for forces, _ in states]
    found = results("concrete.limit_state", **section.given, **STRENGTHS, bending_factor=1, loads=loads)
    for k, (_, axis) in enumerate(states, 1):
        assert found[f"neutral_axis[{k}]"] == pytest.approx(axis, rel=1e-8)
        assert found[f"bending_ratio[{k}]"] == pytest.approx(1, rel=1e-8)


def test_the_least_moment_under_a_pull_is_that_at_which_the_other_face_is_crushed():
    section = RandomSection(0)
    section.given["top_bars"][0] |= {"size": "D10", "count": 1}
    section.bars[1] = (71.33e-6, section.bars[1][1])
    forces, _ = failure_load(section, 10, -1)
    found = results("concrete.limit_state", **section.given, **STRENGTHS, loads=[{**forces, "structure_factor": 1}])
    assert found["given.loads[1].moment"] > 0
    assert found["least_moment[1]"] == pytest.approx(found["given.loads[1].moment"], rel=1e-8)


@pytest.mark.parametrize("seed", range(2))
def test_turning_a_section_and_its_moments_over_changes_no_ratio(seed):
    given = RandomSection(seed).given
    given["top_bars"].append({"size": "D19", "spacing": "0.2 m", "distance": "0.18 m"})

    def ratios(sign):
        faces = (given["bottom_bars"], given["top_bars"])[::sign]
        section = given | dict(zip(("bottom_bars", "top_bars"), faces, strict=True))
        pairs = [(150, 0), (-150, 300), (60, -200), (-5, -400)]
        loads = [{"moment": f"{sign * M} kN*m", "axial_force": f"{N} kN"} for M, N in pairs]
        design = [{**load, "shear_force": f"{sign * 80} kN", "structure_factor": 1.1} for load in loads]
        found = results("concrete.allowable_stress", **section, **ALLOWED, loads=loads)
        found |= results("concrete.limit_state", **section, **STRENGTHS, **CRACKING, loads=design, service_loads=loads)
        return {name: value for name, value in found.items() if "_ratio[" in name}

    assert ratios(1) == pytest.approx(ratios(-1), rel=1e-7)


@pytest.mark.parametrize("axial_force", ["0.001 N", "-0.001 N"])
def test_the_customary_lines_agree_with_the_solver_for_two_rows_of_one_face(axial_force):
    bars = [{"size": "D25", "count": 4, "distance": "80 mm"}, {"size": "D19", "count": 3, "distance": "160 mm"}]
    loads = [{"moment": "-200 kN*m"}, {"moment": "-200 kN*m", "axial_force": axial_force}]
    found = results("concrete.allowable_stress", width="0.4 m", height="0.9 m", top_bars=bars, **ALLOWED, loads=loads)
    for name in ("neutral_axis", "lever_arm", "concrete_stress", "steel_stress", "outer_steel_stress"):
        assert found[f"{name}[1]"] == pytest.approx(found[f"{name}[2]"], rel=1e-7)


def test_a_pull_along_the_only_bars_stresses_them_alone():
    bars = [{"size": "D25", "count": 4, "distance": "0.1 m"}]
    load = {"moment": "30 kN*m", "axial_force": "-200 kN"}
    found = results("concrete.allowable_stress", width="1 m", height="0.5 m", bottom_bars=bars, **ALLOWED, loads=[load])
    assert found["steel_stress[1]"] == pytest.approx(200e3 / (4 * 506.7e-6))
    assert found["concrete_stress[1]"] == pytest.approx(0, abs=1)


def test_the_required_embedment_just_uses_the_bearing_stress():
    required = results("concrete.pile_head", **HEAD)["required_embedment[1]"]
    found = results("concrete.pile_head", **HEAD | {"embedment": f"{required!r} m"})
    assert found["bearing_ratio[1]"] == pytest.approx(1)


@pytest.mark.parametrize("width", [0.81, 1.2, 1.5, 3])
def test_the_ring_is_as_long_as_the_points_of_it_that_lie_within_the_beam(width):
    across = 0.75 * np.sin(np.linspace(0, 2 * math.pi, 100_000, endpoint=False))
    within = np.mean(np.abs(across) <= width / 2)
    found = results("concrete.pile_head", **HEAD, width=f"{width} m")
    assert found["punching_perimeter"] == pytest.approx(within * 1.5 * math.pi, rel=1e-4)


def slab(distance=0.1, **more):
    bars = [{"size": "D25", "count": 8, "distance": f"{distance} m"}]
    return {"width": "1 m", "height": "0.5 m", "bottom_bars": bars, **more}


def in_service(moment=100, distance=0.1):
    return slab(distance, **STRENGTHS, **CRACKING, service_loads=[{"moment": f"{moment} kN*m"}])


def with_stirrups(spacing):
    load = {"moment": 0, "shear_force": "10 kN", "structure_factor": 1}
    return slab(**STRENGTHS, stirrups={"size": "D13", "spacing": f"{spacing} m"}, loads=[load])


def sheared(axial_force):
    load = {"moment": "50 kN*m", "axial_force": f"{axial_force} kN", "shear_force": "10 kN"}
    return slab(**ALLOWED, allowable_shear_stress="0.4 MPa", loads=[load])


# With n = 8, the lever arm of the slab is 0.3559 m, so its bars yield at 497.7 kN·m.
@pytest.mark.parametrize(
    ("method", "key", "within", "beyond"),
    [
        ("allowable_stress", "shear_in_tension", sheared(0), sheared(-1)),
        ("limit_state", "deep_cover", in_service(distance=0.1125), in_service(distance=0.1126)),
        ("limit_state", "yields_in_service", in_service(497), in_service(498.5)),
        ("limit_state", "wide_stirrups", with_stirrups(0.2), with_stirrups(0.201)),
        ("pile_head", "short_embedment", HEAD, HEAD | {"embedment": "0.799 m"}),
        ("pile_head", "narrow_beam", HEAD | {"width": "1.5 m"}, HEAD | {"width": "1.499 m"}),
        ("pile_head", "wide_slab", HEAD | {"width": "9 m"}, HEAD),
    ],
)
def test_a_warning_is_given_only_beyond_its_limit(method, key, within, beyond):
    for given, is_warned in ((within, False), (beyond, True)):
        record = calculated(book_of({"method": f"concrete.{method}", "given": given})).record
        assert (key in {remark.key for remark in record.warnings}) is is_warned


@pytest.mark.parametrize(("share", "has_capacity"), [(0.999, True), (1, False), (1.001, False)])
def test_a_pull_that_yields_all_the_bars_fails_in_bending_whatever_the_moment(share, has_capacity):
    bars = [{"size": "D25", "count": 8, "distance": "0.1 m"}]
    load = {"moment": 0, "axial_force": f"{-share * 16 * 506.7 * 345:.12g} N", "structure_factor": 1}
    given = slab(**STRENGTHS, top_bars=bars, loads=[load])
    record = calculated(book_of({"method": "concrete.limit_state", "given": given})).record
    assert [check.value for check in record.checks if check.term == "bending"] == [has_capacity]
    assert ("c.bending_ratio[1]" in record.steps) is has_capacity
