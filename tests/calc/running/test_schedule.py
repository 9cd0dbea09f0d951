"""No step or check is lost, whatever the order of the chapters."""

from itertools import permutations

import pytest

from support.books import calculated, problems

SHIPS = [{"name": "a", "E": "12 tf*m"}, {"name": "b", "E": "24 tf*m"}]
FENDER = {"id": "f", "method": "fender.v_type", "each": "ships", "given": {"energy": "=E", "height": "0.5 m"}}


@pytest.mark.parametrize(
    "condition", ["max(f.given.energy) <= 20[tf*m]", "f.given.spring_modulus[1] <= 1[tf/m^2]"], ids=["list", "default"]
)
def test_a_check_on_a_methods_inputs_is_made_before_or_after_its_chapter(condition):
    for chapters in permutations([FENDER, {"id": "own", "checks": [condition]}]):
        record = calculated({"given": {"ships": SHIPS}, "chapters": list(chapters)}).record
        assert record.steps["own.check[1]"].value is False


def test_an_input_that_waits_for_its_own_methods_default_is_an_error():
    given = {"energy": "12 tf*m", "height": "=f.given.spring_modulus / 330[tf/m^3]"}
    (problem,) = problems({"chapters": [{"id": "f", "method": "fender.v_type", "given": given}]})
    assert "not known until later" in problem.cause


def test_a_condition_in_a_case_is_not_taken_for_that_of_a_row():
    steps = [
        {"text": "long", "when": "late > 1"},
        {"check": "late < 1", "when": "late > 1"},
        {"check": "V < 9", "each": "loads", "when": "V > 0"},
        {"id": "late", "formula": "k * 2"},
    ]
    given = {"states": [{"name": "a", "k": 1}, {"name": "b", "k": 2}], "loads": [{"V": 1}, {"V": 2}]}
    record = calculated({"given": given, "chapters": [{"id": "c", "each": "states", "steps": steps}]}).record
    assert [record.steps[f"c.check[{case}][1]"].value for case in (1, 2)] == [False, False]
