"""Reading a value off a straight line."""

from ..formulas.expr import Expr


def interpolated(start: tuple[Expr, Expr], end: tuple[Expr, Expr], at: Expr | float) -> Expr:
    """Return the y at x = `at`, on the line through two points (x, y)."""
    (x_0, y_0), (x_1, y_1) = start, end
    return y_0 + (y_1 - y_0) * (at - x_0) / (x_1 - x_0)
