"""The FL method at the limits of its screening, and against the laws that its results must obey."""

import random

import pytest

from support.books import book_of, calculated, problems, results

SAND = {"soil": "sand", "unit_weight": "18 kN/m^3", "saturated_unit_weight": "20 kN/m^3", "fines_content": "5 %"}
SITE = {
    "motion": "level_1",
    "seismic_coefficient": 0.2,
    "top_level": "0 m",
    "water_level": "0 m",
    "water_unit_weight": "10 kN/m^3",
    "layers": [{**SAND, "bottom_level": "-30 m"}],
    "tests": [{"level": "-5 m", "n_value": 5}],
}


def assess(**changes):
    return results("soil.liquefaction", **SITE | changes)


def book(**changes):
    return book_of({"method": "soil.liquefaction", "given": SITE | changes})


def warnings_of(**changes):
    return [(remark.id, remark.key) for remark in calculated(book(**changes)).record.warnings]


@pytest.mark.parametrize(
    ("water", "level", "finding"),
    [
        (-10, -12, "liquefies"),
        (-10.001, -12, "low_water"),
        (-3.3, -3.3, "liquefies"),
        (-3.3, -3.299, "dry"),
        (0, -20, "liquefies"),
        (0, -20.001, "deep"),
    ],
)
def test_the_range_holds_its_limits(water, level, finding):
    # The datum of 0.1 m puts floating-point error into every depth.
    tests = [{"level": f"{level + 0.1:.3f} m", "n_value": 0}]
    found = assess(top_level="0.1 m", water_level=f"{water + 0.1:.3f} m", tests=tests)
    assert found["finding[1]"] == finding
    assert ("safety_factor[1]" in found) == (finding == "liquefies")


@pytest.mark.parametrize(
    ("soil", "sample", "finding"),
    [
        ("sand", {"fines_content": "35 %", "plasticity_index": 40}, "liquefies"),
        ("sand", {"fines_content": "35.1 %", "plasticity_index": 15}, "liquefies"),
        ("sand", {"fines_content": "35.1 %", "plasticity_index": 15.1}, "plastic"),
        ("sand", {"fines_content": "60 %"}, "liquefies"),
        ("clay", {"fines_content": "35.1 %"}, "clay"),
        ("clay", {"fines_content": "35 %"}, "liquefies"),
        ("clay", {"fines_content": "60 %", "plasticity_index": 10}, "liquefies"),
        ("sand", {"grain_size_50": "1 cm", "grain_size_10": "1 mm"}, "liquefies"),
        ("sand", {"grain_size_50": "10.1 mm"}, "coarse"),
        ("sand", {"grain_size_10": "1.01 mm"}, "coarse"),
    ],
)
def test_the_soil_is_screened_at_its_limits(soil, sample, finding):
    layers = [{**SAND, "soil": soil, "bottom_level": "-30 m"}]
    assert assess(layers=layers, tests=[{"level": "-5 m", "n_value": 0, **sample}])["finding[1]"] == finding


def test_a_test_on_a_boundary_belongs_below_and_one_at_the_bottom_to_the_last_layer():
    layers = [{**SAND, "bottom_level": "-5 m", "assess": False}, {**SAND, "bottom_level": "-9 m"}]
    found = assess(layers=layers, tests=[{"level": "-5 m", "n_value": 1}, {"level": "-9 m", "n_value": 1}])
    assert found["liquefied_thickness"] == pytest.approx(4)


@pytest.mark.parametrize(
    ("safety", "strength", "level", "factor"),
    [
        ("=1/3", 0.3, -10, 0),
        ("=1/3", 0.31, -10, 1 / 6),
        ("=1/3", 0.3, -10.1, 1 / 3),
        (0.34, 0.3, -10, 1 / 3),
        ("=2/3", 0.31, -10, 2 / 3),
        ("=2/3", 0.3, -10.1, 2 / 3),
        (0.67, 0.3, -10, 2 / 3),
        (1, 0.3, -10, 2 / 3),
        (1, 0.31, -10, 1),
        (1, 0.3, -10.1, 1),
        (1.001, 0.3, -10, 1),
    ],
)
def test_the_factor_on_the_constants_and_the_finding_change_at_their_limits(safety, strength, level, factor):
    entry = {
        "method": "soil.liquefaction",
        "given": SITE | {"tests": [{"level": f"{level} m", "n_value": 5}]},
        "adopt": {"safety_factor[1]": safety, "strength_ratio[1]": strength},
    }
    steps = calculated(book_of(entry)).record.steps
    assert steps["c.reduction_factor[1]"].value == pytest.approx(factor)
    assert steps["c.finding[1]"].value == ("stands" if safety == 1.001 else "liquefies")


def test_each_layer_that_may_liquefy_and_has_no_test_is_named():
    clay = {"soil": "clay", "saturated_unit_weight": "16 kN/m^3"}
    soils = [
        {**SAND, "fines_content": "6 %"},
        SAND,
        clay,
        {**clay, "fines_content": "50 %"},
        {**SAND, "assess": False},
        SAND,
    ]
    layers = [{**soil, "bottom_level": f"{-4 * i} m"} for i, soil in enumerate(soils, 1)]
    assert warnings_of(layers=layers) == [("c.layer_bottom[1]", "untested"), ("c.layer_bottom[4]", "untested")]


@pytest.mark.parametrize(("untested", "is_doubted"), [(2, False), (2.01, True)])
def test_an_ok_is_doubted_if_it_passes_over_much_sand(untested, is_doubted):
    layers = [{**SAND, "fines_content": "6 %", "bottom_level": f"{-untested} m"}, {**SAND, "bottom_level": "-20 m"}]
    found = warnings_of(layers=layers, tests=[{"level": "-5 m", "n_value": 40}], allowable_index=0)
    assert (("c.liquefaction_index", "passes_over_sand") in found) == is_doubted


@pytest.mark.parametrize(("bottom", "is_warned"), [(-20, False), (-19.99, True)])
def test_a_short_boring_is_warned_of(bottom, is_warned):
    assert bool(warnings_of(layers=[{**SAND, "bottom_level": f"{bottom} m"}])) == is_warned


def test_a_class_without_a_rule_is_refused_only_where_it_would_be_assessed():
    rock = {**SAND, "soil": "rock", "bottom_level": "-30 m"}
    assert "assess: false" in problems(book(layers=[rock]))[0].mend
    assert assess(layers=[{**rock, "assess": False}])["finding[1]"] == "judged_safe"
    assert assess(layers=[{**SAND, "bottom_level": "-21 m"}, rock])["finding[1]"] == "liquefies"


def test_fill_above_the_original_ground_keeps_its_tests_and_replaced_ground_loses_them():
    fill = {**SAND, "bottom_level": "-8 m", "replaces": True}
    layers = [fill, {**SAND, "top_level": "-6 m", "bottom_level": "-30 m"}]
    found = assess(layers=layers, tests=[{"level": f"{level} m", "n_value": 2} for level in (-5, -7, -9)])
    assert [found[f"finding[{j}]"] for j in (1, 2, 3)] == ["liquefies", "replaced", "liquefies"]


def random_boring(draw):
    """Layers by their bottom depths, and tests by their depths. Each layer has a test."""
    layers = []
    tests = []
    depth = 0
    while depth < 24:
        thickness = draw.randint(2, 7)
        tests += [(depth + metre + 0.3, draw.randint(0, 30)) for metre in range(0, thickness, 2)]
        depth += thickness
        weights = {"saturated_unit_weight": f"{draw.uniform(18, 21)} kN/m^3"}
        layers.append((depth, SAND | weights | {"fines_content": f"{draw.uniform(0, 35)} %"}))
    return layers, tests


def by_level(layers, tests, datum, water, dredged=0):
    return assess(
        top_level=f"{datum - dredged} m",
        water_level=f"{datum - water} m",
        layers=[{**soil, "bottom_level": f"{datum - depth} m"} for depth, soil in layers],
        tests=[{"level": f"{datum - depth} m", "n_value": N} for depth, N in tests],
    )


def factors(found):
    return [value for name, value in found.items() if name.startswith("safety_factor")]


@pytest.mark.parametrize("seed", range(2))
def test_neither_the_datum_nor_the_way_of_writing_the_ground_changes_a_result(seed):
    draw = random.Random(seed)
    layers, tests = random_boring(draw)
    water = draw.uniform(-3, 6)
    found = by_level(layers, tests, 0, water)

    shifted = by_level(layers, tests, 103.7, water)
    assert factors(shifted) == pytest.approx(factors(found))
    assert shifted["liquefaction_index"] == pytest.approx(found["liquefaction_index"])

    parts = [(depth - above, soil) for depth, soil in layers for above in (draw.uniform(0.1, 1.9), 0)]
    split = by_level(parts, tests, 0, water)
    assert factors(split) == pytest.approx(factors(found))
    assert split["liquefaction_index"] == pytest.approx(found["liquefaction_index"])

    dredged = by_level(layers, tests, 0, water, dredged=3.5)
    left = [(depth - 3.5, soil) for depth, soil in layers if depth > 3.5]
    retyped = by_level(left, [(depth - 3.5, N) for depth, N in tests if depth > 3.5], -3.5, water - 3.5)
    assert factors(dredged) == pytest.approx(factors(retyped))
    assert dredged["liquefaction_index"] == pytest.approx(retyped["liquefaction_index"])

    slices = [value for name, value in found.items() if name.startswith("slice_thickness")]
    untested = 20 - max(water, 0) - sum(slices)
    assert -1e-9 < untested < 4, "the slices fill the range, but for parts of layers without a test in it"


def test_a_log_is_taken_whole():
    record = calculated(
        """
        given:
          ground: {boring: 'example:synthetic.xml'}
          spt: {boring: 'example:synthetic.xml', list: tests}
        chapters:
          - id: c
            method: soil.liquefaction
            given:
              motion: level_1
              seismic_coefficient: 0.18
              top_level: =spt[2].level
              water_level: 0 m
              layers: [{each: ground, columns: all, saturated_unit_weight: 19 kN/m^3, fines_content: 20 %}]
              tests: =spt
        """
    ).record
    assert [record.steps[f"c.finding[{j}]"].value for j in (1, 2)] == ["dredged", "dredged"]
    assert record.steps["c.test_n_value[3]"].value == record.steps["given.spt[3].n_value"].value
    assert "dredged" in {remark.key for remark in record.warnings}
