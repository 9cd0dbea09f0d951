"""Every method against its worked examples and its other branches."""

import pytest

from keisansho import methods
from support import audit
from support.books import BRANCHES, CASES, REFUSALS, book_of, calculated, each, problems, share_of


@each(CASES)
def test_results_are_those_expected(entry):
    found = {step["id"]: audit.value_of(step) for step in calculated(book_of(entry)).data()["steps"]}
    for name, expected in entry["expect"].items():
        value = found[f"c.{name}"]
        if isinstance(value, bool | str):
            assert value == expected, name
        else:
            wanted = audit.quantity(expected)
            limit = float(entry.get("rtol", 1e-4)) * abs(wanted.m) or 1e-6
            assert abs(value.m_as(wanted.units) - wanted.m) <= limit, name


@each(share_of(CASES + BRANCHES, 0, 3))
def test_record_passes_an_outside_audit(entry):
    assert audit.faults(calculated(book_of(entry)).data()) == []


@each(share_of(CASES + BRANCHES, 1, 3))
def test_record_in_gravitational_units_has_the_same_values_and_passes_the_audit(entry):
    book = book_of(entry)
    si, gravitational = calculated(book), calculated(book, units="gravitational")
    assert [step.value for step in si.record.steps.values()] == [
        step.value for step in gravitational.record.steps.values()
    ]
    assert audit.faults(gravitational.data()) == []


@each(share_of(CASES + BRANCHES, 2, 3))
def test_record_that_carries_its_printed_figures_passes_the_audit(entry):
    assert audit.faults(calculated(book_of(entry, carry="shown", units="gravitational")).data()) == []


@each(BRANCHES)
def test_branch_records_what_it_should(entry):
    record = calculated(book_of(entry)).record
    assert sorted(name.removeprefix("c.") for name in record.absent) == sorted(entry.get("absent", []))
    assert sorted({remark.key for remark in record.warnings}) == sorted(entry.get("warnings", []))
    assert sorted(check.term for check in record.checks if not check.value) == sorted(entry.get("failed", []))
    assert all(check.judgement.is_balance == ("balance" in check.term) for check in record.checks)


@each(REFUSALS)
def test_bad_input_is_refused_with_its_place(entry):
    found = problems(book_of(entry))
    assert entry["refused"] in "\n".join(map(str, found))
    assert all(problem.place.line and problem.mend for problem in found)


@pytest.mark.parametrize("method", methods())
def test_every_method_has_a_worked_example(method):
    assert any(entry["method"] == method for entry in CASES)
