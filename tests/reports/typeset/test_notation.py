"""Printed equations mean what was computed."""

import math
import random
import re

import pytest
from hypothesis import assume, given

from keisansho import InputError
from keisansho.calc.formulas.units import ATOMS
from keisansho.reports.compose.equations import Equations
from keisansho.reports.compose.symbols import Symbols
from keisansho.reports.output.measures import read_measures
from keisansho.reports.typeset import tree
from keisansho.reports.typeset.breaking import break_lines
from keisansho.reports.typeset.display import stack_lines
from keisansho.reports.typeset.layout import Typesetter
from keisansho.reports.typeset.markup import inline_html
from support import audit
from support.books import calculated, own
from support.formulas import VALUES, formulas
from support.pages import text_of

FUNCTIONS = {
    "ln": "log",
    "sin": "sin",
    "cos": "cos",
    "tan": "tan",
    "tanh": "tanh",
    "min": "min",
    "max": "max",
    "atan2": "atan2",
    "exp": "exp",
    "切上げ": "ceil",
    "切捨て": "floor",
}
SIGNS = {"−": "-", "×": "*", "·": "*", "": "*", "≧": ">="}
BRACKETS = {"(": "", "[": "", "|": "abs", "⌊": "floor", "⌈": "ceil"}


def equations_of(book):
    done = calculated(book)
    return done, Equations(Symbols(done.naming, "c", done.record.steps.values()))


def function_name(node):
    match node:
        case tree.Text(name, "upright") if name in FUNCTIONS:
            return FUNCTIONS[name], None
        case tree.Scripts(tree.Text("log", "upright")):
            return "log10", None
        case tree.Scripts(tree.Text(name, "upright"), None, power) if name in FUNCTIONS:
            return (f"a{name}", None) if power == tree.Text("−1", "number") else (name, power)
    return None


def as_read(node):
    """Python for what a reader sees. It knows only the look of the notation, never the formula behind it."""
    match node:
        case tree.Row(items):
            words, waiting = [], [item for item in reversed(items) if not isinstance(item, tree.Space)]
            while waiting:
                item = waiting.pop()
                if function := function_name(item):
                    argument = waiting.pop()
                    inside = argument.body if isinstance(argument, tree.Fenced) else argument
                    words.append(
                        f"{function[0]}({as_read(inside)})" + (f"**({as_read(function[1])})" if function[1] else "")
                    )
                else:
                    words.append(as_read(item))
            return " ".join(words)
        case tree.Text(text, style):
            return (
                text.replace(",", "").replace("−", "-") if style == "number" else {"π": "pi", "×": "*"}.get(text, text)
            )
        case tree.Sign(text):
            return SIGNS.get(text, text)
        case tree.Fraction(above, below):
            return f"(({as_read(above)}) / ({as_read(below)}))"
        case tree.Root(body, degree):
            return f"(({as_read(body)}) ** (1 / {degree or 2}))"
        case tree.Scripts(base, None, power):
            return f"{as_read(base)} ** ({as_read(power)})"
        case tree.Fenced(body, left):
            return f"{BRACKETS[left]}({as_read(body)})"
        case tree.Cases((*cases, (last, _))):
            return (
                " ".join(f"({as_read(value)}) if {as_read(test)} else" for value, test in cases) + f" ({as_read(last)})"
            )
    raise AssertionError(node)


def read_back(node):
    def rounding(way):
        return lambda x, multiple=1: way(round(x / multiple, 9)) * multiple

    whole = {"floor": rounding(math.floor), "ceil": rounding(math.ceil)}
    return eval(as_read(tree.row(node)), {**vars(math), **whole, **VALUES})


@given(formulas)
def test_any_formula_printed_and_read_back_keeps_its_value(formula):
    try:
        done, equations = equations_of(own(VALUES, formula))
    except InputError:
        assume(False)
    step = done.step("c.r1")
    # Where terms cancel exactly, Python is left with dust that a root or a comparison then magnifies.
    assume(all(abs(side.value) > 1e-9 for side in [step.shown]) and not re.search(r"(sin|cos)\(+-?\(*pi", formula))
    assert read_back(equations.in_symbols(step)) == pytest.approx(step.value, rel=1e-9)
    numbers = equations.working(step)[0].body
    if step.uses and not step.unit.factors:
        assert read_back(numbers) == pytest.approx(step.value, rel=1e-9, abs=step.shown.last_digit)


def plain(node):
    def stacked(part):
        return (
            f"⟨{plain(part.above)}/{plain(part.below)}⟩" if isinstance(part, tree.Fraction) else f"({plain(part.body)})"
        )

    return text_of(inline_html(node, stacked).replace("<sup>", "^"))


@pytest.mark.parametrize(
    ("formula", "symbols", "numbers"),
    [
        ("a*(b+c)", "a(b + c)", "2 × (3 + 4)"),
        ("((a*b))+(c*(a*b))", "ab + cab", "2 × 3 + 4 × 2 × 3"),
        ("a-(b-c)", "a − (b − c)", "2 − (3 − 4)"),
        ("a+(b-c)", "a + b − c", "2 + 3 − 4"),
        ("(a+b)/(b*c)", "⟨a + b/bc⟩", "⟨2 + 3/3 × 4⟩"),
        ("n^2", "n^2", "(−3)^2"),
        ("-a^2", "−a^2", "−2^2"),
        ("a - n*b", "a − nb", "2 − (−3 × 3)"),
        ("D^2", "D^2", "(2 m)^2"),
        ("a*2", "a × 2", "2 × 2"),
        ("DW*a", "DW · a", "5 kN × 2"),
        ("D/4[mm]", "⟨D/4 mm⟩", "⟨2 m/0.004 m⟩"),
    ],
)
def test_brackets_are_neither_lost_nor_needless(formula, symbols, numbers):
    done, equations = equations_of(own({"a": 2, "b": 3, "c": 4, "n": -3, "D": "2 m", "DW": "5 kN"}, formula))
    step = done.step("c.r1")
    assert (plain(equations.in_symbols(step)), plain(equations.working(step)[0].body)) == (symbols, numbers)


LONG = " + ".join(f"a * b^{n % 3} / ({n} + c)" for n in range(30))


@pytest.mark.parametrize(
    "formula",
    [LONG, f"({LONG}) / (a + b) * c", f"sqrt(a / ({LONG}))^3", f"abs(a - ({LONG})) * n", "*".join("abc" * 15)],
)
def test_a_long_equation_breaks_inside_the_margin_and_keeps_its_value(formula):
    done, equations = equations_of(own(VALUES, formula))
    step, typesetter = done.step("c.r1"), Typesetter()
    display = tree.Display(tree.Text("x"), (tree.Part(equations.working(step)[0].body, tag=tree.Text("(1.1)")),))
    width = read_measures().text_width
    lines = break_lines(display, width, typesetter)
    assert len(lines) > 1 and all(box.width <= width + 0.01 for box in stack_lines(lines, width, typesetter))

    def opened(item):
        if (
            isinstance(item, tree.Scripts)
            and isinstance(item.base, tree.Fenced)
            and isinstance(item.base.body, tree.Strut)
        ):
            return f") ** ({as_read(item.sup)})"
        if isinstance(item, tree.Fenced) and isinstance(item.body, tree.Strut):
            return f"{BRACKETS[item.left]}(" if item.left else ")"
        return as_read(item)

    text = " ".join(opened(item) for line in lines for item in line.body.items).removeprefix("= ")
    assert eval(text) == pytest.approx(step.value)


def test_two_values_under_one_symbol_are_told_apart():
    chapters = [{"id": name, "steps": [{"id": "R", "formula": "1"}]} for name in "ab"]
    done, equations = equations_of(
        {"chapters": [*chapters, {"id": "c", "steps": [{"id": "R", "formula": "a.R + b.R"}]}]}
    )
    assert plain(equations.in_symbols(done.step("c.R"))) == "R′ + R′′"


@pytest.mark.parametrize(
    ("formula", "symbols", "numbers"),
    [
        ("n * R", "nR", "4 本 × 500 kN/本"),
        ("γ' * cot(t)^2", "γ′ cot^2 t", "10 kN/m^3 × cot^2(35.5°)"),
        ("30% * i", "30 % × i", "30 % × 5 ‰"),
    ],
)
def test_values_print_as_they_were_typed(formula, symbols, numbers):
    given = {"n": "4 本", "R": "500 kN/本", "γ'": "10 kN/m^3", "t": "35°30'", "i": "5 ‰"}
    done, equations = equations_of(own(given, formula))
    step = done.step("c.r1")
    assert (plain(equations.in_symbols(step)), plain(equations.working(step)[0].body)) == (symbols, numbers)


@pytest.mark.parametrize(("typed", "printed"), [("DL-10.0m", "D.L.−10.00 m"), ("±0.00 m", "±0.00 m")])
def test_a_level_prints_with_its_datum_and_sign(typed, printed):
    done, equations = equations_of(own({"z": typed}))
    assert plain(equations.value(done.step("c.given.z"))) == printed


def keyed_in(node):
    """What a calculator makes of a line: its numbers alone, with the units passed over."""
    names = "|".join(sorted((atom.printed or name for name, atom in ATOMS.items()), key=len, reverse=True))
    atom = rf"(?:{names})(?![a-z0-9(])(?: \*\* \(-?\d\))?"
    unit = rf"(?<=[\d)]) {atom}(?: (?:·|/|/\() {atom})*"
    return eval(re.sub(unit, "", as_read(tree.row(node))), vars(math))


UNITS = {
    "si": {"P": ("N", "kN", "MN"), "M": ("kN*m", "N*mm"), "E": ("N/mm^2", "kN/m^2", "MPa", "kN/mm^2")},
    "gravitational": {"P": ("kgf", "tf"), "M": ("tf*m", "kgf*cm"), "E": ("kgf/cm^2", "tf/m^2")},
}
LENGTHS = {"l": ("m", "cm", "mm"), "A": ("m^2", "cm^2", "mm^2"), "v": ("m/s", "cm/s", "knot", "km/hour")}
MIXED = [
    ("P/A + M/(A*l)", "E"),
    ("E*A - P", "P"),
    ("P*l/(E*A) + 0.3[m]", "l"),
    ("P*v^2/(2*9.8[m/s^2])", "M"),
    ("sqrt(M/(E*l))", "l"),
    ("max(P/E, l^2)", "A"),
    ("v*exp(-P/(E*A)/1e9)", "v"),
]


@pytest.mark.parametrize("seed", range(12))
def test_the_bare_numbers_of_a_line_give_its_result_in_any_units(seed):
    chance = random.Random(seed)
    system = ("si", "gravitational")[seed % 2]
    units = UNITS[system] | LENGTHS
    given = {name: f"{chance.uniform(1, 900):.2f} {chance.choice(kinds)}" for name, kinds in units.items()}
    book = own(given, *(formula for formula, _ in MIXED), units=system, carry=("full", "shown")[seed // 2 % 2])
    for step, (_, kind) in zip(book["chapters"][0]["steps"], MIXED, strict=True):
        step["unit"] = chance.choice(units[kind])
    done, equations = equations_of(book)
    for number in range(1, len(MIXED) + 1):
        step = done.step(f"c.r{number}")
        numbers, result, *_ = equations.working(step)
        printed = step.display.keyed or step.result
        assert keyed_in(result.body) == pytest.approx(float(printed.number))
        assert abs(keyed_in(numbers.body) - float(printed.number)) <= 1.001 * 10.0**printed.exponent
        assert printed.value == pytest.approx(step.value, rel=1e-3)
    assert audit.faults(done.data()) == []


def worked(given, formula, unit):
    book = own(given, formula)
    book["chapters"][0]["steps"][0]["unit"] = unit
    done, equations = equations_of(book)
    return " = ".join(plain(part.body) for part in equations.working(done.step("c.r1")))


@pytest.mark.parametrize(
    ("formula", "unit", "line"),
    [
        ("M/Z", "N/mm^2", "⟨1,425.3×10^6 N·mm/7,883×10^3 mm^3⟩ = 180.8 N/mm^2"),
        ("f*A", "kN", "24 N/mm^2 × 500 mm^2 = 12.00×10^3 N = 12.00 kN"),
        ("l*f/f", "m", "⟨2 m × 24 N/mm^2/24 N/mm^2⟩ = 2.000 m"),
        ("l*φ", "m", "2 m × 36° × ⟨π/180°⟩ = 1.257 m"),
        ("3*pi/2 - φ", "rad", "⟨3 × π/2⟩ − 36° × ⟨π/180°⟩ = 4.084 rad"),
        ("tan(pi/4 + φ/2)", "", "tan(⟨180°/4⟩ + ⟨36°/2⟩) = 1.963"),
        ("φ/90[deg]*tan(φ)", "", "⟨36°/90°⟩ × tan(36°) = 0.2906"),
        ("atan2(l, 2*l)", "deg", "tan^−1(⟨2 m/2 × 2 m⟩) = 26.57°"),
        ("atan2(-l, -l)", "deg", "tan^−1(⟨−2 m/−2 m⟩) − 180° = −135.0°"),
        ("ceil(l/0.3[m])*0.3[m]", "m", "切上げ(2 m, 0.3 m) = 2.100 m"),
        ("ceil(-l/0.3[m])", "", "(⟨−2 m/0.3 m⟩) = −6"),
    ],
)
def test_a_line_reads_as_a_hand_calculation(formula, unit, line):
    given = {"M": "1425.3 kN*m", "Z": "7883 cm^3", "f": "24 N/mm^2", "A": "500 mm^2", "l": "2 m", "φ": "36 deg"}
    assert worked(given, formula, unit) == line


def test_a_side_of_a_check_can_be_keyed_in():
    done, equations = equations_of(own({"N": "500 kN", "A": "300 cm^2", "f": "20 N/mm^2"}, checks=["N/A <= f"]))
    (display,) = equations.comparisons(done.step("c.check[1]"))
    assert keyed_in(display.parts[0].body) == pytest.approx(16.67, abs=0.01)
