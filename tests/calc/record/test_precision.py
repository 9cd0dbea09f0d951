"""Solvers' results are recorded to the digits that every processor agrees on."""

import json
import os
import platform
import random
import subprocess
import sys

import pytest

from keisansho.calc.auditing.replay import replay
from keisansho.calc.auditing.stored import read_record
from keisansho.calc.record.precision import vouched_evidence, vouched_samples, vouched_values
from support import audit
from support.books import ROOT, calculated

BEAM = """
chapters:
  - id: f
    method: frame.plane
    given:
      nodes: [{name: A, x: 0 m, y: 0 m}, {name: B, x: 3 m, y: 0 m}, {name: C, x: 7 m, y: 0 m}]
      members:
        - {name: AB, start: A, end: B, youngs_modulus: 200 GPa, area: 0.02 m^2, second_moment: 0.001 m^4}
        - {name: BC, start: B, end: C, youngs_modulus: 200 GPa, area: 0.02 m^2, second_moment: 0.001 m^4}
      supports: [{node: A, fixed: [x, y]}, {node: C, fixed: [y]}]
      load_cases: [{name: L, node_loads: [{node: B, force_y: -100 kN}]}]
  - id: c
    given: {P: 100 kN, R: "=f.reaction_y[1][1]"}
    steps: [{id: left, formula: "R - 4 * P / 7"}, {id: near, formula: "R - 4.000001 * P / 7"}]
    checks: [R == 4 * P / 7, R <= 4 * P / 7, R >= 4 * P / 7, R >= 4.000001 * P / 7, R <= 3.999999 * P / 7]
"""


def test_noise_in_the_last_digits_changes_nothing_even_on_a_tie_or_a_power_of_ten():
    chance = random.Random(14)
    for _ in range(500):
        peak = 10.0 ** chance.randint(-6, 9)
        exact = [peak, 0, 9.80665 * 0.012345 * peak, -chance.random() * peak]
        noisy = [value + chance.uniform(-1e-15, 1e-15) * peak for value in exact]
        first, second = ({f"x[{n}]": value for n, value in enumerate(values)} for values in (exact, noisy))
        assert vouched_values(first, 10) == vouched_values(second, 10)
        assert vouched_samples(exact) == vouched_samples(noisy)


def test_a_value_keeps_its_digits_whatever_its_size_and_each_list_has_its_own_noise():
    values = {"M[1]": 2e6 / 3, "M[2]": -1e-3 / 3, "M[3]": 1e-9, "u": 1e-9 / 3, "count": 12}
    rounded = vouched_values(values, 10)[0]
    assert rounded == {"M[1]": 666666.6667, "M[2]": -3.3333333e-4, "M[3]": 0, "u": 3.333333333e-10, "count": 12}
    assert vouched_evidence({"steps": 123456, "residual": 3e-16, "change": 1.23456e-5}) == {
        "steps": 123456,
        "residual": 0,
        "change": 1.23e-5,
    }


def test_round_off_neither_turns_a_verdict_nor_leaves_a_remainder_but_a_true_difference_does():
    result = calculated(BEAM)
    steps = result.record.steps
    assert steps["f.reaction_y[1][1]"].value == 57142.85714
    assert [check.value for check in result.record.checks if check.chapter == "c"] == [True, True, True, False, False]
    assert steps["c.left"].value == steps["f.residual_moment[1]"].value == 0 and steps["c.near"].value < 0
    assert audit.faults(result.data()) == [] and list(replay(read_record(result.data()))) == []


def test_a_record_cannot_pass_a_check_by_claiming_round_off():
    data = calculated(BEAM).data()
    steps = {step["id"]: step for step in data["steps"]}
    steps["f.reaction_y[1][1]"]["roundoff"] = 10
    steps["c.check[4]"] |= {"value": True, "formula": steps["c.check[4]"]["formula"].replace("4.000001", "4.001")}
    assert "c.check[4]" in dict(replay(read_record(data)))


@pytest.mark.skipif(platform.machine() != "x86_64", reason="the kernels are those of x86")
def test_two_processors_give_the_same_records():
    books = [
        "../tests/released/pier.yaml",
        "methods/caisson.yaml",
        "methods/seismic.yaml",
        "methods/sharing.yaml",
        "methods/frame.yaml",
    ]
    script = f"import json, keisansho; print(json.dumps([keisansho.calculate(book).record() for book in {books}]))"

    def records(kernel):
        options = {"cwd": ROOT / "inputs", "env": os.environ | {"OPENBLAS_CORETYPE": kernel}}
        return json.loads(subprocess.check_output([sys.executable, "-c", script], **options))

    assert records("Haswell") == records("Sandybridge")
