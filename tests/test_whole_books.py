"""The complete books: their size, their verdicts, an outside audit, and that one changed line carries through."""

from functools import cache

import pytest

from support.audit import faults
from support.books import book_text, calculated

# The formula steps and the checks of each.
COUNTS = {"quay": (1874, 27), "berth_1964": (894, 32)}


def source(name):
    return book_text(name)


@cache
def record_of(name, old="", new=""):
    assert old in source(name)
    return calculated(source(name).replace(old, new)).data()


def values(record):
    return {step["id"]: step["value"] for step in record["steps"]}


def verdicts(record):
    return [step["value"] for step in record["steps"] if step["kind"] == "check"]


@pytest.mark.parametrize("name", COUNTS)
def test_book_has_its_steps_and_passes_its_checks(name):
    record = record_of(name)
    assert (sum(step["kind"] == "formula" for step in record["steps"]), len(verdicts(record))) == COUNTS[name]
    assert all(verdicts(record))
    assert {warning["key"] for warning in record["warnings"]} <= {"unconfirmed", "dated_rubber", "joints_held_still"}


@pytest.mark.parametrize("name", COUNTS)
def test_record_passes_an_outside_audit(name):
    assert faults(record_of(name)) == []


def test_a_weaker_earthquake_lets_the_quay_be_narrower():
    before, after = record_of("quay"), record_of("quay", "k: 0.12", "k: 0.08")
    assert values(after)["quay.width"] < values(before)["quay.width"]
    assert values(after)["steel.M"] < values(before)["steel.M"]
    assert all(verdicts(after))


def test_a_faster_ship_needs_a_longer_fender_and_overstresses_the_berth():
    before, after = values(record_of("berth_1964")), values(record_of("berth_1964", "12 cm/s", "17 cm/s"))
    assert (before["fender.length"], after["fender.length"]) == pytest.approx((1.5, 3))
    assert after["bent.head_moment[2][3]"] == pytest.approx(2 * before["bent.head_moment[2][3]"])
    assert not after["stress.check[2][3]"] and after["stress.check[1][3]"]
