"""Formulas: their meaning, their faults, and their text in the record."""

import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from keisansho import InputError
from keisansho.calc.auditing.replay import replay
from keisansho.calc.auditing.stored import read_record
from keisansho.calc.errors import Refusal
from keisansho.calc.formulas.formula_text import read_formula, write_formula
from support import audit
from support.books import calculated, own, problems, steps
from support.formulas import VALUES, formulas

GIVEN = {"a": 2, "b": 3, "c": 4, "n": -3, "D": "2 m", "P": "5 kN", "lambda": 2, "杭径": "600 mm", "θ": "30 deg"}


@pytest.mark.parametrize(
    ("formula", "meaning"),
    [
        *[("a*(b+c)", 14), ("a-(b-c)", 3), ("a/(b/c)", 8 / 3), ("(a^b)^c", 4096), ("a^b^a", 512), ("a**-1", 0.5)],
        *[("n^2", 9), ("-a^2", -4), ("a - -b", 5), ("D/4[mm]", 500), ("ceil(2.1/0.3)", 7), ("floor(0.3/0.1)", 3)],
        *[("D^2", "4 m^2"), ("D²", "4 m^2"), ("(P/D^4/P)^(1/4)", "0.5 1/m"), ("(D^3)^(1/3)", "2 m")],
        *[
            ("D if a < b else 2*D", "2 m"),
            ("1 if a < b < c and not a == b else 0", 1),
            ("1 if a ≧ b or c ≠ 4 else 0", 0),
        ],
        *[("max(D - 3[m], 0)", "0 m"), ("a/(b-b) if b != b else 1", 1), ("lambda × 杭径", "1.2 m"), ("sin(θ)", 0.5)],
        *[
            ("log(exp(a))", 2),
            ("cos(90[deg])", 0),
            ("ａ＋ｂ", 5),
            ("0.1 + 0.2 - 0.3", 0),
            ("atan2(D, 200[cm])", "45 deg"),
        ],
    ],
)
def test_meaning(formula, meaning):
    value, wanted = audit.value_of(steps(own(GIVEN, formula))["c.r1"]), audit.quantity(meaning)
    assert value.m_as(wanted.units) == pytest.approx(wanted.m, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        *[
            ("D + P", "cannot add"),
            ("D + 1", "cannot add"),
            ("D if a < b else P", "cannot choose"),
            ("D < P", "compare"),
        ],
        *[("sin(P)", "pure number"), ("floor(D)", "pure number"), ("a^D", "exponent"), ("D^pi", "has a unit")],
        *[
            ("a/(b-b)", "division by zero"),
            ("0^-1", "no real power"),
            ("sqrt(n)", "no real value"),
            ("n^0.5", "no real"),
        ],
        *[
            ("log(0)", "no real value"),
            ("tan(90[deg])", "right angle"),
            ("9^9^9^9", "too large"),
            ("exp(1e5)", "too large"),
        ],
        *[("missing*2", "not defined"), ("a.__class__", "not defined"), ("__import__(a)", "not a function")],
        *[("2a", "operator is missing"), ("2 m", "operator is missing"), ("(a", "missing"), ("a +", "missing")],
        *[
            ("a = 2", "cannot be read"),
            ("'a", "cannot be read"),
            ("max(1,400)", "thousands"),
            ("sqrt(a, b)", "takes 1"),
        ],
        *[("(a < b) * 2", "not a number"), ("1 if a else 2", "true or false"), ("(" * 99 + "a" + ")" * 99, "nested")],
        *[("*".join(["a"] * 99), "nested"), ("2[furlong]", "not a known unit")],
    ],
)
def test_fault_names_the_step_and_the_cause(formula, cause):
    (problem,) = problems(own(GIVEN, formula))
    assert problem.cause.startswith("c.r1: ") and cause in problem.cause and problem.place.line


def test_a_long_sum_is_not_deep():
    assert steps(own(GIVEN, " + ".join(["a"] * 3000)))["c.r1"]["value"] == 6000


@pytest.mark.parametrize(
    ("call", "advice"),
    [
        *[("LOG(a)", "`log10`"), ("Log(a)", "`log10`"), ("LN(a)", "`ln`?"), ("log(a, b)", "ln(x) / ln(b)")],
        *[("COT(a)", "`cot`?"), ("cotan(a)", "`cot`?"), ("arcsin(a)", "`asin`?"), ("SQRT(a)", "`sqrt`?")],
        *[("ATAN2(a, b)", "x first"), ("atan2(a)", "y first"), ("PI()", "`pi`"), ("pi()", "`pi`")],
        *[("RADIANS(a)", "x * 1°"), ("DEGREES(a)", "x / 1°"), ("POWER(a, b)", "x^y"), ("sign(a)", "x / abs(x)")],
        *[(f"{name}(a)", "The functions are") for name in ("asinh", "acot", "coth", "sech", "log1p")],
        *[("tan^-1(a)", "atan(x)"), ("(a + b)°", "x * 1°"), ("√√a", "√(a + b)"), ("√", "√(a + b)")],
        ("cot(" * 25 + "a" + ")" * 25, "split it"),
    ],
)
def test_advice_never_offers_another_function(call, advice):
    (problem,) = problems(own(GIVEN, call))
    assert advice in problem.mend


@pytest.mark.parametrize(
    ("formula", "meaning"),
    [
        *[("tan(45° - θ/2)^2", 1 / 3), ("tan²(45度 - θ/2)", 1 / 3), ("sin(29°30' + 0.5°)", 0.5), ("ln(exp(a))", 2)],
        *[("30% * D", "0.6 m"), ("5 ‰ * D", "1 cm"), ("4[本] * P", "20 kN"), ("2[kip] / 1[ft^2]", "2 kip/ft^2")],
        *[("√c", 2), ("√4 * b", 6), ("√(c + 5)", 3), ("-√c^3", -8), ("a / √abs(-c)", 1), ("144[psf]", "1 psi")],
        *[("cot(θ)^2", 3), ("b / cot(θ)^2", 1), ("cot(90°)", 0), ("sec(2*θ)", 2), ("a / cosec(θ)", 1)],
        *[("γ' + γ′ + γ’", "30 kN/m^3"), ("σ'v / γ'", "2 m")],
    ],
)
def test_a_formula_as_typed_is_recorded_so_that_it_can_be_audited(formula, meaning):
    record = calculated(own({**GIVEN, "γ'": "10 kN/m^3", "σ′v": "20 kPa"}, formula)).data()
    value, wanted = audit.value_of(record["steps"][-1]), audit.quantity(meaning)
    assert value.m_as(wanted.units) == pytest.approx(wanted.m, rel=1e-12, abs=0)
    assert not audit.faults(record) and not list(replay(read_record(record))) and not record["warnings"]
    assert all(name.isidentifier() for step in record["steps"] for name in step["id"].split("."))


@pytest.mark.parametrize(
    ("name", "symbol"), [("gamma'", "γ′"), ("σ'v", "σ′_v"), ("sigma_v0'", "σ′_v0"), ("M''", "M′′")]
)
def test_a_prime_stands_on_the_letter(name, symbol):
    (step,) = steps(own({name: 1})).values()
    assert step["symbol"] == symbol


def test_two_kinds_of_prime_are_one_name():
    (problem,) = problems(own({"γ'": 1, "γ′": 2}))
    assert "given twice" in problem.cause


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("M / Z", "N/mm^2"),
        ("M / l^3", "kN/m^2"),
        ("d^2", "mm^2"),
        ("2 * d", "mm"),
        ("atan(d / l)", "deg"),
        ("d / l", ""),
    ],
)
def test_a_result_takes_a_unit_on_the_scale_of_its_operands(formula, unit):
    assert steps(own({"M": "5 kN*m", "Z": "40 cm^3", "d": "600 mm", "l": "2 m"}, formula))["c.r1"]["unit"] == unit


def worked_or_none(formula):
    try:
        return calculated(own(VALUES, formula))
    except InputError:
        return None


@given(formulas)
def test_text_in_the_record_reads_back_to_the_same_value(formula):
    done = worked_or_none(formula)
    assume(done)
    step = done.step("c.r1")
    text = write_formula(step.formula)
    assert write_formula(read_formula(text)) == text
    assert calculated(own(VALUES, text)).step("c.r1").value == step.value
    names = {**vars(math), "abs": abs, "min": min, "max": max, **VALUES}
    if not any(name in formula for name in ("floor", "ceil", " if ", "atan2")):
        by_python = eval(text.replace("c.given.", "").replace("^", "**"), names)
        assert by_python == pytest.approx(step.value, rel=1e-9, abs=1e-4)


@given(
    st.lists(st.sampled_from([*"ab()+-*/^,<[]. ", "if", "else", "not", "max", "2", "1e9", "[m]", "=="]), max_size=12)
)
def test_any_text_gives_a_tree_or_a_refusal(pieces):
    try:
        tree = read_formula(" ".join(pieces))
    except Refusal as refusal:
        assert refusal.cause and refusal.mend
    else:
        assert write_formula(read_formula(write_formula(tree))) == write_formula(tree)


def test_a_primed_name_serves_wherever_a_name_does():
    book = """
        given:
          c': 1 kPa
          φ': 30°
          layers: [{c′: 5 kPa}]
          doubled: [{each: layers, x: =2 * c'}]
        chapters:
          - id: a
            given: {h': 1 m}
            steps: [{id: σ', formula: h' * tan(φ')}, {id: y, formula: σ′}]
            cases: [{name: p, given: {h′: 3 m}}, {name: q, adopt: {σ’: 0.6 m}}]
          - {id: s, sweep: {vary: φ', values: [45°, 60°], results: [{id: y, formula: "a.y[1]"}]}}
    """
    found = steps(book)
    values = [found[name]["value"] for name in ("given.doubled[1].x", "a.y[1]", "a.y[2]", "s.y[1]")]
    assert values == pytest.approx([10, math.sqrt(3), 0.6, 3])
