"""Verdicts, causes and effects."""

import random

import pytest

from keisansho import InputError
from keisansho.calc.formulas.rounding import Rounding
from keisansho.calc.running.schedule import run_tasks
from support.books import ROOT, book_of, calculated, own
from support.checking import checked, findings, verdicts

MURORAN = (ROOT / "inputs/muroran.yaml").read_text("utf-8")
BEAM = own(
    {"w": "13.7 tf/m", "l": "6.2 m", "Z": "5300 cm^3", "θ": "25 deg", "limit": "1200 kgf/cm^2"},
    *("w * l^2 / 8", "r1 / Z", "w * l * cos(θ)", "sqrt(r1 / w)", "r3 - w * 1.3[m]", "atan(r4 / l)"),
    checks=["r2 <= limit"],
    units="gravitational",
)


@pytest.mark.parametrize(
    ("figure", "verdict"),
    [("65.83 t-m", "agrees"), ("66 t-m", "agrees"), ("645.6 kN·m", "agrees"), ("≒65.8 tfm", "agrees"),
     ("66.4 t-m", "rounding"), ("66.6 t-m", "wrong")],
)  # fmt: skip
def test_one_figure_in_any_unit(figure, verdict):
    assert verdicts(BEAM, {"c.r1": figure}) == [verdict]


def test_the_tolerance_can_be_set():
    assert [verdicts(BEAM, {"c.r1": "66.4 t-m"}, tolerance=share) for share in (0, 0.01)] == [["wrong"], ["rounding"]]


def test_a_slip_carries_across_chapters_and_through_steps_that_were_not_submitted():
    found = findings(MURORAN, {"fender.reaction": "126.3 tf", "beam.sigma": "1403 kgf/cm2"})
    assert [found[name]["verdict"] for name in ("fender.reaction", "beam.M", "beam.sigma")] == [
        "wrong",
        "unchecked",
        "carried",
    ]
    assert found["beam.sigma"]["roots"] == ["fender.reaction"] and found["beam.sigma"]["expected"] == "1181 kgf/cm^2"


def test_a_second_slip_is_not_taken_for_the_first():
    assert verdicts(BEAM, {"c.r1": "55.83 t-m", "c.r2": "953 kg/cm2"}) == ["wrong", "wrong"]


def test_a_misprint_does_not_spoil_what_follows():
    found = findings(BEAM, {"c.r1": "56.83 t-m", "c.r2": "1242 kg/cm2"})
    assert found["c.r2"]["verdict"] == "agrees" and "checks" not in found["c.r1"]


def test_a_misprint_and_a_carried_slip_are_told_apart():
    book = own({"a": 3, "b": 7}, "a * 11", "b * 13", "r1 * r2")
    found = findings(book, {"c.r1": "330", "c.r2": "81", "c.r3": "2673"})
    assert [found[f"c.r{n}"]["verdict"] for n in (1, 2, 3)] == ["wrong", "wrong", "carried"]
    assert found["c.r3"]["roots"] == ["c.r2"]


def test_printed_digits_are_intervals_unless_the_figure_is_exact():
    book = own({"a": "2 m"}, "sqrt(2)", "r1 - 1.4", "1/2", "r3 * a")
    assert verdicts(book, {"c.r1": "1.41", "c.r2": "0.0120"}) == ["agrees", "rounding"]
    assert verdicts(book, {"c.r1": "1.414", "c.r2": "0.0120"}) == ["agrees", "wrong"]
    assert verdicts(book, {"c.given.a": "2 m", "c.r3": "0.5", "c.r4": "1.06 m"}) == ["agrees", "agrees", "wrong"]


def test_an_input_that_differs_is_reported_and_carried():
    found = findings(MURORAN, {"beam.given.l": "2.3 m", "beam.M": "61.10 tf*m"})
    assert (found["beam.given.l"]["verdict"], found["beam.given.l"]["cause"]) == ("wrong", "input_differs")
    assert found["beam.M"]["verdict"] == "carried"


def test_a_figure_before_or_after_adoption_agrees():
    assert [
        verdicts(MURORAN, {"fender.length": length, "fender.reaction": "106.3 t"}) for length in ("2.753 m", "2.8 m")
    ] == [["agrees"] * 2] * 2


def test_a_slip_carries_onto_a_branch_that_the_book_does_not_take():
    given = {"total_energy": "10 tf*m", "allowable_load": "125.5 tf", "allowable_deflection": "0.198 m"}
    book = book_of({"method": "berthing.required_fender", "given": given})
    found = findings(book, {"c.combined_stiffness": "137.8 t/m", "c.fender_stiffness": "176.1 t/m"})
    assert (found["c.fender_stiffness"]["verdict"], found["c.fender_stiffness"]["expected"]) == ("carried", None)
    assert verdicts(book, {"c.fender_stiffness": "176.1 t/m"}) == ["wrong"]


def test_a_figure_that_allows_no_later_step_stops_nothing():
    assert verdicts(BEAM, {"c.r1": "-65.83 t-m", "c.r4": "2.192 m", "c.r6": "25.0 deg"}) == ["wrong", "agrees", "wrong"]


@pytest.mark.parametrize(
    ("name", "figure", "cause"),
    [
        *[
            ("r1", "658.3 t-m", "power_of_ten"),
            ("r1", "0.6583 t-m", "power_of_ten"),
            ("r1", "65.83 kN-m", "force_unit"),
        ],
        *[("r1", "645.6 t-m", "force_unit"), ("r2", "121.8 kg/cm2", "force_unit"), ("r1", "-65.83 t-m", "sign")],
        *[("r3", "84.19 t", "angle_unit"), ("r6", "0.3398 deg", "angle_unit"), ("r1", "56.83 t-m", "swapped_digits")],
        *[
            ("r1", "526.6 t-m", "dropped_factor"),
            ("r3", "84.94 t", "dropped_factor"),
            ("r1", "10.62 t-m", "dropped_power"),
        ],
        *[("r4", "4.805 m", "dropped_root"), ("r5", "94.79 t", "sign_of_term"), ("r4", "6.20 m", "other_step")],
        *[("r2", "200.3 kg/cm2", "dropped_power"), ("r1", "71.37 t-m", None), ("r2", "1100 kg/cm2", None)],
    ],
)
def test_likely_cause(name, figure, cause):
    found = findings(BEAM, {f"c.{name}": figure})[f"c.{name}"]
    assert (found["verdict"], found["cause"]) == ("wrong", cause)


def test_few_arbitrary_slips_are_given_a_cause():
    draw = random.Random(1).uniform
    named = [findings(BEAM, {"c.r2": f"{1242 * draw(1.05, 3):.0f} kg/cm2"})["c.r2"]["cause"] for _ in range(60)]
    assert named.count(None) >= 57


def test_the_steps_that_may_hold_the_slip_are_named():
    assert findings(BEAM, {"c.r2": "1100 kg/cm2"})["c.r2"]["among"] == ["c.r1"]
    assert "among" not in findings(BEAM, {"c.r1": "65.83 t-m", "c.r2": "1100 kg/cm2"})["c.r2"]


def test_effect_on_the_checks():
    unsafe, safe = (findings(BEAM, {"c.r1": figure})["c.r1"] for figure in ("56.83 t-m", "75.83 t-m"))
    (change,) = unsafe["checks"]
    assert (change["id"], change["passes"], change["passes_with_slip"]) == ("c.check[1]", False, True)
    assert (unsafe["side"], safe["side"]) == ("unsafe", "safe")
    assert "side" not in findings(BEAM, {"c.r3": "50 t"})["c.r3"]


def test_a_size_that_is_too_small_is_unsafe_although_its_check_then_fails():
    book = book_of({"method": "fender.v_type", "given": {"energy": "17.6 tf*m", "height": "0.5 m"}})
    sides = [
        findings(book, {name: figure})[name]["side"]
        for name, figure in (("c.length", "2.2 m"), ("c.length", "3.2 m"), ("c.energy_capacity", "19 t-m"))
    ]
    assert sides == ["unsafe", "safe", "unsafe"]


def test_a_force_that_is_too_small_is_not_called_safe_for_upsetting_the_balance():
    pairs = [{"vertical_load": "40 tf", "piles": [{"rake": "-20 deg"}, {"rake": "20 deg"}]}]
    book = book_of({"method": "batter.coupled_piles", "given": {"horizontal_load": "5 tf", "pairs": pairs}})
    found = findings(book, {"c.axial_force[2]": "20.0 tf"})["c.axial_force[2]"]
    assert (found["verdict"], found["expected"], found.get("side")) == ("wrong", "28.59 tf", None)


def test_a_submitted_verdict_is_checked_too():
    assert verdicts(BEAM, {"c.check[1]": "N.G."}) == ["agrees"]
    assert verdicts(BEAM, {"c.r1": "56.83 t-m", "c.check[1]": "OK"}) == ["wrong", "carried"]
    assert findings(BEAM, {"c.check[1]": "O.K."})["c.check[1]"]["side"] == "unsafe"


def test_all_faults_of_a_submission_come_at_once():
    with pytest.raises(InputError) as raised:
        checked(MURORAN, {"beam.M": "53 m", "beam.sigma": "1181", "fender.reacton": "106 t"})
    assert [problem.place.line for problem in raised.value.problems] == [1, 2, 3]
    assert "Did you mean `fender.reaction`?" in str(raised.value)


@pytest.mark.parametrize("seed", range(12))
def test_one_slip_in_any_part_of_a_chained_book(seed):
    draw, book = random.Random(seed), (ROOT / "inputs/maizuru.yaml").read_text("utf-8")
    done = calculated(book)
    slipped = draw.choice(
        [step for step in done.record.steps.values() if step.kind == "formula" and not step.is_given and step.value]
    )
    slip = Rounding().to_figures(slipped.value * draw.choice([0.7, 1.15, 10]), slipped.unit)
    steps = run_tasks(done.context.again(substitutes={slipped.id: slip.value})).record.steps.values()
    printed = [
        step
        for step in steps
        if step.id == slipped.id or (step.is_number and not step.is_given and draw.random() < 0.6)
    ]
    found = findings(book, {step.id: Rounding().to_figures(step.value, step.unit) for step in printed})
    assert [name for name, finding in found.items() if finding["verdict"] == "wrong"] == [slipped.id]
