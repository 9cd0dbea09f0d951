"""What `keisansho methods` and the method reference say is what the methods do."""

from collections import defaultdict

import pytest

from keisansho.calc.running.method import find_method, method_names
from keisansho.reports.catalogue.reference import reference_text
from keisansho.reports.catalogue.results import results_of
from support.books import BRANCHES, CASES, ROOT, book_of, calculated
from support.commands import run

ENTRIES = defaultdict(list)
for entry in (*CASES, *BRANCHES):
    ENTRIES[entry["method"]].append(entry)


@pytest.mark.parametrize("method", method_names())
def test_every_result_of_any_case_is_listed(method):
    steps = [step for entry in ENTRIES[method] for step in calculated(book_of(entry)).record.steps.values()]
    recorded = {step.family for step in steps if not step.is_given and step.kind != "check"}
    usual, others = results_of(find_method(method))
    assert recorded and recorded <= {result.name for result in (*usual, *others)}


def test_results_that_the_example_lacks_are_listed_apart():
    usual, _, further = run("methods", "fender.group").stdout.partition("\nResults\n")[2].partition("Further results")
    assert "reaction[i]" in usual and "max_compression" in further and "allowable_compression" not in usual + further


def test_the_method_reference_is_current():
    is_current = (ROOT / "docs/methods.md").read_text("utf-8") == reference_text()
    assert is_current, "run `make docs`"
