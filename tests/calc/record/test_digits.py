"""Rounding, the calculator rule, and `carry`."""

import random

import pytest

from keisansho.calc.formulas.rounding import Rounding
from keisansho.calc.formulas.units import ONE
from support import audit
from support.books import book_of, calculated, own, steps


@pytest.mark.parametrize(
    ("value", "half_up", "half_even"),
    [(12.25, "12.3", "12.2"), (12.35, "12.4", "12.4"), (-12.25, "-12.3", "-12.2"), (5.346, "5.3", "5.3"),
     (1.15, "1.2", "1.2"), (0.35 * 3, "1.1", "1.0"), (-0.01, "0.0", "0.0")],
)  # fmt: skip
def test_ties_are_judged_on_the_decimal_value(value, half_up, half_even):
    assert [str(Rounding(ties).to_place(value, ONE, -1)) for ties in ("half_up", "half_even")] == [half_up, half_even]


@pytest.mark.parametrize(
    ("value", "printed"),
    [
        (9.99996, "10.00"),
        (38319.7, "38320"),
        (2.1e6, "2.100e6"),
        (0.00049127, "0.0004913"),
        (4.2e-7, "4.200e-7"),
        (0, "0"),
    ],
)
def test_four_figures(value, printed):
    assert str(Rounding().to_figures(value, ONE)) == printed


def test_a_step_takes_the_digits_it_asks_for():
    listed = [{"id": "a", "formula": "2/3", "digits": 2}, {"id": "b", "formula": "200/3", "decimals": 0}]
    found = steps({"chapters": [{"id": "c", "steps": listed}]})
    assert [found[name]["shown"]["result"] for name in ("c.a", "c.b")] == ["0.67", "67"]


def test_a_difference_of_near_values_gets_more_digits():
    shown = steps(own({}, "sqrt(2)", "r1 - 1.414"))["c.r2"]["shown"]
    assert shown == {"result": "0.0002136", "c.r1": "1.4142136"}


@pytest.mark.parametrize("formula", ["ceil(r1)", "1 if r1 > 7 else 0"])
def test_a_line_has_digits_enough_to_take_the_same_branch(formula):
    assert float(steps(own({}, "7 + 1/70000", formula))["c.r2"]["shown"]["c.r1"]) > 7


@pytest.mark.parametrize("carry", ["full", "shown"])
@pytest.mark.parametrize("seed", range(12))
def test_every_line_keeps_the_calculator_rule(seed, carry):
    draw = random.Random(seed).uniform
    given = {
        "D": f"{draw(300, 1500):.1f} mm",
        "t": f"{draw(0.9, 2):.2f} cm",
        "H": f"{draw(1, 900):.3f} tf",
        "k": f"{draw(1, 9):.2f} kgf/cm^3",
    }
    book = own(
        given,
        *("D - 2*t", "pi*(D^4 - r1^4)/64", "(k*D/(4*200[GPa]*r2))^(1/4)", "H/(2*r3)*exp(-r3*1[m])", "r4/r2*D/2"),
        *("r5 - 1.001*r5", "atan(r1/D)", "tan(r7)^2 - 1"),
        carry=carry,
        units=("si", "gravitational")[seed % 2],
        rounding=("half_up", "half_even")[seed // 6],
    )
    assert audit.faults(calculated(book).data()) == []


def test_carry_decides_what_later_steps_use():
    assert steps(own({}, "1/3", "r1 * 30"))["c.r2"]["value"] == pytest.approx(10)
    carried = steps(own({}, "1/3", "r1 * 30", carry="shown"))
    assert (carried["c.r1"]["value"], carried["c.r2"]["value"]) == (0.3333, 9.999)
    assert carried["c.r1"]["computed"] == pytest.approx(1 / 3) and carried["c.r1"]["unrounded_formula"] == "1 / 3"


@pytest.mark.parametrize("carry", ["full", "shown"])
@pytest.mark.parametrize("excess", ["0.4", "0.004", "0.0000004"])
def test_rounding_never_hides_a_failure(carry, excess):
    book = own(
        {"limit": "1400 kgf/cm^2", "x": f"{excess} kgf/cm^2"},
        "limit + x",
        "r1 * 1",
        checks=["r2 <= limit"],
        carry=carry,
        units="gravitational",
    )
    done = calculated(book)
    (comparison,) = done.step("c.check[1]").judgement.comparisons
    assert done.step("c.check[1]").value is False
    assert comparison.left.number > comparison.right.number and comparison.shown_ratio.number > 1
    assert audit.faults(done.data()) == []


def test_equality_passes_despite_noise_and_a_strict_check_does_not():
    found = steps(own({}, "0.1 + 0.2", checks=["r1 <= 0.3", "r1 == 0.3", "r1 > 0.3"]))
    assert [found[f"c.check[{n}]"]["value"] for n in (1, 2, 3)] == [True, True, False]
    assert found["c.check[1]"]["ratio"] == pytest.approx(1)


def test_a_required_size_is_carried_upward():
    entry = {"method": "fender.cylindrical", "given": {"energy": "21 tf*m", "diameter": "76.2 cm"}}
    found = steps(book_of(entry, carry="shown", units="gravitational"))
    assert found["c.length"]["value"] == 4.452 and found["c.check[1]"]["value"]


def test_carried_rounding_that_tells_is_warned_of_once():
    record = calculated(own({}, "sqrt(2)", "r1 - 1.41", "2 * r2", carry="shown")).record
    assert [(remark.id, remark.key) for remark in record.warnings] == [("c.r2", "carry_drift")]
