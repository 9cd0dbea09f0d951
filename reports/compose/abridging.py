"""Shortens a line with numbers by what adds nothing to it: zero terms, counts of one, and equal values written out."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from ...calc.formulas.expr import Expr, Op, Ref, lift
from ...calc.formulas.quantities import Quantity

# Of these operators the operands are written one by one, so that each may be shortened by itself.
_PLAIN = ("+", "-", "neg", "*", "/", "^", "sqrt", "abs", "max", "min", "if")
# A sum of more equal terms than this is written as a product.
_MAX_EQUAL_TERMS = 3


@dataclass(frozen=True)
class Abridger:
    """Shortens the line whose operands print as `figures`. With `lists_only`, every term that was typed stays."""

    figures: Mapping[str, Quantity]
    is_nothing: Callable[[Ref], bool]
    lists_only: bool
    # Whether a factor is a count of one, which need not be written.
    is_single: Callable[[Ref], bool] = lambda _: False

    def shorten(self, expr: Expr) -> Expr:
        """The formula to put the numbers into, which has the same value. It is `expr` itself if nothing can go."""
        if not isinstance(expr, Op) or expr.name not in _PLAIN:
            return expr
        args = list(expr.args)
        if expr.name in ("max", "min") and expr.over_list and self._are_equal(args):
            return args[0]
        if expr.name == "+" and (expr.over_list or not self.lists_only):
            args = self._without_zeros(args)
            if not args:
                return lift(0)
            if expr.over_list and len(args) > _MAX_EQUAL_TERMS and self._are_equal(args):
                return len(args) * args[0]
        if expr.name == "*":
            args = [arg for arg in args if not (isinstance(arg, Ref) and self.is_single(arg))] or args
        args = list(map(self.shorten, args))
        if args == list(expr.args):
            return expr
        return args[0] if expr.name in ("+", "*") and len(args) == 1 else expr.with_args(args)

    def _are_equal(self, args: Sequence[Expr]) -> bool:
        """Whether there are several operands, which are all one figure."""
        figures = [self.figures.get(arg.id) if isinstance(arg, Ref) else None for arg in args]
        return len(args) > 1 and None not in figures and len(set(map(str, figures))) == 1

    def _without_zeros(self, terms: list[Expr]) -> list[Expr]:
        """The terms that count. A zero stays at the head if something is subtracted from it."""
        kept = [term for term in terms if not self._is_zero(term)]
        if kept and isinstance(kept[0], Op) and kept[0].name == "-" and kept[0] is not terms[0]:
            return [terms[0], *kept]
        return kept

    def _is_zero(self, term: Expr) -> bool:
        """Whether a term is zero because a factor of it is. One that cancels is a result, and stays."""
        if isinstance(term, Ref):
            return self.is_nothing(term)
        if not isinstance(term, Op):
            return False
        if term.name == "*":
            return any(map(self._is_zero, term.args))
        return term.name in ("-", "neg", "/", "abs") and self._is_zero(term.args[0])
