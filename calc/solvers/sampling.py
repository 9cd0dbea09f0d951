"""A formula as a plain function, so that a curve or a root comes from the same tree as the printed step."""

from collections.abc import Callable

from ..formulas.evaluate import evaluate
from ..formulas.expr import Expr, Ref
from ..formulas.units import PURE

_VARIABLE = Ref("variable", PURE, 0.0)


def function_of(formula: Callable[[Expr], Expr]) -> Callable[[float], float]:
    """Turn a formula into a function from SI to SI. Dimensions are not checked, so it may hold plain numbers."""
    tree = formula(_VARIABLE)
    return lambda value: float(evaluate(tree, {_VARIABLE.id: value}))


def spaced(start: float, end: float, intervals: int) -> list[float]:
    """Return evenly spaced values, with both ends exact."""
    return [*(start + (end - start) * n / intervals for n in range(intervals)), end]
