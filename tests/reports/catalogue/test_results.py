"""The results that are listed for a method are those that it records."""

import importlib
import json
import sys
from dataclasses import replace

import pytest
import yaml

from keisansho.calc.running.method import find_method, method_names
from keisansho.reports.catalogue.added_results import results_in_source
from keisansho.reports.catalogue.result import Result
from keisansho.reports.catalogue.results import results_of
from keisansho.reports.catalogue.starters import EXAMPLES, starter
from support.books import BRANCHES, CASES, ROOT, book_of, calculated

# These are lists, but were released and promised without their indices.
LISTED_WITHOUT_INDICES = {
    "frame.pinned_member": {"part_end_intensity"},
    "frame.vertical_sharing": {"part_from", "part_to", "part_intensity", "part_end_intensity"},
}


def recorded_by(book):
    steps = (step for step in book.record.steps.values() if not step.is_given and step.kind != "check")
    return {step.family: Result(step.family, step.symbol, tuple(step.index)) for step in steps}


def recorded_results(method):
    """The results of the method's example, and the further ones of its worked examples and branches."""
    example = recorded_by(calculated(starter(method, "en"), EXAMPLES))
    reached = {}
    for entry in (*CASES, *BRANCHES):
        if entry["method"] == method:
            reached |= recorded_by(calculated(book_of(entry)))
    return list(example.values()), [result for name, result in reached.items() if name not in example]


def advice(method, example, further):
    family, _, name = method.partition(".")
    lines = [f"calc/methods/{family}/results.yaml should hold this entry:", f"{name}:"]
    for key, results in (("example", example), ("further", further)):
        if results:
            lines.append(f"  {key}:")
        lines += [f"    {result.pattern}: {result.symbol or json.dumps('')}" for result in results]
    lines.append(
        f"To keep a result that is not shown here, add an entry to tests/branches/{family}.yaml that records it."
    )
    return "\n".join(lines)


@pytest.mark.parametrize("method", method_names())
def test_the_declared_results_are_those_recorded(method):
    declared = results_of(find_method(method))
    example, further = recorded_results(method)
    message = advice(method, example, further)
    assert declared.example == example, message
    recorded = {result.name: result for result in further}
    assert sorted(result.name for result in declared.further) == sorted(recorded), message
    for result in declared.further:
        assert result.symbol in ("", recorded[result.name].symbol), message
        if result.name not in LISTED_WITHOUT_INDICES.get(method, ()):
            assert result.letters == recorded[result.name].letters, message


def test_only_methods_are_declared():
    declared = [
        f"{path.parent.name}.{name}"
        for path in ROOT.glob("calc/methods/*/results.yaml")
        for name in yaml.load(path.read_text("utf-8"), yaml.BaseLoader)
    ]
    assert sorted(declared) == sorted(method_names())


ADDED_METHOD = """
from .shared import Parts, weigh

def body(sheet, given):
    sheet.step("by_position", "a", given.x, i=1)
    sheet.step(name="by_keyword", symbol="b", formula=given.x, unit="m", j=1)
    sheet.count("partly_by_keyword", "n", formula=given.x)
    run = sheet.solve(max, given.x, name="run")
    sheet.solved("root", symbol="r", solution=run, unit="m", decimals=2)
    for side in ("left", "right"):
        sheet.step(f"{side}_load", "P", given.x)
    "text".count("t")
    sheet.check("upper", given.x > 0)
    weigh(sheet)
    Parts().called(sheet)
"""
SHARED_CODE = """
def weigh(sheet):
    sheet.step("weight", "W", 1)

def unused(sheet):
    sheet.step("of_another_method", "U", 1)

class Parts:
    def called(self, sheet):
        sheet.level("top", "z", 1)

    def uncalled(self, sheet):
        sheet.level("bottom", "z", 1)
"""


def test_the_results_of_an_added_method_are_found_in_its_source(tmp_path, monkeypatch):
    (tmp_path / "firm").mkdir()
    (tmp_path / "firm/beam.py").write_text(ADDED_METHOD)
    (tmp_path / "firm/shared.py").write_text(SHARED_CODE)
    monkeypatch.syspath_prepend(tmp_path)
    method = replace(find_method("fender.friction"), body=importlib.import_module("firm.beam").body)
    try:
        found = results_in_source(method, ["left_load", "right_load", "upper_load"])
    finally:
        for name in ("firm", "firm.beam", "firm.shared"):
            del sys.modules[name]
    assert {result.pattern: result.symbol for result in found} == {
        "by_position[i]": "a",
        "by_keyword[j]": "b",
        "partly_by_keyword": "n",
        "root": "r",
        "weight": "W",
        "top": "z",
        "left_load": "",
        "right_load": "",
        "run": "",
    }
