"""Shows the factor π/180° on a line with numbers, where degrees meet radians."""

from collections.abc import Mapping

from ...calc.formulas.expr import (
    CIRCULAR,
    COMPARISONS,
    HYPERBOLIC,
    INVERSE_CIRCULAR,
    Expr,
    Number,
    Op,
    Ref,
    constant,
    pi,
    walk,
)
from ...calc.formulas.quantities import Quantity
from ...calc.formulas.units import DEGREE, Unit
from ...calc.record.keying import OF_ONE_KIND

HALF_TURN = constant("180 deg")
_OF_RADIANS = (*CIRCULAR, *HYPERBOLIC, "exp", "^", "sqrt")


class Degrees:
    """Shows the factor between degrees and radians on a line whose operands print as `figures`."""

    def __init__(self, figures: Mapping[str, Quantity]) -> None:
        self._figures = figures

    def with_factors(self, expr: Expr, unit: Unit) -> Expr:
        """A formula of the same value, whose bare numbers give the result in its `unit`."""
        nodes = list(walk(expr))
        units = [unit, *(figure.unit for figure in map(self._figure, nodes) if figure)]
        # An empirical formula takes its degrees as they are, and so does a rate such as °/m.
        is_empirical = any(isinstance(node, Op) and node.name in ("plain", "measure") for node in nodes)
        if is_empirical or {each for each in units if "deg" in dict(each.factors)} != {DEGREE}:
            return expr
        if unit != DEGREE:
            return self._in_radians(expr)
        expr = self._with_half_turns(expr)
        if self._is_in_degrees(expr):
            return self._within_functions(expr)
        return self._in_radians(expr) * (HALF_TURN / pi)

    def _figure(self, expr: Expr) -> Quantity | None:
        if isinstance(expr, Number):
            return expr.quantity
        return self._figures.get(expr.id) if isinstance(expr, Ref) else None

    def _powers(self, expr: Expr) -> set[int] | None:
        """The powers of the degree in which a formula can be keyed as it is. A zero fits any, which is None."""
        if figure := self._figure(expr):
            return {int(figure.unit == DEGREE)} if figure.number else None
        if not isinstance(expr, Op):
            return {0}
        if expr.name in INVERSE_CIRCULAR:
            return {0, 1}  # a calculator gives either
        if expr.name in ("*", "/"):
            left, right = map(self._powers, expr.args)
            sign = 1 if expr.name == "*" else -1
            return None if left is None or right is None else {a + sign * b for a in left for b in right}
        known = [powers for powers in map(self._powers, _like_operands(expr)) if powers is not None]
        if known:
            return set.intersection(*known)
        return None if _like_operands(expr) else {0}

    def _is_in_degrees(self, expr: Expr) -> bool:
        powers = self._powers(expr)
        return powers is None or 1 in powers

    def _with_half_turns(self, angle: Expr) -> Expr:
        """An angle such as π/4 + φ/2 with 180° for π, if it is then in degrees throughout."""
        if self._powers(angle) == set() and self._is_in_degrees(turned := _without_pi(angle)):
            return turned
        return angle

    def _in_radians(self, expr: Expr) -> Expr:
        powers = self._powers(expr)
        if powers is None or 0 in powers:
            return self._within_functions(expr)
        if powers == {1} and (not isinstance(expr, Op) or expr.name in OF_ONE_KIND) and not _is_sign(expr):
            return self._within_functions(expr) * (pi / HALF_TURN)
        assert isinstance(expr, Op)
        return expr.with_args(map(self._in_radians, expr.args))

    def _within_functions(self, expr: Expr) -> Expr:
        """The formula with what its functions are given made fit for them."""
        if not isinstance(expr, Op):
            return expr
        if expr.name in CIRCULAR and self._is_in_degrees(angle := self._with_half_turns(expr.args[0])):
            args = [self._within_functions(angle)]
        elif expr.name in _OF_RADIANS or self._compares_unlike(expr):
            args = list(map(self._in_radians, expr.args))
        else:
            args = list(map(self._within_functions, expr.args))
        return expr if args == list(expr.args) else expr.with_args(args)

    def _compares_unlike(self, op: Op) -> bool:
        return op.name in COMPARISONS and self._powers(Op("+", op.args)) == set()


def _without_pi(expr: Expr) -> Expr:
    if not isinstance(expr, Op) or expr.name not in ("pi", "*", "/", *OF_ONE_KIND):
        return expr
    return HALF_TURN if expr.name == "pi" else expr.with_args(map(_without_pi, expr.args))


def _is_sign(expr: Expr) -> bool:
    return isinstance(expr, Op) and expr.name in ("-", "neg")


def _like_operands(op: Op) -> tuple[Expr, ...]:
    """The operands that are in the unit of the result."""
    if op.name in ("if", "provided"):
        return op.args[1:]
    if op.name == "interp":
        return op.args[:2]
    return op.args if op.name in OF_ONE_KIND else ()
