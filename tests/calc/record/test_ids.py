import pytest

from keisansho.calc.record.ids import parse_id


def test_an_id_is_taken_apart():
    parsed = parse_id("wall.given.piles[2].loads[1]")
    assert (parsed.chapter, parsed.name, parsed.family) == ("wall", "given.piles[2].loads[1]", "given.piles.loads")
    assert (parsed.path, parsed.family_path) == ("piles[2].loads[1]", "piles.loads")
    assert (parsed.holder, parsed.last_part, parsed.key) == ("wall.given.piles[2]", "loads[1]", "loads")
    assert parsed.indices == (2, 1)


@pytest.mark.parametrize(
    ("full_id", "is_given", "is_input"),
    [("given.depth", True, False), ("wall.given.depth", True, True), ("wall.given_depth", False, False)],
)
def test_conditions_and_inputs_are_told_from_results(full_id, is_given, is_input):
    parsed = parse_id(full_id)
    assert (parsed.is_given, parsed.is_input) == (is_given, is_input)
