"""The names of functions as people type them, and what to write in place of those that formulas lack.

A name that merely looks alike is never offered: `cos` for `cotan`, or `log` for Excel's `LOG`, gives a wrong figure.
"""

from ..errors import Refusal, quoted
from .evaluate import FUNCTIONS

_SYNONYMS = {"ln": "log", "cosec": "csc"}
_KNOWN = (*FUNCTIONS, *_SYNONYMS, "sum")
_SAME_AS = {
    **{f"arc{name}": f"a{name}" for name in ("sin", "cos", "tan")},
    **dict.fromkeys(("cotan", "ctg"), "cot"),
    **dict.fromkeys(("sqr", "root"), "sqrt"),
    "tg": "tan",
    "lg": "log10",
    "loge": "ln",
    "fabs": "abs",
}
_ANGLES = "An angle keeps its unit, so nothing needs converting"
_ADVICE = {
    "log": "Write `log10` for the base 10, which Excel's LOG has, or `ln` for the natural logarithm.",
    "log2": "Write `ln(x) / ln(2)`.",
    **dict.fromkeys(("atan2", "arctan2"), "Write `atan2(y, x)`, with y first. Excel's ATAN2(x, y) has x first."),
    "radians": f"{_ANGLES}: write `sin(30°)`, or `sin(x * 1°)` if x is a plain number of degrees.",
    "degrees": f"{_ANGLES}: give the step `unit: deg`, or write `x / 1°` for the plain number of degrees.",
    "pi": "Write `pi`, in small letters and without brackets.",
    **dict.fromkeys(("power", "pow"), "Write `x^y`."),
    "cbrt": "Write `x^(1/3)`.",
    "if": "Write `a if condition else b`.",
    "and": "Write `a < b and c < d`.",
    "or": "Write `a < b or c < d`.",
    "not": "Write `not a < b`.",
    "int": "Write `floor(x)`.",
    **dict.fromkeys(("floor", "rounddown"), "To round down to a multiple of s, write `floor(x / s) * s`."),
    **dict.fromkeys(("ceiling", "roundup"), "To round up to a multiple of s, write `ceil(x / s) * s`."),
    **dict.fromkeys(("round", "mround"), "To round to a multiple of s, write `floor(x / s + 0.5) * s`."),
    "mod": "Write `a - b * floor(a / b)`.",
    "sign": "Write `x / abs(x)`.",
    "average": "Divide the sum by the count.",
    "sumproduct": "Write `sum(rows.a * rows.b)`.",
    "sumsq": "Write `sum(rows.a^2)`.",
}


def is_built_in(name: str) -> bool:
    """Whether every formula has a function of this name."""
    return name in _KNOWN


def function_named(typed: str) -> str:
    """The name that the tree has for a function."""
    if typed not in _KNOWN:
        raise Refusal(f"{quoted(typed)} is not a function", _advice(typed.lower()))
    return _SYNONYMS.get(typed, typed)


def _advice(name: str) -> str:
    if name in _ADVICE:
        return _ADVICE[name]
    if name in _KNOWN or name in _SAME_AS:
        return f"Did you mean `{_SAME_AS.get(name, name)}`?"
    return f"Write `*` to multiply. The functions are {', '.join(_KNOWN)}."
