"""Copies of formulas and checks with other values in them."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal

from ..formulas.evaluate import holds
from ..formulas.expr import Expr, Number, Op, Ref, Value
from ..formulas.quantities import Quantity
from ..formulas.units import ONE
from ..record.steps import Step


def with_part(expr: Expr, part: Expr, value: float) -> Expr:
    """A copy of a formula with a bare number in place of one part."""
    if expr is part:
        return Number(Quantity(Decimal(value), ONE))
    if isinstance(expr, Op):
        return expr.with_args(with_part(arg, part, value) for arg in expr.args)
    return expr


def with_values(expr: Expr, values: Mapping[str, Value]) -> Expr:
    """A copy of a formula in which the steps that `values` names have those values."""
    if isinstance(expr, Ref) and expr.id in values:
        return Ref(expr.id, expr.dimension, values[expr.id])
    if isinstance(expr, Op):
        return expr.with_args(with_values(arg, values) for arg in expr.args)
    return expr


def with_condition(check: Step, condition: Expr) -> Step:
    """A copy of a check with another condition, and the verdict that this gives."""
    return replace(check, formula=condition, value=holds(condition))
