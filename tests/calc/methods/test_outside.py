"""The methods against other people's figures, and the tables of the validation pages that report them."""

import re
from functools import cache

import pytest

from support import audit
from support.books import ROOT, book_of, calculated, each, entries

OUTSIDE = {entry["id"]: entry for entry in entries("outside")}
# Results that differ from theirs by nearly the same share may change places on another machine.
TIE = 1e-6


@cache
def figures_of(example):
    """Their figure and ours for each result, both in their unit."""
    entry = OUTSIDE[example]
    found = {step["id"]: step for step in calculated(book_of(entry)).data()["steps"]}
    figures = {}
    for name, expected in entry["expect"].items():
        number, _, unit = str(expected).partition(" ")
        figures[name] = (float(number), audit.value_of(found[f"c.{name}"]).m_as(unit))
    return figures


def rounds_to(value, printed):
    decimals = len(printed.partition(".")[2])
    return value == pytest.approx(float(printed.replace("−", "-")), abs=0.501 * 10**-decimals)


@each(OUTSIDE.values())
def test_results_agree_with_other_peoples(entry):
    for name, (theirs, ours) in figures_of(entry["id"]).items():
        assert ours == pytest.approx(theirs, rel=entry["rtol"], abs=0), name


@each(OUTSIDE.values())
def test_the_validation_page_shows_the_result_that_differs_most(entry):
    family = entry["method"].partition(".")[0]
    page = (ROOT / f"docs/validation/{family}.md").read_text("utf-8")
    row = rf"^\| {entry['id']} \|.*\| `(.+)`.*\| (\S+) \| (\S+) \|$"
    ((name, printed_theirs, printed_ours),) = re.findall(row, page, re.MULTILINE)
    figures = figures_of(entry["id"])
    theirs, ours = figures[name]
    assert rounds_to(theirs, printed_theirs)
    assert rounds_to(ours, printed_ours)
    differences = {result: abs(found / quoted - 1) for result, (quoted, found) in figures.items()}
    assert differences[name] >= max(differences.values()) - TIE
