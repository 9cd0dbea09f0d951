"""A search for the worst slip circle says when the worst lies elsewhere: on the other face, or beyond its edges."""

import random

import pytest

from support.books import book_of, calculated, problems

BANK = [(-40, -10), (-40, 0), (-18, 0), (-3, 6), (3, 6), (9, 0), (40, 0), (40, -10)]
FILL = {"cohesion": "5 kPa", "friction_angle": "28 deg"}
CLAY = {"cohesion": "30 kPa"}


def region(corners, **soil):
    points = [{"x": f"{x} m", "level": f"{z} m"} for x, z in corners]
    return {"name": "soil", "points": points, "unit_weight": "18 kN/m^3", **soil}


def layer(top, bottom, **soil):
    return region([(-60, bottom), (60, bottom), (60, top), (-60, top)], **soil)


def slope(left=-60, right=60, bottom=-30):
    return [(left, bottom), (right, bottom), (right, 6), (9, 6), (0, 0), (left, 0)]


def search(xs, levels, tangents=None, **rule):
    centres = {"from_x": f"{xs[0]} m", "to_x": f"{xs[1]} m", "columns": xs[2]}
    centres |= {"from_level": f"{levels[0]} m", "to_level": f"{levels[1]} m", "rows": levels[2]}
    if tangents:
        rule["tangent_levels"] = [f"{level} m" for level in tangents]
    return {"centres": centres, **rule}


def book(regions, **given):
    return book_of({"method": "gravity.circular_slip", "given": {"regions": regions, "slices": 20, **given}})


def slip(regions, **given):
    """Return the values by name, and the keys of the doubts."""
    record = calculated(book(regions, **given)).record
    return {step.name: step.value for step in record.steps.values()}, sorted(doubt.key for doubt in record.doubts)


def mirrored(corners):
    return [(-x, z) for x, z in corners]


BOTH_FACES = search((-20, 20, 11), (7, 23, 3), [1, 0, -1])


@pytest.mark.parametrize(("slice_method", "k"), [("bishop", 0), ("modified_fellenius", 0.15)])
def test_the_landward_factor_is_the_seaward_one_of_the_mirrored_section(slice_method, k):
    given = {"search": BOTH_FACES, "slice_method": slice_method, "seismic_coefficient": k}
    found, doubts = slip([region(BANK, **FILL)], **given)
    turned, turned_doubts = slip([region(mirrored(BANK), **FILL)], **given)
    assert found["landward_safety_factor"] == pytest.approx(turned["safety_factor"], rel=1e-7)
    assert "slides_landward" in doubts
    assert "slides_landward" not in turned_doubts and "landward_safety_factor" not in turned


@pytest.mark.parametrize(("share", "is_doubted"), [(0.999, False), (1.001, True)])
def test_the_other_face_is_doubted_unless_it_is_safe_enough(share, is_doubted):
    found, _ = slip([region(BANK, **FILL)], search=BOTH_FACES)
    required = share * found["landward_safety_factor"]
    checked, doubts = slip([region(BANK, **FILL)], search=BOTH_FACES, required_safety=required)
    assert checked["check[1]"] is True and "landward_safety_factor" in checked
    assert ("slides_landward" in doubts) == is_doubted


def test_a_symmetrical_bank_has_no_other_face_to_doubt():
    corners = [(-40, -10), (-40, 0), (-12, 0), (-3, 6), (3, 6), (12, 0), (40, 0), (40, -10)]
    found, doubts = slip([region(corners, **FILL)], search=BOTH_FACES, required_safety=5)
    assert "slides_landward" not in doubts and "landward_safety_factor" not in found


def test_a_slope_drawn_the_wrong_way_round_is_refused_or_doubted():
    regions = [region(mirrored(slope()), **FILL)]
    circle = {"x": "-6 m", "level": "14 m", "radius": "26 m"}
    for given in ({"circle": circle}, {"search": search((-6, -2, 2), (10, 14, 2), [-1])}):
        assert "direction: landward" in problems(book(regions, **given))[0].mend
    assert slip(regions, circle=circle, seismic_coefficient=0.3)[1] == ["slides_landward"]


@pytest.mark.parametrize(
    ("xs", "levels", "tangents", "way"),
    [
        ((-4, 4, 5), (7, 19, 5), [1, 0, -1], None),
        ((4, 8, 3), (7, 19, 5), [1, 0, -1], "seaward"),
        ((8, 4, 3), (7, 19, 5), [1, 0, -1], "seaward"),
        ((-8, -4, 3), (7, 25, 7), [1, 0, -1], "landward"),
        ((-8, 4, 7), (20, 26, 3), [1, 0, -1], "lower"),
        ((-4, 6, 6), (6, 8, 3), [1, 0, -1], "higher"),
        ((-4, 6, 6), (7, 19, 5), [-2, -3], "shallower"),
        ((-4, 8, 7), (7, 19, 5), [3, 2], "deeper"),
        ((-4, 8, 7), (7, 19, 5), [3], "deeper"),
    ],
)
def test_a_search_that_stops_short_says_which_way_to_widen_it(xs, levels, tangents, way):
    found, doubts = slip([region(slope(), **FILL)], search=search(xs, levels, tangents))
    if way is None:
        assert doubts == [] and "outside_safety_factor" not in found
    else:
        assert f"search_{way}" in doubts
        assert found["outside_safety_factor"] < found["safety_factor"]


@pytest.mark.parametrize(
    "rule", [{"tangents": [1, 0, -1]}, {"through": {"x": "0 m", "level": "0 m"}}, {"radii": ["10 m", "13 m", "16 m"]}]
)
@pytest.mark.parametrize(("strength", "is_doubted"), [("8 kPa", True), ("80 kPa", False)])
def test_a_weak_layer_below_the_search_is_found(rule, strength, is_doubted):
    regions = [region(slope(bottom=-7), **FILL), layer(-7, -14, cohesion=strength), layer(-14, -20, rigid=True)]
    _, doubts = slip(regions, search=search((-4, 4, 5), (7, 19, 5), **rule))
    assert ("search_deeper" in doubts) == is_doubted


@pytest.mark.parametrize(("failure", "is_doubted"), [("slip", True), ("bearing", False)])
def test_circles_of_bearing_keep_to_the_end_of_the_load(failure, is_doubted):
    toe = search((0, 8, 5), (7, 19, 5), through={"x": "0 m", "level": "0 m"})
    _, doubts = slip([region(slope(), **CLAY)], search=toe, failure=failure, required_safety=1)
    assert ("search_deeper" in doubts) == is_doubted


@pytest.mark.parametrize("tangents", [[-2, -4, -6], [-2, -5, -8]])
def test_the_bottom_of_the_drawn_ground_is_doubted_until_it_is_rigid(tangents):
    clay = region(slope(bottom=-6), **CLAY)
    grid = search((0.5, 8.5, 3), (6, 18, 4), tangents)
    assert "ground_bottom" in slip([clay], search=grid)[1]
    assert "ground_bottom" not in slip([clay, layer(-6, -20, rigid=True)], search=grid)[1]


@pytest.mark.parametrize(("ends", "border"), [({"left": -12}, "seaward"), ({"right": 22}, "landward")])
def test_an_end_of_the_drawn_ground_that_stops_the_circles_is_named(ends, border):
    grid = search((0.5, 8.5, 3), (6, 18, 4), [-2, -5, -8, -11, -14])
    assert f"ground_{border}" in slip([region(slope(**ends), **CLAY)], search=grid)[1]


@pytest.mark.parametrize("seed", range(4))
def test_a_narrow_search_is_near_a_wide_one_or_is_doubted(seed):
    draw = random.Random(seed).uniform
    top = round(draw(-6, -2), 1)
    bottom = round(top - draw(2, 6), 1)
    regions = [
        region(slope(bottom=top), **FILL),
        layer(top, bottom, cohesion=f"{draw(12, 40):.0f} kPa"),
        layer(bottom, -30, friction_angle="38 deg"),
    ]
    wide, doubts = slip(regions, search=search((-4, 12, 5), (6, 22, 5), [1, 0, top, bottom, bottom - 2]))
    assert doubts == []
    for _ in range(3):
        x = round(draw(-6, 6))
        level = round(draw(7, 14))
        narrow, doubts = slip(regions, search=search((x, x + 4, 3), (level, level + 6, 3), [1, 0, -1]))
        assert doubts or narrow["safety_factor"] < 1.05 * wide["safety_factor"]
