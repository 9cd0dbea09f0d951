"""Shortens a line with numbers by what adds nothing to it: terms that are zero, and the greatest of equal values."""

from collections.abc import Callable

from ...calc.formulas.expr import Expr, Op, Ref, lift

# Of these operators the operands are written one by one, so that each may be shortened by itself.
_PLAIN = ("+", "-", "neg", "*", "/", "^", "sqrt", "abs", "max", "min", "if")


def abridged(expr: Expr, is_nothing: Callable[[Ref], bool], *, lists_only: bool) -> Expr:
    """The formula to put numbers into, which has the same value. It is `expr` itself if nothing can go.

    With `lists_only`, every term that was written out by hand stays.
    """
    if not isinstance(expr, Op) or expr.name not in _PLAIN:
        return expr
    args = list(expr.args)
    if expr.name in ("max", "min") and expr.over_list and _are_equal(args) and len(args) > 1:
        return args[0]
    if expr.name == "+" and (expr.over_list or not lists_only):
        args = _without_zeros(args, is_nothing)
        if not args:
            return lift(0)
    args = [abridged(arg, is_nothing, lists_only=lists_only) for arg in args]
    if args == list(expr.args):
        return expr
    return args[0] if expr.name == "+" and len(args) == 1 else expr.with_args(args)


def _are_equal(args: list[Expr]) -> bool:
    values = [arg.content for arg in args if isinstance(arg, Ref)]
    return len(values) == len(args) and len(set(values)) == 1


def _without_zeros(terms: list[Expr], is_nothing: Callable[[Ref], bool]) -> list[Expr]:
    """The terms that count. A zero stays at the head if something is subtracted from it."""
    kept = [term for term in terms if not _is_zero(term, is_nothing)]
    if kept and isinstance(kept[0], Op) and kept[0].name == "-" and kept[0] is not terms[0]:
        return [terms[0], *kept]
    return kept


def _is_zero(term: Expr, is_nothing: Callable[[Ref], bool]) -> bool:
    """Whether a term is zero because a factor of it is. One that cancels is a result, and stays."""
    if isinstance(term, Ref):
        return is_nothing(term)
    if not isinstance(term, Op):
        return False
    if term.name == "*":
        return any(_is_zero(factor, is_nothing) for factor in term.args)
    return term.name in ("-", "neg", "/", "abs") and _is_zero(term.args[0], is_nothing)
