"""The kinds of character that decide how a line is put together."""

import re

COMPARISONS = frozenset("<>≤≥≦≧⩽⩾≠")
EQUALS = frozenset("=≒≈≅≃")
RELATIONS = COMPARISONS | EQUALS
OPERATORS = RELATIONS | frozenset("+-−–‐±×✕*∗·⋅∙・･•÷/")
OPENING = frozenset("([{〔⌈⌊")
CLOSING = frozenset(")]}〕⌉⌋")
BRACKETS = OPENING | CLOSING | {"|"}
PRIMES = frozenset("′″'’”°˚")
# Characters from here on are Japanese prose.
KANA = "\u3040"
RADICAL = "√"
OVERBAR = "\u0304"

_FIGURE = re.compile(r"[-−+▲△(]?\s?\.?\d[\d,. ]*(?:[eE][-−+]?\d+)?\)?")
_RESULT = re.compile(r"[-−+]?\d[\d,.]*+(?![-−+×*∗·⋅・/(]).{0,24}")
_EXPONENT = re.compile(r"[-−]?(?:\d{1,2}|\d\.\d{1,3}|\d/\d)")


def is_figure(text: str) -> bool:
    """Whether a text is one number and nothing else."""
    return _FIGURE.fullmatch(text) is not None


def is_exponent(text: str) -> bool:
    """Whether a text is a number of the sort that powers have."""
    return _EXPONENT.fullmatch(text) is not None


def is_finished(text: str) -> bool:
    """Whether a line ends in a result: one figure after its last equals sign, with perhaps a unit."""
    return _RESULT.fullmatch(re.split("[=≒≈]", text)[-1]) is not None
