"""The checker on every method: the figures that the papers print, and slips planted in clean sheets."""

import random
from functools import cache

import pytest

from keisansho import methods
from keisansho.calc.formulas.rounding import Rounding
from keisansho.calc.running.schedule import run_tasks
from support.books import CASES, book_of, calculated, each
from support.checking import findings

# Figures that are off by more than the tolerance, but that follow from an earlier figure as it was rounded.
EXPLAINED_BY_ROUNDING = {
    ("maizuru-modulus", "spring_modulus"),
    *(("yamashita-load-tests", name) for name in ("mean_test_ratio", "high_ratio[2]", "low_ratio[3]", "high_ratio[3]")),
}
# Figures within the tolerance that turn an N.G. into an O.K. The wall fails to slide safely by less than a millionth.
CHANGING_A_VERDICT = {
    ("daikyo-with-fender", "impact_force"),
    *(("paper-wall-as-polygons", name) for name in ("vertical_force", "sliding_safety")),
}


@each([entry for entry in CASES if "printed" in entry])
def test_the_papers_slips_are_found_and_nothing_else_is_called_wrong(entry):
    found = findings(book_of(entry), {f"c.{name}": figure for name, figure in entry["printed"].items()})
    for name in entry["printed"]:
        verdict = found[f"c.{name}"]["verdict"]
        if (entry["id"], name) in EXPLAINED_BY_ROUNDING:
            assert name in entry["wrong"] and verdict == "rounding" and found[f"c.{name}"]["from_own"], name
        elif (entry["id"], name) in CHANGING_A_VERDICT:
            assert name not in entry.get("wrong", []) and verdict in ("wrong", "carried"), name
        else:
            assert (verdict in ("wrong", "carried")) == (name in entry.get("wrong", [])), found[f"c.{name}"]


def sheet(done, substitutes):
    """What a designer prints who works with four figures, and goes on from any slip in `substitutes`."""
    context = run_tasks(done.context.again(substitutes=substitutes))
    steps = [step for step in context.record.steps.values() if step.is_number and not step.is_given]
    figures = {step.id: str(Rounding().to_figures(step.value, step.unit)) for step in steps}
    return None if context.problems.found else figures


@cache
def smallest_case(method):
    return min(
        (entry for entry in CASES if entry["method"] == method and entry["id"] not in dict(CHANGING_A_VERDICT)),
        key=lambda entry: ("adopt" in entry, len(str(entry["given"]))),
    )


@pytest.mark.parametrize("method", methods())
@pytest.mark.parametrize("carry", ["full", "shown"])
def test_a_clean_sheet_has_no_error(method, carry):
    entry = smallest_case(method)
    figures = sheet(calculated(book_of(entry, carry=carry)), {})
    found = findings(book_of(entry), figures)
    assert {found[name]["verdict"] for name in figures} <= ({"agrees"} if carry == "full" else {"agrees", "rounding"})


@pytest.mark.parametrize("method", methods())
def test_one_slip_carried_through_gives_exactly_one_wrong(method):
    book, draw = book_of(smallest_case(method)), random.Random(method)
    done, planted = calculated(book), 0
    steps = [
        step
        for step in done.record.steps.values()
        if step.kind in ("formula", "solver") and not step.is_given and step.is_number and step.value
    ]
    for step in draw.sample(steps, len(steps)):
        slip = Rounding().to_figures(step.value * draw.choice([0.5, 0.8, 0.9, 1.1, 1.25, 2]), step.unit)
        if figures := sheet(done, {step.id: slip.value}):
            found = findings(book, figures)
            assert [name for name in figures if found[name]["verdict"] == "wrong"] == [step.id]
            assert all(found[name]["roots"] == [step.id] for name in figures if found[name]["verdict"] == "carried")
            planted += 1
        if planted == 3:
            break
    assert planted


def test_a_figure_that_carries_a_slip_within_the_tolerance_to_a_verdict_is_not_a_second_slip():
    book = book_of(next(entry for entry in CASES if entry["id"] == "quay-anchor-pile-seismic"))
    slip = "c.layer_bottom_level[1]"
    found = findings(book, sheet(calculated(book), {slip: -6.875}))
    assert [name for name, finding in found.items() if finding["verdict"] == "wrong"] == [slip]
    assert (found["c.required_distance"]["verdict"], found["c.required_distance"]["roots"]) == ("carried", [slip])
