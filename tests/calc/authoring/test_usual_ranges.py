"""A slip of unit in a method's input raises a doubt, and a sound design raises none."""

from dataclasses import replace

import pytest

from keisansho import kit
from keisansho.calc.authoring import ranges
from keisansho.calc.authoring.usual import ANY_SIZE, Usual
from keisansho.calc.running import tasks
from keisansho.calc.running.method import find_method, method_names
from keisansho.calc.running.unit_slips import doubt_unusual
from keisansho.reports.calculating.calculated_book import calculate_book
from keisansho.reports.catalogue.inputs import fields_of
from support.books import CASES, ROOT, book_of, calculated, problems

# A handbook's table of a plate, with a Young's modulus chosen to give a round flexural rigidity.
NOT_DESIGNS = {("caisson.plate", "handbook-panel")}
PILE = {
    "horizontal_load": "100 kN",
    "head": "free",
    "youngs_modulus": "2.0e5 N/mm^2",
    "second_moment": "250000 cm^4",
    "subgrade_modulus": "15000 kN/m^3",
    "diameter": "800 mm",
}
LAYER = {"thickness": "5 m", "unit_weight": "18 kN/m^3", "friction_angle": "30 deg"}


def numbers_of(method):
    fields = ((path, field.item or field) for path, field in fields_of(find_method(method).inputs))
    return {path: field for path, field in fields if field.shape == "number"}


def unusual(result):
    return [doubt for doubt in result.record.doubts if doubt.key.startswith("unusual")]


def chang(conditions=None, **changes):
    return calculated(
        book_of({"method": "lateral.chang", "given": PILE | changes}, given=conditions or {}, language="en")
    )


def stressed(conditions=None, **changes):
    case = {"name": "a", "axial_load": "1600 kN", "allowable_stress": "140 MPa", **changes}
    given = {"area": "300 cm^2", "section_modulus": "5000 cm^3", "load_cases": [case]}
    return calculated(book_of({"method": "pile.stress", "given": given}, given=conditions or {}))


def wall(**changes):
    return calculated(book_of({"method": "earth.pressure", "given": {"top_level": "3 m", "layers": [LAYER | changes]}}))


def pipe(**changes):
    return calculated(
        book_of({"method": "section.pipe", "given": {"diameter": "800 mm", "thickness": "12 mm"} | changes})
    )


def berthing(**changes):
    given = {"virtual_weight": "30000 tf", "velocity": "0.15 m/s"} | changes
    return calculated(book_of({"method": "berthing.energy", "given": given}))


@pytest.fixture
def inputs_only(monkeypatch):
    """Methods read their inputs and calculate nothing, which spares the solvers' time."""
    monkeypatch.setattr(tasks, "find_method", lambda name: replace(find_method(name), body=lambda sheet, given: None))


@pytest.mark.parametrize("method", method_names())
def test_every_number_has_a_range_of_its_dimension_or_is_declared_to_need_none(method):
    kinds = [kind for kind in vars(ranges).values() if isinstance(kind, Usual)]
    for path, field in numbers_of(method).items():
        assert field.usual, path
        assert field.whole or any(field.usual is kind for kind in kinds), (
            f"{path}: name a kind of calc/authoring/ranges.py"
        )
        if field.usual is not ANY_SIZE:
            usual = field.usual
            for limit in (usual.low, usual.high):
                assert kit.constant(str(limit)).quantity.unit.dimension == field.unit.dimension, path
            assert field.limit(usual.lowest) <= field.limit(usual.low) < field.limit(usual.high), path


@pytest.mark.parametrize(
    ("run", "key", "typed", "meant"),
    [
        (chang, "youngs_modulus", "2.0e5 kN/m^2", "2.0e5 N/mm^2"),
        (chang, "youngs_modulus", "2.1e6 N/mm^2", "2.1e6 kgf/cm^2"),
        (chang, "youngs_modulus", "200 MPa", "200 kN/mm^2"),
        (chang, "second_moment", "250000 mm^4", "250000 cm^4"),
        (chang, "second_moment", "2.5e9 cm^4", "2.5e9 mm^4"),
        (chang, "subgrade_modulus", "15 kN/m^3", "15 N/cm^3"),
        (chang, "horizontal_load", "100 N", "100 kN"),
        (chang, "horizontal_load", "100000 kN", "100000 N"),
        (chang, "diameter", "0.8 mm", "0.8 m"),
        (chang, "free_length", "1500 m", "1500 mm"),
        (pipe, "diameter", "800 m", "800 mm"),
        (pipe, "thickness", "12 cm", "12 mm"),
        (pipe, "unit_weight", "7.85 kN/m^3", "7.85 tf/m^3"),
        (wall, "unit_weight", "1.8 kN/m^3", "1.8 tf/m^3"),
        (wall, "unit_weight", "18 tf/m^3", "18 kN/m^3"),
        (wall, "friction_angle", "0.52 deg", "0.52 rad"),
        (stressed, "axial_load", "-1600 N", "-1600 kN"),
        (stressed, "moment", "300 N*m", "300 kN*m"),
        (stressed, "allowable_stress", "1400 N/mm^2", "1400 kgf/cm^2"),
        (berthing, "velocity", "15 m/s", "15 cm/s"),
        (berthing, "virtual_weight", "30000 kgf", "30000 tf"),
        (berthing, "fixed_factor", "0.5 %", "0.5"),
    ],
)
def test_a_slip_of_unit_raises_a_doubt_that_says_what_was_meant(run, key, typed, meant):
    (doubt,) = unusual(run(**{key: typed}))
    assert doubt.id.endswith(key) and str(doubt.figures["meant"]) == meant
    assert not unusual(run(**{key: meant}))


def test_the_doubt_gives_the_range_in_the_unit_of_the_value():
    (warning,) = chang(diameter="800 m").data()["warnings"]
    assert warning["doubt"] and "0.1 m to 5 m" in warning["message"] and "800 mm was probably" in warning["message"]


@pytest.mark.parametrize(("diameter", "count"), [("99.9 mm", 1), ("10 cm", 0), ("5000 mm", 0), ("5.001 m", 1)])
def test_a_range_includes_both_its_limits_and_no_more(diameter, count):
    assert len(unusual(chang(diameter=diameter))) == count


def test_a_value_counts_however_it_arrives():
    (referred,) = unusual(chang({"E": "2.0e5 kN/m^2"}, youngs_modulus="=E"))
    assert str(referred.figures["meant"]) == "2.0e5 N/mm^2"
    (calculated,) = unusual(chang({"w": "10 N/m"}, horizontal_load="=w * 5[m]"))
    assert calculated.key == "unusual" and calculated.id == "c.given.horizontal_load"


def test_a_reason_clears_the_doubt():
    assert not chang({"E": {"value": "2.0e5 kN/m^2", "confirm": "a rubber model"}}, youngs_modulus="=E").record.doubts


@pytest.mark.parametrize(
    "changes",
    [
        {"axial_load": 0},
        {"axial_load": "-3 kN", "moment": "0.02 kN*m"},
        {"axial_load": "1600000 N"},
        {"axial_load": "1 kgf"},
        {"axial_load": "=1e-9[N]", "moment": "=-1[N*mm]"},
    ],
)
def test_a_load_may_be_none_small_or_a_unit_load(changes):
    assert not unusual(stressed(**changes))


def test_a_refusal_says_which_unit_would_do():
    given = {"top_level": "3 m", "seismic_coefficient": 15, "layers": [LAYER]}
    (problem,) = problems(book_of({"method": "earth.pressure", "given": given}))
    assert "`15 %`" in problem.mend


def test_leaving_only_the_range_that_a_source_recommends_is_no_doubt():
    (remark,) = berthing(velocity="0.08 m/s").record.warnings
    assert remark.key == "unusual" and not remark.is_doubt


@pytest.mark.parametrize(("load", "count"), [("-10 kN", 1), ("0 kN", 1), ("10 kN", 0), ("20 kN", 0), ("20 MN", 1)])
def test_a_pair_of_limits_holds_as_written(monkeypatch, load, count):
    class Given(kit.Inputs):
        load = kit.number("P", "kN", signed=True, usual=("10 kN", "20 kN"))

    @kit.method("statics")
    def doubled(sheet: kit.Sheet, given: Given) -> None:
        sheet.step("doubled", "Q", 2 * given.load)

    monkeypatch.setattr(tasks, "find_method", lambda name: doubled)
    record = calculated(book_of({"method": "pile.stress", "given": {"load": load}})).record
    assert [doubt.key for doubt in record.doubts] == ["unusual"] * count


@pytest.mark.parametrize("path", sorted((ROOT / "inputs").glob("*.yaml")), ids=lambda path: path.stem)
def test_no_example_raises_a_doubt(path):
    assert calculate_book(path).record.doubts == []


def test_no_real_design_among_the_worked_examples_is_unusual(inputs_only):
    doubted = set()
    for entry in CASES:
        if unusual(calculated(book_of({"method": entry["method"], "given": entry["given"]}))):
            doubted.add((entry["method"], entry["id"]))
    assert doubted == NOT_DESIGNS


def test_most_slips_by_a_thousand_in_the_methods_examples_are_refused_or_doubted(inputs_only):
    """The rest give a value that another real design might have, such as a ship of 30 t for one of 30,000 t."""
    noticed = []
    for path in sorted((ROOT / "inputs/methods").glob("*.yaml")):
        result = calculate_book(path)
        assert not unusual(result)
        for step in result.record.steps.values():
            if step.entry.typed and step.value and not step.entry.is_default:
                field = numbers_of(result.naming.method_of(step.chapter))[step.family.removeprefix("given.")]
                noticed += [is_noticed(step, field, power, result) for power in (3, -3)]
    assert sum(noticed) / len(noticed) > 0.85


def is_noticed(step, field, power, result):
    typed = replace(step.entry.typed, number=step.entry.typed.number.scaleb(power))
    result.record.warnings.clear()
    doubt_unusual(replace(step, entry=step.entry._replace(typed=typed), value=typed.value), field, result.context)
    return bool(result.record.doubts) or not field.allows(typed.value)
