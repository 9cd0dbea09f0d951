"""Operators that a record does not have, written out with those that it has.

A book prints `round`, `interp` and the others as a person would, while any program can audit the record with plain
arithmetic.
"""

from collections.abc import Sequence

from ..errors import Refusal
from .evaluate import evaluate, value_of
from .expr import (
    RECIPROCAL,
    ROUNDINGS,
    WORD_TESTS,
    Expr,
    Op,
    Word,
    as_quotient,
    ceil,
    choose,
    floor,
    interpolated,
    lift,
)

SHORTHANDS = (
    *RECIPROCAL, *ROUNDINGS, *WORD_TESTS,
    "plain", "measure", "interp", "first", "count", "running", "above", "all", "any", "provided",
)  # fmt: skip


def longhand(op: Op) -> Expr | None:
    """What the record writes for an operator, or None if it writes the operator itself."""
    if op.name in RECIPROCAL:
        return as_quotient(op)
    if op.name in ROUNDINGS:
        return _rounding(op)
    if op.name in WORD_TESTS:
        return Op(WORD_TESTS[op.name], op.args)
    match op.name:
        case "plain":
            return op.args[0] / op.args[1]
        case "measure":
            return op.args[0] * op.args[1]
        case "interp":
            return interpolated(op)
        case "first":
            beyond = len(op.args) + 1
            return Op("min", tuple(choose(test, row, beyond) for row, test in enumerate(op.args, 1)), over_list=True)
        case "count":
            return Op("+", tuple(choose(test, 1, 0) for test in op.args), over_list=True)
        case "running" | "above":
            return Op("+", op.args, over_list=True)
        case "all" | "any":
            return _balanced("and" if op.name == "all" else "or", op.args)
        case "provided":
            condition, value = op.args
            return choose(condition, value, _nothing_like(value))
    return None


def _rounding(op: Op) -> Expr:
    """A spreadsheet rounds the size of a number, so the sign decides which way is up."""
    value, multiple = op.args
    multiples = value / multiple
    is_negative = _is_negative(value)
    if op.name == "round":
        return (ceil(multiples - 0.5) if is_negative else floor(multiples + 0.5)) * multiple
    is_upward = (op.name == "roundup") != is_negative
    return (ceil(multiples) if is_upward else floor(multiples)) * multiple


def _is_negative(value: Expr) -> bool:
    try:
        return value_of(value) < 0
    except Refusal:
        return False  # it stands in a branch that is not taken


def _balanced(name: str, conditions: Sequence[Expr]) -> Expr:
    """Halving keeps the formula shallow however long the list is."""
    if len(conditions) == 1:
        return conditions[0]
    half = len(conditions) // 2
    return Op(name, (_balanced(name, conditions[:half]), _balanced(name, conditions[half:])))


def _nothing_like(value: Expr) -> Expr:
    """A zero, an empty word or a false condition, to stand in a branch that has no value in this design."""
    try:
        outcome = evaluate(value)
    except Refusal:
        outcome = 0.0
    if isinstance(outcome, str):
        return Word("")
    return lift(0) > 1 if isinstance(outcome, bool) else lift(0)
