"""Writes a programmer's functions as a hand calculation has them: `atan2` as tan⁻¹, and `ceil` in words."""

from ...calc.errors import Refusal
from ...calc.formulas.evaluate import value_of
from ...calc.formulas.expr import Expr, Name, Op, atan, lift, pi, walk
from ...calc.formulas.formula_text import write_formula
from ...calc.formulas.units import DEGREE, Unit
from .angles import HALF_TURN

_IN_WORDS = {"ceil": "roundup", "floor": "rounddown"}


def as_by_hand(expr: Expr, unit: Unit) -> Expr:
    """A formula that has the same value with these figures. `unit` is that of the result."""
    if not isinstance(expr, Op):
        return expr
    args = [as_by_hand(arg, unit) for arg in expr.args]
    op = expr if args == list(expr.args) else expr.with_args(args)
    if op.name == "*":
        return _rounded_to_multiple(op)
    if op.name not in ("atan2", *_IN_WORDS) or any(isinstance(node, Name) for node in walk(op)):
        return op
    try:
        return _arctangent(args[0], args[1], unit) if op.name == "atan2" else _rounded(op)
    except Refusal:
        return op  # it stands in a branch that is not taken


def _rounded(op: Op) -> Expr:
    """The words round the size and keep the sign, so they suit no negative value."""
    return op if value_of(op.args[0]) < 0 else Op(_IN_WORDS[op.name], (op.args[0], lift(1)))


def _rounded_to_multiple(product: Op) -> Expr:
    """x/s rounded to a whole number, times s, is x rounded to a multiple of s."""
    for rounded, multiple in (product.args, product.args[::-1]):
        match rounded:
            case Op("roundup" | "rounddown" as way, (Op("/", (value, divisor)), one)) if write_formula(one) == "1":
                if write_formula(divisor) == write_formula(multiple) and _is_positive(multiple):
                    return Op(way, (value, multiple))
    return product


def _is_positive(expr: Expr) -> bool:
    try:
        return not any(isinstance(node, Name) for node in walk(expr)) and value_of(expr) > 0
    except Refusal:
        return False


def _arctangent(y: Expr, x: Expr, unit: Unit) -> Expr:
    """tan⁻¹ with what the quadrant of the point adds to it."""
    half_turn = HALF_TURN if unit == DEGREE else pi
    if value_of(x) > 0:
        return atan(y / x)
    if value_of(x) < 0:
        return atan(y / x) + half_turn if value_of(y) >= 0 else atan(y / x) - half_turn
    if value_of(y):
        right_angle = half_turn / 2 if value_of(y) > 0 else -half_turn / 2
        return right_angle - atan(x / y)
    return lift(0)
