"""Honest rounding raises no alarm, and nothing else passes for it."""

import random
from functools import cache

import pytest
import yaml

from keisansho.reports.checking.checked_submission import CheckedSubmission
from support.books import ROOT, calculated, own
from support.checking import findings, verdicts
from support.submitters import by_hand, some_of, verdicts_of


@pytest.mark.parametrize(
    ("typed", "figure", "verdict"),
    [
        ("0.15", "0.150", "agrees"),
        ("0.15", "15 %", "agrees"),
        ("0.15", "0.1", "wrong"),
        ("0.15", "0.2", "wrong"),
        ("0.15", "0.1501", "wrong"),
        ("0", "0.0", "agrees"),
        ("2.753 m", "2753 mm", "agrees"),
        ("2.753 m", "275 cm", "wrong"),
        ("2760 kN", "2800 kN", "wrong"),
        ("17.6 tf", "172.6 kN", "agrees"),
        ("17.6 tf", "173 kN", "agrees"),
        ("17.6 tf", "172.5 kN", "rounding"),
        ("17.6 tf", "172.3 kN", "wrong"),
        ("17.6 tf", "170 kN", "wrong"),
        ("17.6 tf", "0.17 MN", "wrong"),
        ("0.15 tf", "1 kN", "wrong"),
        ("1400 kgf/cm^2", "137 N/mm^2", "agrees"),
        ("1400 kgf/cm^2", "140 N/mm^2", "wrong"),
        ("2.1e6 kgf/cm^2", "206000 N/mm^2", "rounding"),
        ("2.1e6 kgf/cm^2", "210000 N/mm^2", "wrong"),
        ("30 deg", "0.524 rad", "agrees"),
    ],
)
def test_an_input_must_equal_the_books(typed, figure, verdict):
    assert verdicts(own({"k": typed}, "2 * k"), {"c.given.k": figure}) == [verdict]


def test_an_input_that_is_passed_on_or_written_as_a_step_is_an_input():
    book = {**own({"k": "=k_h", "half": "=k_h / 7"}, "0.15", "k * 1000"), "given": {"k_h": 0.15}}
    for name in ("c.given.k", "c.r1"):
        found = findings(book, {name: "0.151"})[name]
        assert (found["verdict"], found["cause"]) == ("wrong", "input_differs")
    assert verdicts(book, {"c.given.half": "0.021"}) == ["agrees"]
    assert verdicts(book, {"given.k_h": "0.1", "c.given.k": "0.1", "c.r2": "100"}) == ["wrong", "carried", "carried"]


CHAIN = own({"x": 500}, "1.3 * x", *(f"1.3 * r{number}" for number in range(1, 9)))


def test_the_tolerance_is_not_spent_again_at_each_step():
    drifting = {"c.r1": "644.2", "c.r3": "1079", "c.r5": "1807", "c.r7": "3027", "c.r9": "5070"}
    assert verdicts(CHAIN, drifting) == ["rounding", "wrong", "carried", "wrong", "carried"]
    assert verdicts(CHAIN, {"c.r1": "644.2", "c.r3": "1089", "c.r5": "1840"}) == ["rounding"] * 3


def test_a_difference_that_only_the_tolerance_excuses_may_not_grow():
    book = own({"x": 500}, "1.3 * x", "r1 + 1", "r2 - 600")
    found = findings(book, {"c.r1": "644.2", "c.r2": "645.2", "c.r3": "45.2"}, language="en")
    assert [found[f"c.r{number}"]["verdict"] for number in (1, 2, 3)] == ["wrong", "carried", "carried"]
    assert "puts c.r3 beyond the tolerance" in found["c.r1"]["note"] and found["c.r3"]["roots"] == ["c.r1"]


def test_a_difference_that_rounding_explains_may_grow():
    book = own({"x": 496.5}, "1.3 * x", "r1 - 600")
    assert verdicts(book, {"c.r1": "650", "c.r2": "50.0"}) == ["rounding", "rounding"]
    assert verdicts(book, {"c.r1": "646", "c.r2": "46.0"}) == ["rounding", "rounding"]


@pytest.mark.parametrize(
    ("value", "figure", "verdict"),
    [
        (2760, "2800", "rounding"),
        (-2760, "-2800", "rounding"),
        (2760, "2.8e3", "agrees"),
        (2760, "2.80e3", "wrong"),
        (2760, "2800.0", "wrong"),
        (2760, "3000", "wrong"),
        (2960, "3000", "rounding"),
        (2690, "2800", "wrong"),
        (149, "100", "wrong"),
    ],
)
def test_trailing_zeros_may_only_fill_places(value, figure, verdict):
    assert verdicts(own({"a": value / 2}, "2 * a"), {"c.r1": figure}) == [verdict]


def test_the_other_figures_of_a_list_show_whether_zeros_count():
    book = {
        "given": {"rows": [{"a": 761}, {"a": 757}]},
        "chapters": [{"id": "c", "each": "rows", "steps": [{"id": "r", "formula": "2 * a"}]}],
    }
    assert verdicts(book, {"c.r[1]": "1500", "c.r[2]": "1500"}) == ["rounding", "rounding"]
    assert verdicts(book, {"c.r[1]": "1500", "c.r[2]": "1510"}) == ["wrong", "rounding"]


@pytest.mark.parametrize(
    ("check", "value", "figure", "verdict"),
    [
        ("r1 >= 1.2", 1.368, "1.3", "rounding"),
        ("r1 >= 1.2", 1.312, "1.4", "wrong"),
        ("r1 >= 1.2", 1.4, "1.3", "wrong"),
        ("r1 >= 1.35", 1.368, "1.3", "wrong"),
        ("r1 >= 0.5", 1.368, "1", "agrees"),
        ("r1 >= 0.5", 1.868, "1", "wrong"),
        ("r1 <= 2", 1.368, "1.3", "wrong"),
        ("r1 <= 2", 1.312, "1.4", "rounding"),
        ("r1 >= 2000", 2780, "2700", "rounding"),
        ("r1 <= 3000", 2780, "2700", "wrong"),
        ("r1 <= 30", 19.07, "20", "rounding"),
        ("a <= 30", 19.07, "20", "wrong"),
        ("a <= 30", 1.368, "1.3", "rounding"),
    ],
)
def test_the_last_digit_may_be_cut_to_the_safe_side_only(check, value, figure, verdict):
    assert verdicts(own({"a": value / 2}, "2 * a", checks=[check]), {"c.r1": figure}) == [verdict]


def test_a_figure_that_was_cut_does_not_show_where_another_slip_stopped():
    book = own({"a": 0.684}, "2 * a", "5 * a", checks=["r1 >= 1.2"], language="en")
    assert "did not reach" not in findings(book, {"c.r1": "1.3", "c.r2": "4.42"})["c.r2"]["note"]


def test_work_may_go_on_from_a_figure_that_was_cut():
    book = own({"a": 0.684}, "2 * a", "100 * r1", checks=["r2 >= 120"])
    assert verdicts(book, {"c.r1": "1.3", "c.r2": "130.0"}) == ["rounding", "rounding"]


@pytest.mark.parametrize(("figure", "verdict"), [("140.0", "rounding"), ("141.0", "wrong"), ("150.0", "wrong")])
def test_a_coefficient_that_was_not_submitted_may_have_been_rounded(figure, verdict):
    found = findings(own({"a": 0.0724}, "2 * a", "1000 * r1"), {"c.r2": figure}, language="en")["c.r2"]
    assert found["verdict"] == verdict
    assert ("steps that were not submitted" in found["note"]) == (verdict == "rounding")


def test_a_step_that_needed_no_rounding_explains_nothing():
    assert verdicts(own({"a": 5.1}, "2 * a", "r1 - 10"), {"c.r2": "0.230"}) == ["wrong"]
    assert verdicts(own({"a": 5.105}, "2 * a", "r1 - 10"), {"c.r2": "0.230"}) == ["rounding"]


def test_a_figure_that_no_solver_can_take_is_only_wrong():
    done = example("maya")
    solved = next(step for step in done.record.steps.values() if step.kind == "solver")
    for name in solved.uses:
        assert name in wrong_among(done, {name: f"-{done.record.steps[name].shown}", solved.id: "99 m"})


@cache
def example(name):
    return calculated((ROOT / f"inputs/{name}.yaml").read_text("utf-8"))


def wrong_among(done, figures):
    content = yaml.safe_dump(figures).encode()
    return [finding.step.id for finding in CheckedSubmission(done, content, "figures.yaml", 0.01, None).wrong]


@pytest.mark.parametrize("name", ["muroran", "steel_dolphin", "maizuru", "imai"])
@pytest.mark.parametrize("digits", [2, 3, 4])
def test_an_honest_designer_raises_no_alarm(name, digits):
    done, draw = example(name), random.Random(digits)
    for carries, share in ((1, 1), (1, 0.4), (0.6, 0.6), (0, 0.4)):
        work = by_hand(done, digits, carries=carries)
        assert wrong_among(done, some_of(work.figures, share, draw)) == []


@pytest.mark.parametrize("name", ["muroran", "steel_dolphin", "yokkaichi"])
@pytest.mark.parametrize(("digits", "slip"), [(3, 1.05), (3, 0.8), (4, 0.97)])
def test_a_planted_slip_is_found(name, digits, slip):
    done, draw = example(name), random.Random(slip)
    for slipped in draw.sample(list(by_hand(done, digits).figures), 3):
        work = by_hand(done, digits, {slipped: slip})
        assert slipped in wrong_among(done, some_of(work.figures, 0.6, draw, [slipped]))


@pytest.mark.parametrize("seed", range(20))
def test_rounding_is_a_finding_exactly_if_it_changes_the_verdict(seed):
    draw = random.Random(seed)
    given = {name: round(draw.uniform(1, 9), 4) for name in "abd"}
    formulas = ("a * b", "r1 / d", "r2 + a / 3", "r3 * r1")
    limit = calculated(own(given, *formulas)).record.steps["c.r4"].value * draw.uniform(0.985, 1.015)
    done = calculated(own(given, *formulas, checks=[f"r4 <= {limit:.6f}"]))
    work = by_hand(done, 2 + seed % 2)
    figures = some_of(work.figures, 0.5, draw, ["c.r4"])
    assert bool(wrong_among(done, figures)) == (work.verdicts != verdicts_of(done.record))
