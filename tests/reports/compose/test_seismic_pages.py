"""What the chapter of an earthquake response says of its checks, and of what they leave out."""

from copy import deepcopy

import pytest
import yaml

from support.books import ROOT
from support.pages import html_of, text_of

PIPE = {"tip_level": "-8 m", "diameter": "600 mm", "thickness": "12 mm"}


def starter():
    return yaml.safe_load((ROOT / "inputs/methods/seismic.yaml").read_text("utf-8"))["chapters"][-1]


def said(capacities, **changes):
    chapter = starter()
    piles = [{"name": "Sea", "position": "0 m", **PIPE}, {"position": "4 m", **PIPE, **capacities}]
    chapter["given"].update(piles=piles, element_length="4 m", ground_model="elastic", duration="3 s", **changes)
    return " ".join(text_of(html_of({"language": "en", "chapters": [chapter]})).split())


def test_a_chapter_that_passes_still_says_what_it_has_not_checked():
    text = said({"axial_capacity": "900 tf", "moment_capacity": "900 tf*m"}, springs="linear")
    front = text.partition("One row of vertical piles")[0]
    assert "Shear in the piles is not checked." in front
    assert "Bearing, uplift and displacement are not checked" in front
    assert "neither deform nor yield in shear" in text
    assert "Not checked, for want of a capacity: axial force and bending (Sea)." in text
    assert "the analysis covers 3 s" in text
    assert "each of these piles: Sea, pile 2." in text
    for absent in ("fails", "is reached", "Rigid ties cannot", "K-NET", "trapezoidal rule 1"):
        assert absent not in text


def test_a_failure_names_its_pile_and_a_yielded_pile_is_said_to_cap_the_moment():
    text = said({"moment_capacity": "1 tf*m"}, springs="rigid", pile_model="bilinear", yield_stress="50 kgf/cm^2")
    assert "The check of bending fails (pile 2)" in text
    assert "The check of axial force fails" not in text
    assert "is reached (Sea, pile 2)" in text
    assert "for want of a capacity: axial force (Sea, pile 2), bending (Sea)." in text
    assert "Rigid ties cannot give" in text


def test_a_check_of_shear_names_the_piles_that_fail_and_is_no_longer_listed_as_left_out():
    text = said({}, springs="linear", check_shear=True, yield_stress="10 kgf/cm^2")
    assert "The check of shear fails (Sea, pile 2)" in text
    assert "for want of a capacity: axial force and bending (Sea, pile 2)." in text
    assert "Shear in the piles is not checked" not in text
    assert "nothing is checked" not in text


@pytest.mark.parametrize(
    ("rows", "change", "is_printed_again"),
    [
        ("layers", {}, False),
        ("layers", {"unit_weight": "1.7 tf/m^3"}, True),
        ("piles", {"tip_level": "-9 m"}, True),
        ("piles", {"position": "-1 m"}, True),
        ("piles", {"end_bearing": True}, True),
    ],
)
def test_a_second_analysis_prints_its_layers_and_piles_only_if_they_differ(rows, change, is_printed_again):
    first = starter()
    layer = {"bottom_level": "-12 m", "n_value": 9, "unit_weight": "1.6 tf/m^3"}
    piles = [{"position": "0 m", **PIPE}, {"position": "4 m", **PIPE}]
    first["given"].update(layers=[layer], piles=piles, element_length="4 m", springs="rigid", duration="0.5 s")
    second = deepcopy(first) | {"id": "again"}
    second["given"][rows][0].update(change)
    text = text_of(html_of({"language": "en", "chapters": [first, second]}))
    assert text.count("End bearing") == (2 if is_printed_again else 1)
    assert ("are all the same as there" in text) is not is_printed_again


@pytest.mark.parametrize(
    ("tips", "tables"), [(("-8 m", "-7 m"), 1), (("-8 m", "-7.5 m"), 2), (("-7 m", "-8 m"), 2), (("-8 m", "-8 m"), 1)]
)
def test_a_pile_that_ends_on_a_boundary_shares_the_springs_of_a_longer_one(tips, tables):
    chapter = starter()
    layers = [{"bottom_level": level, "n_value": 9, "unit_weight": "1.6 tf/m^3"} for level in ("-7 m", "-12 m")]
    piles = [{**PIPE, "position": f"{4 * n} m", "tip_level": tip} for n, tip in enumerate(tips)]
    chapter["given"].update(layers=layers, piles=piles, element_length="4 m", springs="linear", duration="0.5 s")
    text = " ".join(text_of(html_of({"language": "en", "chapters": [chapter]})).split())
    assert text.count("The next table gives the springs") == tables
    assert ("also holds for pile 2, down to its tip at −7.00 m" in text) == (tips == ("-8 m", "-7 m"))


def test_a_second_analysis_points_to_its_notes_and_times_have_no_idle_zeros():
    first = starter()
    first["given"].update(element_length="4 m", springs="linear", duration="0.5 s")
    second = deepcopy(first) | {"id": "again"}
    second["given"].update(springs="rigid", substeps=4)
    text = " ".join(text_of(html_of({"language": "en", "chapters": [first, second]})).split())
    assert text.count("It must not be used for design.") == 2  # at the front, and in the first chapter
    assert text.count("It is for reference only.") == 2
    assert text.count("that are marked §2 apply to this chapter too") == 1
    assert "0.01 s" in text and "0.0025 s" in text
    assert "0.01000" not in text and "0.002500" not in text


@pytest.mark.parametrize(("lower", "is_uniform"), [(0.45, True), (0.4, False)])
def test_one_poissons_ratio_for_all_layers_is_stated_in_a_sentence(lower, is_uniform):
    soil = {"n_value": 9, "unit_weight": "1.6 tf/m^3"}
    layers = [
        {"bottom_level": level, "poissons_ratio": ratio, **soil} for level, ratio in (("-7 m", 0.45), ("-12 m", lower))
    ]
    chapter = starter()
    piles = [{"position": "0 m", **PIPE}, {"position": "4 m", **PIPE}]
    chapter["given"].update(layers=layers, piles=piles, element_length="4 m", springs="rigid", duration="0.5 s")
    text = " ".join(text_of(html_of({"language": "en", "chapters": [chapter]})).split())
    assert ("is 0.45 in every layer" in text) == is_uniform
