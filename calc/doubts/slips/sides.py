"""The two sides of the comparisons in a check."""

import re
from collections.abc import Iterator

from ...formulas.expr import Expr, Number, Op, Ref
from .formulas import branch_taken, last_name, value_or_zero

INEQUALITIES = ("<", "<=", ">", ">=")
_LIMIT = re.compile(r"_[a-z]?a$|^(?:[A-Zα-ω][a-z]?|[a-z])a$|allow|lim|許容|限界|制限")


def is_named_as_limit(expr: Expr) -> bool:
    """Whether it is a step whose name marks an allowable value, as `σ_a` does."""
    return isinstance(expr, Ref) and _LIMIT.search(last_name(expr)) is not None


def sides_of(comparison: Op) -> tuple[Expr, Expr]:
    """The side that must be the lesser, and then the other. `M_a - M >= 0` has the sides of `M_a >= M`."""
    left, right = comparison.args
    return without_margin(left, right) if comparison.name[0] == "<" else without_margin(right, left)


def without_margin(lesser: Expr, greater: Expr) -> tuple[Expr, Expr]:
    """A difference against zero compares its two terms, if one is a limit. Any other may rest on its signs."""
    match lesser, greater:
        case Op("+", (first, Op("-", (second,)))), Number(zero) if not zero.number and _is_limit(second):
            return first, second
        case Number(zero), Op("+", (first, Op("-", (second,)))) if not zero.number and _is_limit(first):
            return second, first
    return lesser, greater


def _is_limit(expr: Expr) -> bool:
    return isinstance(expr, Number) or is_named_as_limit(expr)


def passing_sides(condition: Expr, wanted: bool = True) -> Iterator[tuple[Expr, Expr]]:
    """The lesser and the greater side of each comparison by which a condition comes out as `wanted`."""
    if not isinstance(condition, Op) or bool(value_or_zero(condition)) != wanted:
        return
    if condition.name in INEQUALITIES:
        lesser, greater = sides_of(condition)
        yield (lesser, greater) if wanted else (greater, lesser)
    elif condition.name == "not":
        yield from passing_sides(condition.args[0], not wanted)
    elif condition.name == "if":
        yield from passing_sides(branch_taken(condition), wanted)
    elif condition.name in ("and", "or"):
        for arg in condition.args:
            yield from passing_sides(arg, wanted)
