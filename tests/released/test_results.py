"""A released book keeps its results. Each `.json` here holds them in SI, as its release calculated them."""

import json

import pytest

from support.books import RELEASED, book_text, calculated


@pytest.mark.parametrize("name", ["pier", "quay"])
def test_a_released_book_keeps_every_result_and_verdict(name):
    kept = json.loads((RELEASED / f"{name}.json").read_text("utf-8"))
    steps = calculated(book_text(name)).record.steps
    assert {step: steps[step].value for step in kept} == pytest.approx(kept, rel=1e-6, abs=1e-6)
    assert {step.id for step in steps.values() if step.kind == "check"} <= set(kept)
