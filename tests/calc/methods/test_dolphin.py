"""The dolphins against `frame.plane`, and under rounding."""

import random
from itertools import pairwise

import pytest

from support.books import book_of, calculated, results

PILE = {"youngs_modulus": "200 GPa", "diameter": "0.7 m", "thickness": "14 mm", "allowable_stress": "210 MPa"}


def pushed(dolphin, load, bays, beam_ratio=1):
    """Piles 12 m high and 3 m apart, too stout to stretch, under a load at the first head."""
    heads, I = range(bays + 1), dolphin["second_moment"]
    ends = [
        *((f"foot{n}", f"head{n}", I) for n in heads),
        *((f"head{a}", f"head{b}", I * beam_ratio) for a, b in pairwise(heads)),
    ]
    return results(
        "frame.plane",
        nodes=[
            {"name": f"{end}{n}", "x": f"{3 * n} m", "y": y}
            for end, y in (("head", "12 m"), ("foot", "0 m"))
            for n in heads
        ],
        members=[
            {
                "name": start + end,
                "start": start,
                "end": end,
                "youngs_modulus": "200 GPa",
                "area": "1e5 m^2",
                "second_moment": f"{inertia} m^4",
            }
            for start, end, inertia in ends
        ],
        supports=[{"node": f"foot{n}", "fixed": ["x", "y", "rotation"]} for n in heads],
        load_cases=[{"name": "push", "node_loads": [{"node": "head0", "force_x": f"{load} N"}]}],
    )


@pytest.mark.parametrize(("bays", "beam_ratio"), [(1, 0.3), (2, 4), (3, 0.05), (6, 1)])
def test_framed_dolphin_brings_a_plane_frame_to_its_allowable_moment(bays, beam_ratio):
    layout = {"frame_count": 3, "bay_count": bays, "height": "12 m", "span": "3 m", "beam_inertia_ratio": beam_ratio}
    dolphin = results("dolphin.framed", **PILE, **layout)
    frame = pushed(dolphin, dolphin["allowable_load"] / 3, bays, beam_ratio)
    greatest = max(frame[f"max_abs_moment[1][{m}]"] for m in range(1, bays + 2))
    assert [greatest, frame["displacement_x[1][1]"], -frame["start_axial[1][1]"]] == pytest.approx(
        [dolphin["allowable_moment"], dolphin["displacement"], dolphin["axial_force"]], rel=1e-6
    )


def test_cantilever_pile_is_a_plane_frame_of_one_member():
    dolphin = results("dolphin.cantilever_piles", **PILE, pile_count=4, height="12 m")
    frame = pushed(dolphin, dolphin["allowable_load"] / 4, 0)
    assert frame["max_abs_moment[1][1]"] == pytest.approx(dolphin["allowable_moment"])
    assert dolphin["energy"] == pytest.approx(dolphin["allowable_load"] * frame["displacement_x[1][1]"] / 2)


@pytest.mark.parametrize("units", ["si", "gravitational"])
def test_rounding_alone_never_fails_the_check_of_stress(units):
    rng = random.Random(0)
    kinds = {
        "dolphin.cantilever_piles": {"pile_count": 3},
        "dolphin.framed": {"frame_count": 3, "bay_count": 2, "span": "3 m", "beam_inertia_ratio": 2},
    }
    for method, layout in [*kinds.items()] * 15:
        sizes = {"height": f"{rng.uniform(6, 20):.2f} m", "allowable_stress": f"{rng.uniform(100, 300):.1f} MPa"}
        book = book_of({"method": method, "given": {**PILE, **layout, **sizes}}, carry="shown", units=units)
        assert [check.value for check in calculated(book).record.checks] == [True]
