"""The breakwater's book on other sites, which differ from it in the block at its top and nowhere else."""

import copy
import random

import pytest
import yaml

from support.audit import faults
from support.books import ROOT, calculated

TOP, _, REST = (ROOT / "inputs/breakwater.yaml").read_text("utf-8").partition("# ---- The end of the site.")
LEVELS = ("highest_water", "high_water", "low_water", "seabed", "crown", "caisson_top", "base")
# A search ends near its least circle, and not on it.
SEARCHED = 0.001
# In metres. Ground this thick at the bottom keeps every circle well above the end of the log.
FIRM = 60


def book_at(**site):
    top = yaml.safe_load(TOP)
    top["given"] |= site
    return calculated(yaml.safe_dump(top, allow_unicode=True, sort_keys=False) + "#" + REST)


def random_site(draw):
    """A site with its levels as numbers. Its caisson need not pass."""
    high_water = draw.uniform(0.4, 4)
    seabed = -draw.uniform(9, 22)
    layers = []
    bottom = seabed + draw.uniform(0, 3)
    for number in range(draw.randint(1, 4)):
        bottom -= draw.uniform(2, 8)
        strength = draw.choice([{"cohesion": f"{draw.randint(50, 150)} kN/m^2"}, {"friction_angle": "33 deg"}])
        weight = f"{draw.randint(16, 20)} kN/m^3"
        layers.append({"name": f"層{number}", "bottom_level": bottom, "saturated_unit_weight": weight, **strength})
    firm = {"name": "基盤", "saturated_unit_weight": "21 kN/m^3", "friction_angle": "42 deg"}
    height = draw.uniform(0.2, 0.3) * -seabed
    return {
        "highest_water": high_water + 0.5,
        "high_water": high_water,
        "low_water": 0,
        "seabed": seabed,
        "crown": high_water + draw.uniform(0.5, 0.9) * height + 1,
        "caisson_top": high_water + 0.5,
        "base": seabed + draw.uniform(1.5, 3.5),
        "tides": [{"name": f"潮位{n}", "tide": draw.uniform(0, high_water + 0.5)} for n in range(draw.randint(2, 3))],
        "ground": [*layers, {**firm, "bottom_level": bottom - FIRM}],
        "wave_height": f"{height:.1f} m",
        "period": f"{draw.uniform(9, 15):.1f} s",
        "wave_angle": f"{draw.randint(-50, 50)} deg",
        "spans_across": [f"{draw.uniform(4, 5):.1f} m"] * max(round(height * 0.8), 2),
        "spans_along": ["4.5 m"] * draw.randint(2, 5),
    }


def on_datum(site, datum):
    def level(metres):
        return f"{round(metres, 2) + datum:+.2f} m"

    typed = site | {key: level(site[key]) for key in LEVELS}
    typed["tides"] = [{**row, "tide": level(row["tide"])} for row in site["tides"]]
    typed["ground"] = [{**row, "bottom_level": level(row["bottom_level"])} for row in site["ground"]]
    return typed


def retyped(site, draw):
    """The same site, with its tides in another order and one layer in two."""
    same = copy.deepcopy(site)
    same["tides"].append(same["tides"].pop(0))
    place = draw.randrange(len(same["ground"]))
    layer = same["ground"][place]
    same["ground"].insert(place, {**layer, "name": "上部", "bottom_level": layer["bottom_level"] + 1})
    return same


def by_tide(book, name):
    """A result under the name of each tide."""
    chapter = name.partition(".")[0]
    names = book.record.cases[chapter].names
    return {tide: book.record.steps[f"{name}[{case}]"].value for case, tide in enumerate(names, 1)}


def failed(book):
    """The checks that fail, each by its chapter, its kind and the name of its tide."""
    record = book.record
    return {
        (check.chapter, check.term, record.cases[check.chapter].names[check.case - 1] if check.case else "")
        for check in record.checks
        if not check.value
    }


def value(book, name):
    return book.record.steps[name].value


@pytest.fixture(scope="module")
def example():
    return book_at()


def test_the_example_passes_with_no_doubt_or_warning(example):
    assert len(example.record.checks) == 17
    assert not failed(example)
    assert not example.record.warnings
    assert faults(example.data()) == []


def test_its_safeties_are_those_of_the_caisson_weighed_by_hand(example):
    # In kN and m, for a caisson of 17.2 by 20 in plan whose cells are 15.8 by 18.6 in all.
    walls = 24 * (17.2 * 20 - 15.8 * 18.6) * 12.3
    fill = 15.8 * 18.6 * (20 * 11.8 + 22.6 * 0.5)
    weight = 24 * 20.2 * 0.7 + (walls + fill) / 20 + 22.6 * 17.2 * 2.7
    for name, tide in {"H.H.W.L.": 2.6, "H.W.L.": 1.8, "L.W.L.": 0}.items():
        net = weight - 10.1 * (20.2 * 0.7 + 17.2 * (tide + 9.8))
        P, M_P, U, M_U = (
            by_tide(example, f"wave.{key}")[name] / 1000
            for key in ("horizontal_force", "moment", "uplift_force", "uplift_moment")
        )
        assert by_tide(example, "wall.sliding_safety")[name] == pytest.approx(0.6 * (net - U) / P)
        assert by_tide(example, "wall.overturning_safety")[name] == pytest.approx((net * 10.1 - M_U) / M_P)


@pytest.mark.parametrize("seed", [1, 3])
def test_the_order_of_the_tides_a_split_layer_and_the_datum_change_nothing(seed):
    draw = random.Random(seed)
    site = random_site(draw)
    first = book_at(**on_datum(site, 0))
    second = book_at(**on_datum(retyped(site, draw), draw.choice([-7.3, 84.6])))
    for name in ("wave.horizontal_force", "wall.sliding_safety", "wall.overturning_safety"):
        assert by_tide(second, name) == pytest.approx(by_tide(first, name))
    bearing = "foundation.safety_factor"
    assert by_tide(second, bearing) == pytest.approx(by_tide(first, bearing), rel=SEARCHED)
    assert value(second, "slip.safety_factor") == pytest.approx(value(first, "slip.safety_factor"), rel=SEARCHED)
    assert value(second, "afloat.metacentric_height") == pytest.approx(value(first, "afloat.metacentric_height"))
    assert failed(second) == failed(first)


def test_an_added_tide_with_a_higher_wave_fails_by_itself_and_raises_the_crown(example):
    tides = [{"name": "台風時", "tide": "+3.0 m", "wave_height": "7.0 m"}, {"name": "H.W.L.", "tide": "=high_water"}]
    book = book_at(tides=tides)
    assert by_tide(book, "wave.design_height") == pytest.approx({"台風時": 12.6, "H.W.L.": 9.9})
    assert by_tide(book, "wall.sliding_safety")["H.W.L."] == by_tide(example, "wall.sliding_safety")["H.W.L."]
    assert {("wall", "sliding", "台風時"), ("height", "", "")} <= failed(book)
    assert all(tide != "H.W.L." for _, _, tide in failed(book))


def test_a_deeper_seabed_moves_no_layer_and_a_weak_one_fails_the_deep_circles():
    ground = yaml.safe_load(TOP)["given"]["ground"]
    ground["rows"][1]["cohesion"] = "45 kN/m^2"
    book = book_at(seabed="-16.0 m", ground=ground, tides=[{"name": "L.W.L.", "tide": "=low_water"}])
    assert [value(book, f"slip.layer_thickness[{u}]") for u in (1, 2)] == pytest.approx([8, 6])
    assert value(book, "slip.centre_level") - value(book, "slip.radius") == pytest.approx(-30, abs=0.5)
    assert ("slip", "slip", "") in failed(book)


def test_a_table_of_tides_without_low_water_is_doubted_and_the_slip_keeps_low_water(example):
    book = book_at(tides=[{"name": "H.H.W.L.", "tide": "=highest_water"}])
    assert [remark.key for remark in book.record.warnings] == ["no_low_tide"]
    assert value(book, "slip.safety_factor") == value(example, "slip.safety_factor")


def test_a_caisson_that_floats_too_deep_to_cross_its_mound_fails(example):
    # In kN and m: the empty caisson's displacement, less its footings, over its waterplane.
    draught = (21582.6 / 10.1 - 42) / (17.2 * 20)
    assert value(example, "placing.required") == pytest.approx(draught + 0.5, rel=1e-4)
    assert value(example, "placing.provided") == pytest.approx(12.3)
    book = book_at(slab="2.4 m", outer_wall="0.95 m", tides=[{"name": "L.W.L.", "tide": "=low_water"}])
    assert ("placing", "", "") in failed(book)
