"""The checker's rarer paths, and what it says of a finding."""

import pytest

from keisansho.calc.checking import verdicts as verdicts_module
from keisansho.calc.checking.recalculation import Recalculation
from keisansho.calc.checking.what_if import WhatIf
from support.books import CASES, ROOT, book_of, calculated, own
from support.checking import findings, verdicts

CHECK = "c.check[1]"


def found_for(book, name, figure):
    return findings(book, {name: figure}, language="en")[name]


@pytest.mark.parametrize(
    ("check", "figure", "ending"),
    [
        ("r1 <= 9", "5.00", "on the unsafe side."),
        ("r1 <= 9", "7.00", "on the safe side."),
        ("a <= 9", "7.00", "so its side cannot be told."),
        ("r1 - 9 <= 0", "5.00", "on the unsafe side."),
        ("-9 <= -r1", "7.00", "on the safe side."),
        ("r1 == 6", "7.00", "on the safe side."),
        ("r1 == 7", "7.00", "on the unsafe side."),
    ],
)
def test_the_note_ends_with_the_side_even_where_a_check_has_no_ratio(check, figure, ending):
    assert found_for(own({"a": 3}, "2 * a", checks=[check]), "c.r1", figure)["note"].endswith(ending)


def test_a_wrong_verdict_is_listed_both_ways():
    (change,) = found_for(own({"a": 3}, "2 * a", checks=["r1 <= 9"]), CHECK, "N.G.")["checks"]
    assert change["passes"] is True and change["passes_with_slip"] is False


def berth(energy):
    """A fender is needed from 24.85 tf·m up."""
    given = {"total_energy": "=a.E", "energy_factor": 0.5, "allowable_load": "125.5 tf"}
    given["allowable_deflection"] = "0.198 m"
    first = {
        "id": "a",
        "given": {"x": f"{energy / 2} tf*m"},
        "steps": [{"id": "E", "formula": "2 * x", "unit": "tf*m"}],
    }
    last = {"id": "d", "checks": ["c.fender_stiffness > 0[tf/m]"]}
    return {"chapters": [first, {"id": "c", "method": "berthing.required_fender", "given": given}, last]}


def test_a_figure_that_agrees_may_still_change_a_methods_branch():
    assert verdicts(berth(24.8), {"a.E": "25 tf*m", "a.given.x": "12.4 tf*m"}) == ["wrong", "agrees"]


def test_a_large_book_is_still_run_for_a_figure_that_is_not_its_own(monkeypatch):
    monkeypatch.setattr(verdicts_module, "MAX_STEPS_ALWAYS_RUN", 0)
    assert verdicts(berth(24.8), {"a.E": "24.95 tf*m"}) == ["wrong"]
    assert verdicts(own({"a": 70.2}, "2 * a", checks=["r1 <= 140"]), {"c.r1": "140"}) == ["wrong"]


def test_a_slip_that_leaves_a_check_unmade():
    (change,) = found_for(berth(30), "a.E", "20.0 tf*m")["checks"]
    assert (change["passes"], change["passes_with_slip"]) == (True, None)


def test_checks_are_still_worked_when_a_method_refuses_the_figure():
    book = book_of({"method": "section.pipe", "given": {"diameter": "800 mm", "thickness": "12 mm"}})
    book["chapters"].append({"id": "d", "checks": ["c.area >= 1000[cm^2]"]})
    (change,) = found_for(book, "c.given.thickness", "420 mm")["checks"]
    assert (change["passes"], change["passes_with_slip"]) == (False, True)


def test_formulas_are_worked_with_the_rounding_that_the_book_carries():
    done = calculated(own({"a": 1}, "a * 2", "r1 * 70.002", checks=["r2 <= 150"], carry="shown"))
    (pair,) = WhatIf(done.record, done.context).checks_by_formulas({"c.r1": 2.002}).values()
    assert pair.change.ratio_with_slip == pytest.approx(140.1 / 150, rel=1e-9)


def test_the_rounding_of_two_figures_adds_up_in_their_difference():
    book = own({"a": 1.0449, "b": 0.9951}, "10 * a", "10 * b", "r1 - r2")
    earlier = {"c.r1": "10.4", "c.r2": "10.0"}
    assert verdicts(book, {**earlier, "c.r3": "0.310"})[-1] == "rounding"
    assert verdicts(book, {**earlier, "c.r3": "0.290"})[-1] == "wrong"


@pytest.mark.parametrize(
    ("figure", "verdict"), [("101.00", "rounding"), ("101.01", "wrong"), ("99.00", "rounding"), ("98.99", "wrong")]
)
def test_the_tolerance_is_a_share_of_the_books_value(figure, verdict):
    assert verdicts(own({"a": 50}, "2 * a"), {"c.r1": figure}) == [verdict]


def test_a_wide_tolerance_is_no_share_of_the_submitted_figure():
    assert verdicts(own({"a": 50}, "2 * a"), {"c.r1": "81.0"}, tolerance=0.2) == ["rounding"]
    assert verdicts(own({"a": 50}, "2 * a"), {"c.r1": "122.0"}, tolerance=0.2) == ["wrong"]


@pytest.mark.parametrize(
    ("figure", "verdict"),
    [("178 kN", "agrees"), ("177 kN", "wrong"), ("178000 N", "rounding"), ("177000 N", "wrong"), ("180000 N", "wrong")],
)
def test_a_converted_input_is_held_to_half_a_digit(figure, verdict):
    assert verdicts(own({"k": "18.2 tf"}, "2 * k"), {"c.given.k": figure}) == [verdict]


def test_a_figure_cut_within_the_tolerance_may_be_carried_on():
    book = own({"x": 496.8}, "1.3 * x", "r1 - 640")
    assert verdicts(book, {"c.r1": "645", "c.r2": "5.00"}) == ["rounding", "rounding"]


def test_a_copy_of_a_figure_is_no_place_for_a_slip():
    assert found_for(own({"a": 3}, "2 * a", "r1", "1 / 3", "r2 * r3"), "c.r4", "7.77")["among"] == ["c.r1"]


def test_a_figure_is_worked_again_through_a_solver():
    done = calculated((ROOT / "inputs/maya.yaml").read_text("utf-8"))
    solved = next(step for step in done.record.steps.values() if step.kind == "solver")
    recalculation = Recalculation(done.record, solved.id, solved.uses, done.context)
    figures = {name: done.record.steps[name].value for name in recalculation.nearest_known}
    intervals = {name: (value * 0.99, value * 1.01) for name, value in figures.items()}
    low, high = recalculation.span(figures, intervals, lambda low, high: False)
    assert solved.value * 0.97 < low < solved.value * 0.998 and solved.value * 1.002 < high < solved.value * 1.03


def test_the_ratio_of_a_trial_may_be_cut_to_the_safe_side_only():
    book = """
    given: {P: 90 kN}
    chapters:
      - {id: a, checks: ["P <= 100[kN]"]}
      - {id: s, sweep: {vary: P, values: [12.1 kN, 12.9 kN], checks: [a]}}
    """
    assert verdicts(book, {"s.ratio[1]": "0.13", "s.ratio[2]": "0.12"}) == ["rounding", "wrong"]


def test_a_ratio_of_nothing_stands_for_no_check():
    book = own({"a": 3, "b": 0}, "a + b", checks=["b <= a"])
    assert "side" not in found_for(book, "c.r1", "2.00")


def test_an_adopted_figure_does_not_show_where_a_slip_stopped():
    given = {"energy": "=a.E", "height": "0.5 m"}
    first = {"id": "a", "given": {"x": "8.8 tf*m"}, "steps": [{"id": "E", "formula": "2 * x", "unit": "tf*m"}]}
    book = book_of({"method": "fender.v_type", "given": given, "adopt": {"length": "2.8 m"}})
    book["chapters"].insert(0, first)
    found = findings(book, {"a.E": "15.0 tf*m", "c.length": "2.753 m"}, language="en")
    assert "did not reach" not in found["a.E"]["note"]


def test_one_digit_is_given_a_cause_only_if_it_fits_exactly():
    assert found_for(own({"a": 15}, "2 * a"), "c.r1", "3")["cause"] == "power_of_ten"
    assert found_for(own({"a": 16}, "2 * a"), "c.r1", "3")["cause"] is None


def test_the_nearest_step_of_that_value_is_named_as_copied():
    book = own({"a": 3.17}, "a * 7.3", "a * 11", "a * 13", "a * 7.3", "a * a * a")
    assert "value of c.r4" in found_for(book, "c.r5", "23.14")["note"]


def test_a_check_without_a_ratio_that_a_slip_leaves_unmade_has_no_side():
    book = berth(30)
    book["chapters"][-1]["checks"] = ["c.fender_stiffness - 1[tf/m] >= 0[tf/m]"]
    assert found_for(book, "a.E", "20.0 tf*m")["note"].endswith("Whether it is on the safe side cannot be told.")


def test_one_changed_verdict_among_several_is_found_beside_a_slip():
    book = own({"a": 100}, "a * 1.002", "a * 1.002", checks=["r1 + r2 <= 200", "r2 <= 150"])
    assert verdicts(book, {"c.r1": "120.0", "c.r2": "99.5"}) == ["wrong", "wrong"]


def test_the_results_of_a_solver_with_many_inputs_follow_from_those_inputs():
    book = book_of(next(entry for entry in CASES if entry["method"] == "frame.plane"))
    done = calculated(book)
    solved = max(
        (step for step in done.record.steps.values() if step.kind == "solver" and step.is_number),
        key=lambda step: abs(step.value),
    )
    inputs = solved.solution.uses
    assert solved.solution.run_id and set(
        Recalculation(done.record, solved.id, inputs, done.context).nearest_known
    ) == set(inputs)
