"""Piles in layers by level: the same as by thickness, wherever the layers are split and whatever the datum."""

import random

import pytest

from support.books import book_of, calculated, problems, results

PILE = {"diameter": "0.8 m", "second_moment": "230000 cm^4", "youngs_modulus": "2.0e5 N/mm^2"}
STATIC = {"formula": "terzaghi_local", "diameter": "0.8 m", "tip_area": "0.5 m^2", "perimeter": "2.5 m"}
WEIGHED = ("submerged_unit_weight", "cohesion", "friction_angle")
# For each method: its other inputs, the columns that it takes, whether it is given a tip, and the results to compare.
METHODS = {
    "modern.subgrade_reaction": (PILE, ("n_value",), False, ("subgrade_modulus", "required_embedment")),
    "modern.pile_bearing": (
        {"diameter": "0.8 m", "plug_ratio": 0.6},
        ("soil", "n_value", "cohesion", "ignore_friction"),
        True,
        ("tip_resistance", "push_resistance", "pull_resistance"),
    ),
    "bearing.static": (STATIC, WEIGHED, True, ("shaft_capacity", "tip_capacity")),
    "bearing.embedment": ({**STATIC, "vertical_load": "500 kN"}, WEIGHED, False, ("embedment", "ultimate_capacity")),
    "lateral.winkler": (
        {**PILE, "horizontal_load": "80 kN", "free_length": "6 m", "head": "fixed"},
        ("subgrade_modulus",),
        True,
        ("head_deflection", "max_moment"),
    ),
}


def random_soil(draw):
    return {
        "soil": draw.choice(["sand", "clay"]),
        "n_value": draw.randint(2, 60),
        "cohesion": f"{draw.randint(15, 90)} kPa",
        "friction_angle": f"{draw.choice([0, 25, 35])} deg",
        "submerged_unit_weight": f"{draw.randint(5, 10)} kN/m^3",
        "subgrade_modulus": f"{draw.randint(2, 40)}000 kN/m^3",
        "ignore_friction": draw.random() < 0.2,
    }


class Site:
    """A log with rubble on it, in whole decimetres, so that the surface and the tip sometimes fall on boundaries."""

    def __init__(self, seed):
        draw = random.Random(seed)
        bottoms = [*sorted(draw.sample(range(-300, -40, 10), 5), reverse=True), -600]
        self.log = [(bottom, random_soil(draw)) for bottom in bottoms]
        self.surface = draw.choice([bottoms[0], draw.randint(-150, -40)])
        self.rubble = (self.surface + draw.choice([20, 0, -7, -35]), random_soil(draw))
        self.tip = min(draw.choice([bottoms[-2], draw.randint(-400, -250)]), self.surface - 100)
        self.cuts = draw.sample(range(-595, -41), 4)

    def by_level(self, columns, datum=0, cuts=()):
        bottoms = sorted({*cuts, *(bottom for bottom, _ in self.log)}, reverse=True)
        log = [(level, next(soil for bottom, soil in self.log if bottom <= level)) for level in bottoms]
        layers = [
            {"bottom_level": metres(level + datum), **picked(soil, columns)} for level, soil in [self.rubble, *log]
        ]
        layers[0]["replaces"] = True
        return {"top_level": metres(self.surface + datum), "layers": layers}

    def by_thickness(self, columns):
        """Each decimetre takes the soil that lies there, and those of one soil are then counted."""
        counts = {}
        strata = [self.rubble, *self.log]
        for level in range(self.surface, -600, -1):
            number = next(n for n, (bottom, _) in enumerate(strata) if bottom < level)
            counts[number] = counts.get(number, 0) + 1
        return {
            "layers": [{"thickness": metres(count), **picked(strata[n][1], columns)} for n, count in counts.items()]
        }


def metres(decimetres):
    return f"{decimetres / 10} m"


def picked(soil, columns):
    return {key: soil[key] for key in columns}


def outcome(method, ground, tip):
    others, _, has_tip, names = METHODS[method]
    record = calculated(book_of({"method": method, "given": others | ground | (tip if has_tip else {})})).record
    doubts = {remark.key for remark in record.warnings if remark.is_doubt}
    return [record.steps[f"c.{name}"].value for name in names], doubts


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("method", METHODS)
def test_levels_splits_and_the_datum_change_no_result(method, seed):
    site = Site(f"{method}{seed}")
    columns = METHODS[method][1]
    values, doubts = outcome(method, site.by_thickness(columns), {"embedment": metres(site.surface - site.tip)})
    for datum, cuts in ((0, ()), (1234, site.cuts)):
        found = outcome(method, site.by_level(columns, datum, cuts), {"tip_level": metres(site.tip + datum)})
        assert found == (pytest.approx(values, rel=1e-7), doubts)


def test_dredging_cuts_the_ground_and_does_not_move_it():
    layers = [
        {"bottom_level": "-12 m", "soil": "clay", "cohesion": "20 kPa"},
        {"bottom_level": "-30 m", "soil": "sand", "n_value": 25},
    ]
    found = results(
        "modern.pile_bearing", diameter="1 m", plug_ratio=1, top_level="-14 m", tip_level="-24 m", layers=layers
    )
    assert "layer_thickness[1]" not in found
    assert found["layer_thickness[2]"] == 16
    assert found["shaft_resistance"] == pytest.approx(3.14159265 * 10 * 50e3)


def test_dredging_keeps_a_rising_modulus_on_its_line():
    pile = {**METHODS["lateral.winkler"][0], "top_level": "-9 m", "tip_level": "-25 m"}
    rising = {"bottom_level": "-25 m", "subgrade_modulus": "1000 kN/m^3", "bottom_subgrade_modulus": "21000 kN/m^3"}
    left = results("lateral.winkler", **pile, layers=[{**rising, "subgrade_modulus": "5000 kN/m^3"}])
    for layers in (
        [{**rising, "top_level": "-5 m"}],
        [{**rising, "thickness": "20 m"}],
        [{"bottom_level": "-5 m"}, rising],
    ):
        assert results("lateral.winkler", **pile, layers=layers)["max_moment"] == pytest.approx(left["max_moment"])


@pytest.mark.parametrize(
    ("weights", "kind", "used"),
    [
        ({"unit_weight": "18 kN/m^3", "saturated_unit_weight": "20 kN/m^3"}, "effective", 9900),
        ({"saturated_unit_weight": "20 kN/m^3", "submerged_unit_weight": "10 kN/m^3"}, "effective", 10000),
        ({"unit_weight": "18 kN/m^3", "saturated_unit_weight": "20 kN/m^3"}, "total", 18000),
        ({"saturated_unit_weight": "20 kN/m^3"}, "total", 20000),
    ],
)
def test_the_overburden_takes_the_right_one_of_several_weights(weights, kind, used):
    layers = [{"thickness": "20 m", "friction_angle": "30 deg", **weights}]
    found = results("bearing.static", **STATIC, embedment="10 m", unit_weights=kind, layers=layers)
    assert found["tip_overburden"] == pytest.approx(10 * used)


def subgrade(*layers, top_level="-10 m"):
    given = {**PILE, "layers": [{**layer, "n_value": 10} for layer in layers]}
    if top_level:
        given["top_level"] = top_level
    return book_of({"method": "modern.subgrade_reaction", "given": given})


DEEP = {"bottom_level": "-30 m"}


@pytest.mark.parametrize(
    ("book", "fault"),
    [
        (subgrade(DEEP, top_level=None), "given.top_level: missing"),
        (subgrade(DEEP, top_level="-30 m"), "all lie above the ground surface"),
        (subgrade({"name": "Clay"}), "thickness: missing for the layer `Clay`"),
        (subgrade({}), "layers[1].thickness: missing"),
        (subgrade({"thickness": "2 m"}, DEEP), "which other layers of the list have"),
        (subgrade({"thickness": "20 m", "replaces": True}), "replaces: given without `bottom_level`"),
        (subgrade({"thickness": "20 m", "top_level": "-10 m"}), "top_level: given without `bottom_level`"),
        (subgrade(DEEP, {"bottom_level": "-20 m"}), "not below the layer before"),
        (subgrade(DEEP, DEEP), "not below the layer before"),
        (subgrade(DEEP, {"bottom_level": "-12 m", "replaces": True}), "not below the layer before"),
        (subgrade({**DEEP, "top_level": "-10.001 m"}), "no layer lies between -10.000 m"),
        (subgrade({**DEEP, "thickness": "19 m"}), "no layer lies between -10.000 m"),
        (subgrade({"bottom_level": "-12 m"}, {**DEEP, "top_level": "-13 m"}), "no layer lies between -12.000 m"),
        (subgrade({"bottom_level": "-12 m"}, {**DEEP, "top_level": "-11.999 m"}), "within the one before"),
        (subgrade({"top_level": "-40 m", "bottom_level": "-30 m"}), "not above `bottom_level`"),
        (subgrade({**DEEP, "top_level": "-10 m", "thickness": "20.001 m"}), "the levels are 20.000 m apart"),
        (subgrade({"bottom_level": "-11 m"}), "below the last layer"),
    ],
)
def test_ground_that_does_not_hold_together_is_refused_once(book, fault):
    (problem,) = problems(book)
    assert fault in problem.cause


def test_levels_that_agree_to_the_millimetre_are_accepted():
    book = subgrade({"top_level": "-10.0004 m", "bottom_level": "-12 m"}, {**DEEP, "top_level": "-11.9996 m"})
    assert calculated(book).record.steps["c.layer_thickness[2]"].value == 18


def test_a_shallower_berth_leaves_the_log_where_it_is():
    book = """
        given:
          ground:
            boring: example:synthetic.xml
            properties: [{name: 粘土, cohesion: 35 kN/m^2}, {name: シルト質粘土, cohesion: 20 kN/m^2}]
        chapters:
          - id: c
            method: modern.pile_bearing
            given:
              diameter: 900 mm
              plug_ratio: 0.5
              top_level: -7.5 m
              tip_level: -33.5 m
              layers:
                - {name: Rubble, bottom_level: -10 m, replaces: true, ignore_friction: true}
                - {each: ground, columns: all}
    """
    assert calculated(book).record.steps["c.push_resistance"].value == pytest.approx(4797e3, abs=500)
