"""A method that is used outside what it assumes raises a doubt, and a sound design raises none."""

import math
import random

import pytest

from keisansho.calc.doubts.confirming import doubts_behind
from support.books import BRANCHES, CASES, book_of, calculated, chapter_of, each, results

GUARDED = [entry for entry in BRANCHES if "doubt" in entry]
PILE_FAMILIES = {entry["method"].partition(".")[0] for entry in GUARDED}
# These concern results that the method's own check does not use.
BESIDE_THE_VERDICT = {"pressure_of_long_pile", "no_embedment"}


def record_of(method, **given):
    return calculated(book_of({"method": method, "given": given})).record


def doubts_of(method, **given):
    return [doubt.key for doubt in record_of(method, **given).doubts]


@each(GUARDED)
def test_a_limit_is_held_on_both_sides(entry):
    assert doubts_of(entry["method"], **entry["given"]) == [entry["doubt"]]
    assert doubts_of(entry["method"], **(entry["given"] | entry["sound"])) == []


@each(GUARDED)
def test_a_doubt_reaches_the_verdict_until_it_is_confirmed(entry):
    record = calculated(book_of(entry)).record
    (doubt,) = record.doubts
    verdicts = {check.id for check in record.checks}
    if verdicts and doubt.key not in BESIDE_THE_VERDICT:
        assert verdicts & doubts_behind(record, {"c"}).keys()
    chapter = chapter_of(entry) | {"confirm": {record.steps[doubt.id].name: "Studied separately."}}
    assert calculated({"chapters": [chapter]}).record.doubts == []


def test_no_worked_example_raises_one_of_these_doubts():
    keys = {entry["doubt"] for entry in GUARDED}
    for entry in CASES:
        if entry["method"].partition(".")[0] in PILE_FAMILIES:
            assert keys.isdisjoint(doubts_of(entry["method"], **entry["given"])), entry["id"]


def sand(thickness, n_value):
    return {"thickness": f"{thickness} m", "soil": "sand", "n_value": n_value}


def clay(thickness, cohesion):
    return {"thickness": f"{thickness} m", "soil": "clay", "cohesion": f"{cohesion} kPa"}


def driven(embedment, *layers, diameter=0.9, **more):
    pile = {"diameter": f"{diameter} m", "embedment": f"{embedment} m", "plug_ratio": 0.5}
    return doubts_of("modern.pile_bearing", layers=list(layers), **pile, **more)


@pytest.mark.parametrize(
    ("embedment", "layers", "expected"),
    [
        pytest.param(14, [clay(10, 20), sand(4, 50), clay(9, 30)], ["weak_layer_below"], id="on the boundary"),
        pytest.param(13, [clay(10, 20), sand(4, 50), sand(1, 50), clay(9, 30)], ["weak_layer_below"], id="two down"),
        pytest.param(13.9, [sand(14, 50), sand(9, 24)], ["weak_layer_below"], id="under half as dense"),
        pytest.param(13.9, [sand(14, 50), sand(9, 25)], [], id="half as dense"),
        pytest.param(13.9, [clay(14, 400), clay(9, 20)], ["weak_layer_below"], id="hard clay on soft"),
        pytest.param(29.9, [clay(30, 80), clay(9, 20)], [], id="friction pile"),
        pytest.param(14, [clay(10, 20), sand(4, 50)], [], id="log ends at the tip"),
        pytest.param(10.5, [clay(10, 20), sand(0.3, 50), sand(9, 50)], ["shallow_tip"], id="bearing layer divided"),
        pytest.param(10.1, [sand(10, 30), sand(9, 50)], [], id="out of a good sand"),
        pytest.param(10.5, [clay(10, 20), sand(1, 50), clay(9, 20)], ["weak_layer_below", "shallow_tip"], id="lens"),
    ],
)
def test_the_layers_around_a_tip(embedment, layers, expected):
    assert driven(embedment, *layers) == expected


def test_a_pile_that_is_only_pulled_needs_no_bearing_layer():
    pulled = [{"axial_force": "-300 kN", "adjustment_factor": 3}]
    assert driven(13.9, clay(10, 20), sand(4, 50), clay(9, 30), loads=pulled) == []


def test_trying_the_layers_records_no_default_that_the_result_does_not_use():
    layers = [sand(14, 50), clay(9, 30)]
    record = record_of("modern.pile_bearing", diameter="0.9 m", embedment="13.9 m", plug_ratio=0.5, layers=layers)
    assert "c.given.clay_tip_coefficient" not in record.steps


@pytest.mark.parametrize("seed", range(20))
def test_a_pile_well_inside_its_bearing_layer_raises_no_doubt(seed):
    draw = random.Random(seed).uniform
    diameter = draw(0.4, 1.5)
    cover = draw(5, 30)
    entered = draw(1, 5) * diameter
    bearing = sand(entered + draw(3, 6) * diameter, draw(30, 50))
    layers = [clay(cover, draw(10, 80)), bearing, clay(10, draw(10, 80))]
    assert driven(cover + entered, *layers, diameter=diameter) == []


def layer(thickness, **soil):
    return {"thickness": f"{thickness} m", "unit_weight": "9 kN/m^3", **soil}


@pytest.mark.parametrize(
    ("formula", "bearing", "below", "expected"),
    [
        ("dorr", {"friction_angle": "40 deg"}, {"cohesion": "20 kPa"}, ["weak_layer_below"]),
        ("terzaghi_local", {"friction_angle": "35 deg"}, {"cohesion": "20 kPa"}, ["weak_layer_below"]),
        ("terzaghi_general", {"tip_resistance": "9000 kPa"}, {"cohesion": "20 kPa"}, ["weak_layer_below"]),
        ("dorr", {"tip_resistance": "9000 kPa"}, {"tip_resistance": "4000 kPa"}, ["weak_layer_below"]),
        ("dorr", {"tip_resistance": "9000 kPa"}, {"friction_angle": "35 deg"}, []),
    ],
)
def test_every_static_formula_looks_below_the_tip(formula, bearing, below, expected):
    layers = [layer(8, cohesion="5 kPa"), layer(2, **bearing), layer(10, **below)]
    pile = {"embedment": "9.9 m", "tip_area": "0.283 m^2", "perimeter": "1.885 m", "layers": layers}
    if formula == "terzaghi_local":
        pile["diameter"] = "0.6 m"
    assert doubts_of("bearing.static", formula=formula, **pile) == expected


@pytest.mark.parametrize(
    ("weights", "expected"), [((18, 9, 9), []), ((9, 18, 9), ["heavy_under_water"]), ((9, 9, 18), [])]
)
def test_a_heavy_layer_may_lie_above_the_water_or_below_the_tip(weights, expected):
    layers = [layer(5, friction_angle="30 deg", unit_weight=f"{weight} kN/m^3") for weight in weights]
    pile = {"embedment": "9 m", "tip_area": "0.283 m^2", "perimeter": "1.885 m"}
    assert doubts_of("bearing.static", formula="dorr", layers=layers, **pile) == expected


def later_impact_over_first(found):
    """By steps in time, with a spring that only pushes."""
    interval = 0.01 / found["fast_frequency"]
    drift_speed = 1.0
    drift = roll = roll_speed = 0.0
    first = later = 0.0
    has_left = False
    for _ in range(math.ceil((found["contact_time"] + 4 * math.pi / found["roll_frequency"]) / interval)):
        force = found["sway_frequency"] ** 2 * max(drift + roll, 0)
        drift_speed -= (1 + found["yaw_term"]) * force * interval
        roll_speed -= (found["roll_term"] * force + found["roll_frequency"] ** 2 * roll) * interval
        drift += drift_speed * interval
        roll += roll_speed * interval
        has_left = has_left or drift + roll < 0
        if has_left:
            later = max(later, force)
        else:
            first = max(first, force)
    return later / first


@pytest.mark.parametrize("seed", range(20))
def test_a_harder_second_impact_is_always_doubted(seed):
    draw = random.Random(seed).uniform
    ship = {
        "virtual_weight": "54000 tf",
        "displacement_weight": "45000 tf",
        "velocity": "0.1 m/s",
        "stiffness": f"{10 ** draw(3, 4.5)} tf/m",
        "contact_height": f"{draw(1, 12)} m",
        "metacentric_height": f"{draw(1, 4)} m",
        "roll_radius": f"{draw(4, 9)} m",
    }
    ratio = later_impact_over_first(results("berthing.roll", **ship))
    if "second_impact" in doubts_of("berthing.roll", **ship):
        assert ratio > 0.9
    else:
        assert ratio < 1.02


@pytest.mark.parametrize(("penetration", "expected"), [("0.498 m", []), ("0.497 m", ["energy_left"])])
def test_an_adopted_penetration_must_absorb_the_energy(penetration, expected):
    # This fender absorbs all of it at 0.5 m.
    given = {"energy": "20 tf*m", "spring_modulus": "80 tf/m^2", "fenders": [{"length": "2 m"}]}
    record = calculated(
        book_of({"method": "fender.group", "given": given, "adopt": {"penetration": penetration}})
    ).record
    assert [doubt.key for doubt in record.doubts] == expected


@pytest.mark.parametrize(
    ("mud", "below", "expected"),
    [(8.6, "20 m", ["soft_below"]), (7, "20 m", []), (3, None, ["soft_below"])],
    ids=["thick mud on dense sand", "thinner mud", "a log that ends in the mud"],
)
def test_rubble_over_mud_does_not_fix_a_pile(mud, below, expected):
    layers = [{"thickness": "6 m", "subgrade_modulus": "3500 kN/m^3"}, {"thickness": f"{mud} m", "n_value": 0}]
    if below:
        layers.append({"thickness": below, "n_value": 50})
    pile = {"diameter": "900 mm", "second_moment": "405657 cm^4"}
    assert doubts_of("modern.subgrade_reaction", layers=layers, **pile) == expected


def test_an_inconsistent_fender_is_doubted_only_if_it_is_chosen():
    curve = [{"deflection": 0, "reaction": 0, "energy": 0}, {"deflection": 0.5, "reaction": 1, "energy": 1}]
    candidates = [
        {"height": "1 m", "rated_energy": "100 kN*m", "rated_reaction": "342 kN"},
        {"height": "1 m", "rated_energy": "200 kN*m", "rated_reaction": "676 kN"},
    ]
    fenders = {"curve": curve, "candidates": candidates}
    assert doubts_of("modern.fender_selection", energy="80 kN*m", **fenders) == []
    assert doubts_of("modern.fender_selection", energy="150 kN*m", **fenders) == ["inconsistent_curve"]
