"""Each way in which a stored record can be wrong is found by its replay, or by comparing it with a fresh one."""

import copy

import pytest

from keisansho.calc.auditing import stored
from keisansho.calc.auditing.compare import compare_records, drifting_series
from keisansho.calc.auditing.corrections import FINDINGS, corrections_since
from keisansho.calc.auditing.replay import replay
from keisansho.calc.auditing.stored import parse_record, read_record
from keisansho.calc.errors import Refusal
from support.books import calculated

BOOK = """
chapters:
  - id: c
    given: {P: 10 kN, l: 3 m}
    steps: [{id: M, formula: P * l / 7}, {id: d, formula: l / 7}]
    adopt: {d: 0.5 m}
    checks: ["M <= 5[kN*m]", "M <= 4[kN*m]"]
"""


@pytest.fixture(scope="module")
def sound():
    return calculated(BOOK).data()


def edited(data, name, **changes):
    data = copy.deepcopy(data)
    step = next(step for step in data["steps"] if step["id"] == name)
    step["shown"] = step.get("shown", {}) | changes.pop("shown", {})
    step.update(changes)
    return read_record(data)


@pytest.mark.parametrize(
    ("name", "changes", "words"),
    [
        ("c.M", {"uses": ["c.d", "c.given.P", "c.given.l"]}, "uses c.d, which is not recorded before"),
        ("c.M", {"uses": ["c.given.P"]}, "does not list as used"),
        ("c.M", {"formula": ""}, "has no formula"),
        ("c.M", {"formula": "c.given.P / 7"}, "another dimension"),
        ("c.M", {"value": 30 / 7 * (1 + 2e-9)}, "its formula gives 4.285714286 kN*m"),
        ("c.M", {"shown": {"result": "4.287 kN*m"}}, "printed as 4.287"),
        ("c.M", {"shown": {"c.given.l": "3.002 m"}}, "its line with numbers"),
        ("c.d", {"shown": {"adopted": "0.7 m"}}, "printed as 0.7"),
        ("c.d", {"computed": 0.4286}, "its formula gives"),
        ("c.check[1]", {"formula": ""}, "has no formula"),
        ("c.check[2]", {"value": True}, "its formula gives False"),
    ],
)
def test_the_replay_names_a_step_that_does_not_hold(sound, name, changes, words):
    assert words in dict(replay(edited(sound, name, **changes)))[name]


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("c.M", {"value": 30 / 7 * (1 + 0.5e-9)}),
        ("c.M", {"shown": {"result": "4.285 kN*m"}}),
        ("c.M", {"shown": {"c.given.l": "3.0005 m"}}),
        ("c.check[2]", {"formula": ""}),
    ],
)
def test_the_replay_allows_a_last_digit_and_a_failed_check_that_could_not_be_made(sound, name, changes):
    assert list(replay(edited(sound, name, **changes))) == []


@pytest.mark.parametrize(("share", "moved"), [(0.9e-6, []), (1.1e-6, ["c.M"])])
def test_a_result_has_moved_just_beyond_the_tolerance(sound, share, moved):
    changes = compare_records(read_record(sound), edited(sound, "c.M", value=30 / 7 * (1 + share)), 1e-6)
    assert [change.step.id for change in changes] == moved


@pytest.mark.parametrize(("value", "moved"), [(100.0009, []), (100.0011, ["s.x"])])
def test_a_solvers_result_may_differ_in_the_digits_that_it_cannot_vouch_for(value, moved):
    def record(value):
        step = {"id": "s.x", "kind": "solver", "value": value, "unit": "", "roundoff": 1e-4}
        return read_record({"format": 1, "steps": [step]})

    assert [change.step.id for change in compare_records(record(100.0), record(value))] == moved


@pytest.mark.parametrize(
    ("samples", "drifts"), [([0, 10, -5.0009], False), ([0, 10, -5.0011], True), ([0, 3, 10, -5], False)]
)
def test_samples_drift_only_beyond_their_share_of_the_peak_and_if_sampled_alike(samples, drifts):
    def record(values):
        return read_record({"format": 1, "steps": [], "series": [{"id": "c.u", "unit": "m", "values": values}]})

    assert bool(list(drifting_series(record([0, 10, -5]), record(samples), 1e-4))) == drifts


def test_a_record_with_too_many_parts_is_refused_unread(monkeypatch):
    content = b'{"format": 1, "steps": []}'
    monkeypatch.setattr(stored, "MAX_RECORD_PARTS", 2)
    assert parse_record(content).steps == {}
    monkeypatch.setattr(stored, "MAX_RECORD_PARTS", 1)
    with pytest.raises(Refusal, match="brackets"):
        parse_record(content)


@pytest.mark.parametrize(
    ("version", "keys"), [("0.1.0", ["checker", "carried-far"]), ("0.2.0", ["carried-far"]), ("0.10.0", [])]
)
def test_only_a_later_release_can_have_corrected_a_book(version, keys):
    assert [correction.key for correction in corrections_since(version, [FINDINGS])] == keys


def changes_between(old, new):
    records = (read_record(calculated(book).data()) for book in (old, new))
    return [(change.kind, change.step.id, change.causes) for change in compare_records(*records)]


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("'=6[m] / 2'", []),
        ("'=8[m] / 2'", ["formulas", "inputs"]),
        ("'=P / 10[kN] * 3[m]'", ["formulas"]),
    ],
)
def test_an_input_that_becomes_a_formula_differs_only_if_it_moves_or_uses_another_value(written, expected):
    changes = changes_between(BOOK, BOOK.replace("3 m", written))
    assert [kind for kind, name, _ in changes if name == "c.given.l"] == expected


def test_a_cause_is_followed_through_the_run_of_a_solver():
    def record(load):
        steps = [
            {"id": "given.P", "kind": "input", "value": load, "unit": ""},
            {"id": "s.run", "kind": "solver", "value": True, "unit": "", "uses": ["given.P"]},
            {"id": "s.x", "kind": "solver", "value": 2 * load, "unit": "", "uses": ["s.run"]},
        ]
        return read_record({"format": 1, "steps": steps})

    assert compare_records(record(1.0), record(2.0))[-1].causes == ["given.P"]


def test_a_record_from_before_results_were_rounded_is_the_same_and_samples_are_compared_in_si():
    def record(step, unit, sample):
        steps = [{"id": "s.x", "kind": "solver", "unit": "", **step}]
        return read_record({"format": 1, "steps": steps, "series": [{"id": "s.u", "unit": unit, "values": [sample]}]})

    old = record({"value": 1 / 3}, "cm", 150)
    new = record({"value": 0.3333333, "roundoff": 1e-7}, "m", 1.5)
    assert compare_records(old, new) == [] and list(drifting_series(old, new, 1e-4)) == []


def test_the_replay_passes_on_round_off_and_allows_for_terms_that_cancel():
    steps = [
        {"id": "s.x", "kind": "solver", "value": 0.6666667, "unit": "", "roundoff": 1e-7},
        {"id": "c.y", "kind": "formula", "value": 2.0000001, "unit": "", "formula": "3 * s.x", "uses": ["s.x"]},
        {"id": "c.check[1]", "kind": "check", "value": True, "unit": "", "formula": "c.y <= 2", "uses": ["c.y"]},
        {"id": "c.a", "kind": "input", "value": 1.000001, "unit": ""},
        {"id": "c.d", "kind": "formula", "value": 1.0000005e-6, "unit": "", "formula": "c.a - 1", "uses": ["c.a"]},
    ]
    assert list(replay(read_record({"format": 1, "steps": steps}))) == []
    steps[-1]["value"] = 1.000002e-6
    assert list(dict(replay(read_record({"format": 1, "steps": steps})))) == ["c.d"]
