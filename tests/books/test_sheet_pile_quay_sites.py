"""The sheet-pile quay's book on other sites, which differ from it in the block at its top and nowhere else."""

import copy
import random

import pytest
import yaml

from keisansho import InputError
from keisansho.reports.publish import book_html
from support.audit import faults
from support.books import ROOT, calculated
from support.read_back import plain, tables

BOOK = yaml.safe_load((ROOT / "inputs/sheet_pile_quay.yaml").read_text("utf-8"))
EXAMPLE = BOOK["given"]
LEVELS = ("high_water", "low_water", "seabed", "crown", "tie_level")
EXACT = ("wall.required_embedment", "wall.max_moment", "wall.penetration_ratio", "tie.tie_force")
EXACT += ("anchor.required_distance", "anchor.max_moment")
# A search ends near its least circle, and not on it.
SEARCHED = 0.002
WEIGHTS = {"unit_weight": "18 kN/m^3", "saturated_unit_weight": "19.5 kN/m^3"}


def book_at(*, slip=False, **site):
    """The book at a site. Its search for a slip circle is most of its work, so that runs only on request."""
    book = BOOK | {"given": EXAMPLE | site}
    if not slip:
        book["chapters"] = [chapter for chapter in BOOK["chapters"] if chapter["id"] != "slip"]
        book["subjects"] = [subject for subject in BOOK["subjects"] if subject["title"] != "setting"]
    return calculated(book)


def sand(name, bottom, angle):
    angles = {"friction_angle": f"{angle} deg", "wall_friction": "15 deg"}
    return {"name": name, "bottom_level": bottom, **WEIGHTS, **angles}


def clay(name, bottom, cohesion):
    return {"name": name, "bottom_level": bottom, **WEIGHTS, "cohesion": f"{cohesion} kN/m^2"}


def random_site(draw):
    """A site with its levels as numbers. Its members need not pass."""
    high_water = draw.uniform(0.4, 3)
    seabed = -draw.uniform(3, 10)
    bottom = draw.uniform(-4, 0)
    backfill = [sand("裏込め", bottom - draw.uniform(0.5, 6), draw.randint(30, 40))]
    ground = []
    for number in range(draw.randint(1, 4)):
        bottom -= draw.uniform(2.5, 7)
        name = f"層{number}"
        ground.append(
            draw.choice([sand(name, bottom, draw.randint(30, 38)), clay(name, bottom, draw.randint(70, 140))])
        )
    permanent, seismic, mooring = EXAMPLE["situations"]["rows"]
    situations = [permanent, {**seismic, "k": draw.randint(5, 15) / 100}]
    situations += draw.sample([mooring, {**permanent, "name": "重量物", "surcharge": "45 kN/m^2"}], draw.randint(0, 2))
    return {
        "high_water": high_water,
        "low_water": 0,
        "seabed": seabed,
        "crown": high_water + draw.uniform(0.8, 2),
        "tie_level": high_water / 2 + 0.4,
        "sheet_embedment": f"{-seabed * draw.uniform(0.9, 1.6):.1f} m",
        "backfill": backfill,
        "ground": [*ground, sand("基盤", bottom - 45, 42)],
        "situations": situations,
    }


def on_datum(site, datum):
    def level(metres):
        return f"{round(metres, 2) + datum:+.2f} m"

    typed = site | {key: level(site[key]) for key in LEVELS}
    for key in ("backfill", "ground"):
        typed[key] = [{**row, "bottom_level": level(row["bottom_level"])} for row in site[key]]
    return typed


def retyped(site, draw):
    """The same site, with its situations in another order and one layer in two."""
    same = copy.deepcopy(site)
    same["situations"].append(same["situations"].pop(0))
    place = draw.randrange(len(same["ground"]))
    layer = same["ground"][place]
    same["ground"].insert(place, {**layer, "bottom_level": layer["bottom_level"] + 1})
    return same


def by_situation(book, name):
    names = book.record.cases[name.partition(".")[0]].names
    return {situation: book.record.steps[f"{name}[{case}]"].value for case, situation in enumerate(names, 1)}


def failed(book):
    """The checks that fail, each by its chapter, its kind and the name of its situation."""
    record = book.record
    failures = (check for check in record.checks if not check.value)
    return {(check.chapter, check.term, record.cases[check.chapter].names[check.case - 1]) for check in failures}


@pytest.fixture(scope="module")
def example():
    return book_at(slip=True)


@pytest.fixture(scope="module")
def page(example):
    return book_html(example, [])


def test_the_example_passes_with_no_doubt(example):
    assert len(example.record.checks) == 29
    assert not failed(example)
    assert [remark.key for remark in example.record.warnings] == ["estimated_ratio"]
    assert not example.record.doubts
    assert faults(example.data()) == []


@pytest.mark.parametrize(
    ("name", "situation", "expected"),
    [
        ("wall.required_embedment", "レベル1地震動", 6.58),
        ("wall.bending_ratio", "レベル1地震動", 0.79),
        ("anchor.required_distance", "レベル1地震動", 10.93),
        ("tie.tension_ratio", "牽引時", 0.92),
        ("anchor.required_embedment", "牽引時", 7.81),
    ],
)
def test_each_member_is_governed_by_its_situation(example, name, situation, expected):
    found = by_situation(example, name)
    assert found[situation] == max(found.values()) == pytest.approx(expected, abs=0.005)


def test_a_case_that_equals_an_earlier_one_is_neither_worked_nor_given_a_column(page):
    heads = [[plain(cell) for cell in head[2:]] for head, *_ in tables(page, "numbers cases")]
    both = ["永続状態", "レベル1地震動"]
    assert heads == [both, [*both, "牽引時"], [*both, "牽引時"], both]
    assert "永続状態とレベル1地震動の計算過程を示し" in plain(page)
    assert plain(page).count("牽引時は、永続状態とすべて同じである。") == 2


def test_a_typed_fraction_is_no_step_and_the_anchor_cites_the_walls_overburden(page):
    assert "(A.1)" not in plain(page)
    assert "土被り圧と見かけの震度は、§4" in plain(page)


def test_pressures_in_the_hundreds_have_two_decimals(page):
    assert "941.79" in plain(page)
    assert "941.786" not in plain(page)


def test_the_lengths_are_rounded_up(example):
    lengths = [example.record.steps[f"lengths.{name}"].value for name in ("sheet_piles", "rods", "piles")]
    assert lengths == [14.5, 12.5, 8.5]


@pytest.mark.parametrize(("seed", "slip"), [(0, True), (1, False), (2, False)])
def test_the_order_of_situations_a_split_layer_and_the_datum_change_nothing(seed, slip):
    draw = random.Random(seed)
    site = random_site(draw)
    book = book_at(slip=slip, **on_datum(site, 0))
    same = book_at(slip=slip, **on_datum(retyped(site, draw), draw.choice([-3.5, 12.25, 100])))
    assert failed(same) == failed(book)
    for name in EXACT:
        assert by_situation(same, name) == pytest.approx(by_situation(book, name), rel=1e-8)
    if slip:
        safety = by_situation(book, "slip.safety_factor")
        assert by_situation(same, "slip.safety_factor") == pytest.approx(safety, rel=SEARCHED)


@pytest.mark.parametrize(
    ("site", "doubt"),
    [
        ({"ground": [clay("粘土", "-10.5 m", 25), sand("砂礫", "-20.5 m", 38)]}, "soft_support"),
        ({"seabed": "-4.5 m"}, "backfill_in_front"),
        ({"sheet_modulus": "2450 cm^3/m"}, "mixed_sections"),
    ],
)
def test_an_edit_that_would_pass_unearned_is_doubted(site, doubt):
    book = book_at(slip=True, situations=EXAMPLE["situations"]["rows"][:1], **site)
    assert [remark.key for remark in book.record.doubts] == [doubt]


def test_a_deeper_seabed_cuts_the_ground_and_does_not_move_it():
    book = book_at(seabed="-7.5 m")
    steps = book.record.steps
    assert (steps["wall.passive_segment_name[1][1]"].value, steps["wall.passive_segment_height[1][1]"].value) == (
        "砂",
        3,
    )
    assert {("wall", "bending"), ("tie", "tension"), ("anchor", "distance")} <= {each[:2] for each in failed(book)}


def test_an_added_situation_is_checked_in_every_chapter():
    permanent, seismic, _ = EXAMPLE["situations"]["rows"]
    book = book_at(slip=True, situations=[{**seismic, "name": "強震", "k": 0.25}, permanent])
    assert {situation for _, _, situation in failed(book)} == {"強震"}
    assert {chapter for chapter, _, _ in failed(book)} == {"wall", "tie", "anchor", "slip"}


def test_soft_clay_below_the_toe_fails_by_a_deep_circle_alone():
    ground = [sand("砂", "-13.5 m", 35), clay("粘土", "-25 m", 22), sand("基盤", "-50 m", 42)]
    book = book_at(slip=True, ground=ground, situations=EXAMPLE["situations"]["rows"][:1])
    assert {chapter for chapter, _, _ in failed(book)} == {"slip"}


def test_the_type_of_ground_chooses_the_model_and_needs_its_modulus():
    situations = EXAMPLE["situations"]["rows"][:1]
    book = book_at(pile_ground={"text": "C"}, pile_modulus="3000 kN/m^2.5", situations=situations)
    assert [check.chapter for check in book.record.checks if check.chapter.startswith("anchor")] == ["anchor_c"] * 3
    with pytest.raises(InputError, match="c_type_modulus"):
        book_at(pile_ground={"text": "C"}, situations=situations)


def test_backfill_that_does_not_reach_the_ground_is_refused():
    with pytest.raises(InputError, match="no layer lies between"):
        book_at(backfill=[sand("裏込め", "-2 m", 35)])


@pytest.mark.parametrize(
    ("key", "sound", "unsound", "check"),
    [
        ("tie_spacing", "0.61 m", "0.6 m", "lengths.check[1]"),
        ("pile_embedment", "22.0 m", "22.1 m", "lengths.check[2]"),
    ],
)
def test_anchor_piles_that_overlap_or_leave_the_known_ground_fail(key, sound, unsound, check):
    assert [book_at(**{key: value}).record.steps[check].value for value in (sound, unsound)] == [True, False]
