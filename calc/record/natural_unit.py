"""Picks the unit for a result whose author named none."""

from collections.abc import Mapping
from fractions import Fraction

from ..formulas.dimensions import settle
from ..formulas.expr import INVERSE_CIRCULAR, ROUNDINGS, Expr, Number, Op, Ref, walk
from ..formulas.products import product_of
from ..formulas.units import (
    ATOMS,
    DEGREE,
    HERTZ,
    LENGTH,
    ONE,
    PURE,
    RADIANS_A_SECOND,
    STRESS,
    Dimension,
    System,
    Unit,
    counterpart,
    usual_unit,
)
from .steps import Step


def natural_unit(expr: Expr, steps: Mapping[str, Step], system: System) -> Unit:
    """The unit of an operand of the same dimension; failing that, one on the scale of the operands."""
    dimension = settle(expr)[1]
    if not isinstance(dimension, Dimension):
        return ONE
    if isinstance(expr, Op) and expr.name in ("interp", *ROUNDINGS) and dimension == PURE:
        # A percentage that is interpolated or rounded is still one.
        return unit_of(expr.args[0], steps) or natural_unit(expr.args[0], steps, system)
    if dimension == PURE:
        return DEGREE if _angle_power(expr, steps) == 1 else ONE
    if isinstance(expr, Op) and expr.name in ("measure", "provided"):
        return natural_unit(expr.args[1], steps, system)
    units = [unit for node in walk(expr) if (unit := unit_of(node, steps)) is not None]
    for unit in units:
        if unit.dimension == dimension:
            return counterpart(_handed_on(unit, expr), system)
    lengths = [factor for unit in units for factor in unit.factors if ATOMS[factor[0]].dimension == LENGTH]
    small = sorted({name for name, _ in lengths} & {"cm", "mm"})
    is_all_small = len({name for name, _ in lengths}) == 1
    # An area or a section modulus in centimetres marks a stress in a member, rather than a pressure on the ground.
    is_in_member = dimension == STRESS and any(name in small and power not in (1, -1) for name, power in lengths)
    if small and (is_in_member or (is_all_small and (dimension == STRESS or not dimension.force))):
        return usual_unit(dimension, system, small[0])
    return usual_unit(dimension, system)


def root_unit(expr: Expr, steps: Mapping[str, Step], system: System) -> Unit | None:
    """For the root of a unit, as in √(30 N/mm²), the same root of the operand's own unit. Otherwise None."""
    dimension = settle(expr)[1]
    if not isinstance(dimension, Dimension) or dimension.force.denominator == 1:
        return None
    for node in walk(expr):
        unit = unit_of(node, steps)
        if unit is None or not unit.dimension.force:
            continue
        power = Fraction(dimension.force) / unit.dimension.force
        if unit.dimension.to_power(power) == dimension:
            if power == 1 and isinstance(node, Ref):
                return steps[node.id].printed_unit
            factors = counterpart(unit, system).without_counters().factors
            return Unit(tuple((name, exponent * power) for name, exponent in factors))
    return None


def _handed_on(unit: Unit, expr: Expr) -> Unit:
    """The unit that a result takes from an operand. 2π turns Hz into rad/s and back, and kN/本 becomes kN."""
    if not isinstance(expr, Op):
        return unit
    if unit == HERTZ and product_of(expr).power_of_pi > 0:
        return RADIANS_A_SECOND
    if unit == RADIANS_A_SECOND and product_of(expr).power_of_pi < 0:
        return HERTZ
    return unit.without_counters()


def unit_of(node: Expr, steps: Mapping[str, Step]) -> Unit | None:
    """The unit of a step or of a constant. A zero fits any."""
    if isinstance(node, Ref):
        return steps[node.id].unit if node.id in steps else None
    return node.quantity.unit if isinstance(node, Number) and node.quantity.number else None


def _angle_power(expr: Expr, steps: Mapping[str, Step]) -> int:
    """1 for an angle, 0 for a plain ratio. Dimensions cannot tell them apart."""
    if not isinstance(expr, Op):
        return int((unit_of(expr, steps) or ONE).is_angle)
    if expr.name in INVERSE_CIRCULAR:
        return 1
    if expr.name in ("measure", "provided", "cases"):
        return _angle_power(expr.args[1], steps)
    if expr.name in ("interp", *ROUNDINGS):
        return _angle_power(expr.args[0], steps)
    powers = [_angle_power(arg, steps) for arg in expr.args]
    if expr.name in ("*", "/"):
        if any(settle(arg)[1] != PURE for arg in expr.args):
            return 0  # an angle times a length is a length, and what is made of that is no angle
        return powers[0] + (powers[1] if expr.name == "*" else -powers[1])
    return max(powers) if expr.name in ("+", "running", "above", "-", "neg", "abs", "min", "max", "if") else 0
