"""Sheets with many slips, which are followed through the formulas and not by a new run for each."""

import random

import pytest

from keisansho.calc.checking import effects
from keisansho.calc.checking.what_if import WhatIf
from support.books import calculated, own
from support.checking import findings

LENGTH = 80
CHAIN = own({"a": 2}, "a", *(f"r{n} * 1.01 + 0.013" for n in range(1, LENGTH)), checks=[f"r{LENGTH} <= 1000"])
FENDER_AND_BEAM = {
    "chapters": [
        {"id": "f", "method": "fender.v_type", "given": {"energy": "170 kN*m", "height": "0.5 m"}},
        {"id": "s", "method": "section.pipe", "given": {"diameter": "700 mm", "thickness": "12 mm"}},
        {
            "id": "b",
            "steps": [
                {"id": "M", "formula": "f.reaction * 2[m] / 4"},
                {"id": "sigma", "formula": "M / s.section_modulus"},
            ],
            "checks": ["sigma <= 140[N/mm^2]"],
        },
    ]
}


def chain_sheet(slips):
    """The chain as someone calculates it who goes on from each slip."""
    figures = {}
    value = 2
    for number in range(1, LENGTH + 1):
        value *= slips.get(number, 1)
        figures[f"c.r{number}"] = f"{value:.5g}"
        value = value * 1.01 + 0.013
    return figures


def test_a_long_chain_has_each_slip_once_and_is_never_run_again_for_one(monkeypatch):
    runs = []
    run_anew = WhatIf._run_anew
    monkeypatch.setattr(WhatIf, "_run_anew", lambda self, values: runs.append(values) or run_anew(self, values))
    found = findings(CHAIN, chain_sheet({3: 1.3, 40: 1.1, 70: 0.5}))
    wrong = {name: finding["side"] for name, finding in found.items() if finding["verdict"] == "wrong"}
    assert wrong == {"c.r3": "safe", "c.r40": "safe", "c.r70": "unsafe"}
    assert {found[f"c.r{n}"]["verdict"] for n in range(4, LENGTH + 1) if f"c.r{n}" not in wrong} == {"carried"}
    assert len(runs) == 1, "that with all the submitted figures"


@pytest.mark.parametrize("seed", range(4))
def test_the_formulas_give_a_slip_the_same_effect_as_a_new_run(seed, monkeypatch):
    dice = random.Random(seed)
    results = [step for step in calculated(FENDER_AND_BEAM).record.steps.values() if step.is_number]
    figures = {
        step.id: f"{step.value / step.unit.scale * dice.choice([1, 1, 0.7, 1.4]):.3e} {step.unit.text}"
        for step in dice.sample([step for step in results if not step.is_given], 7)
    }

    def effects_found():
        found = findings(FENDER_AND_BEAM, figures)
        return {name: (finding["verdict"], finding.get("side")) for name, finding in found.items()}

    by_running = effects_found()
    monkeypatch.setattr(effects, "MAX_STEPS_RUN", 0)
    assert effects_found() == by_running
    assert any(verdict == "wrong" for verdict, _ in by_running.values())
