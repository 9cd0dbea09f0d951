"""For a method's empirical formulas, which take and give plain numbers in stated units."""

from .expr import Expr, Op, constant


def plain(value: Expr, unit: str) -> Expr:
    """A value as a number of `unit`. It may stand only within `measure`."""
    return Op("plain", (value, constant(f"1 {unit}")))


def measure(formula: Expr, unit: str = "") -> Expr:
    """An empirical formula, whose result is a number of `unit`."""
    return Op("measure", (formula, constant(f"1 {unit}".strip())))
