"""Units converted by hand, although every value carries its unit and is converted already."""

import math
from collections.abc import Iterator, Mapping

from ...formulas.expr import Expr, Number, Op, Ref
from ...formulas.products import Product, is_about, plain_number, product_of
from ...formulas.units import ACCELERATION, LENGTH, PURE, STANDARD_GRAVITY
from ...record.natural_unit import unit_of
from ...record.steps import Remark, Step
from .formulas import Formula, value_or_zero
from .senses import dimension_of
from .sides import INEQUALITIES, sides_of

# A factor of 10 is as often a coefficient.
LEAST_CONVERSION = 100
# No coefficient of a measured value is this large.
LEAST_SURE_CONVERSION = 1e6
# The factors between two units of time.
_TIME_FACTORS = {
    ("year", "day"): 365,
    ("year", "s"): 365 * 86400,
    ("day", "s"): 86400,
    ("day", "min"): 1440,
    ("hour", "s"): 3600,
}


def conversion_doubts(formula: Formula, steps: Mapping[str, Step]) -> Iterator[Remark]:
    """The doubts about factors in one formula that look like conversions of units."""
    for product in formula.products:
        yield from _bare_gravity(formula, product)
        yield from _between_times(formula, product, steps)
    for op in formula.operations:
        yield from _in_operation(formula, op, steps)
    if formula.step.unit.dimension != PURE:
        yield from _by_power_of_ten(formula, product_of(formula.expr), steps)


def _bare_gravity(formula: Formula, product: Product) -> Iterator[Remark]:
    """A mass times 9.8 is still a mass, a force over 9.8 still a force, and 200 Gal over 980 no coefficient."""
    if any(dimension_of(factor) == ACCELERATION for factor in product.above):
        gravities = (STANDARD_GRAVITY, 100 * STANDARD_GRAVITY)
        for number in product.below:
            if is_about(plain_number(number), *gravities):
                yield formula.doubt("bare_gravity", number=number)
    if not product.power_of_number(STANDARD_GRAVITY):
        return
    dimensions = (dimension_of(factor) for factor in product.above if not isinstance(factor, Number))
    if any(dimension.force for dimension in dimensions if dimension):
        number = next(factor for factor in product.factors if is_about(plain_number(factor), STANDARD_GRAVITY))
        yield formula.doubt("bare_gravity", number=number)


def _between_times(formula: Formula, product: Product, steps: Mapping[str, Step]) -> Iterator[Remark]:
    """`c_v * t * 365`, where c_v is for a day and t is in years."""
    units = (steps[factor.id].unit for factor in product.factors if isinstance(factor, Ref))
    names = {name for unit in units for name, _ in unit.factors}
    for pair, between in _TIME_FACTORS.items():
        if names.issuperset(pair) and product.power_of_number(between):
            number = next(factor for factor in product.factors if is_about(plain_number(factor), between))
            yield formula.doubt("converted_by_hand", number=number)


def _in_operation(formula: Formula, op: Op, steps: Mapping[str, Step]) -> Iterator[Remark]:
    """A value is brought to the unit of its limit, or a length to metres before it is raised to a power."""
    if op.name in INEQUALITIES:
        # The greater side is left alone, since a limit may well be a thousandth of a span.
        value, limit = sides_of(op)
        wanted = _scale_of(limit, steps)
    elif op.name == "^" and dimension_of(op.args[0]) == LENGTH:
        value = op.args[0]
        wanted = 0
    else:
        return
    match value:
        case Op("*" | "/", (Ref() as measure, number)) if _tens_in(number) and measure.dimension != PURE:
            typed = _tens_in(number) if value.name == "*" else -_tens_in(number)
            if math.isclose(_scale_of(measure, steps) - wanted, typed):
                yield formula.doubt("converted_by_hand", number=number)


def _by_power_of_ten(formula: Formula, product: Product, steps: Mapping[str, Step]) -> Iterator[Remark]:
    """`M * 10^6 / Z` holds just the factor that takes its operands' units to that of its result."""
    above = [_scale_of(factor, steps) for factor in product.above]
    below = [_scale_of(factor, steps) for factor in product.below]
    needed = sum(above) - sum(below) - math.log10(formula.step.unit.scale)
    typed = sum(map(_tens_in, product.above)) - sum(map(_tens_in, product.below))
    # In 2.1 * 10^6 * 1[kgf/cm^2], the power of ten is part of a constant.
    has_constant = any(isinstance(factor, Number) and factor.quantity.unit.factors for factor in product.factors)
    is_too_large = typed >= math.log10(LEAST_SURE_CONVERSION) and not has_constant
    if is_too_large or (typed and math.isclose(needed, typed)):
        number = next(factor for factor in product.factors if _tens_in(factor))
        yield formula.doubt("converted_by_hand", number=number)


def _tens_in(factor: Expr) -> int:
    """3 for the plain number 1000, and 0 for what is no factor between units."""
    number = plain_number(factor)
    if not number:
        return 0
    power = round(math.log10(number))
    is_power_of_ten = math.isclose(number, 10.0**power)
    return power if is_power_of_ten and 10 ** abs(power) >= LEAST_CONVERSION else 0


def _scale_of(factor: Expr, steps: Mapping[str, Step]) -> float:
    """The power of ten of the unit that a factor is written in."""
    if isinstance(factor, Op) and factor.name == "^":
        return _scale_of(factor.args[0], steps) * value_or_zero(factor.args[1])
    if isinstance(factor, Op) and factor.name in ("+", "-", "neg", "abs", "min", "max"):
        return _scale_of(factor.args[0], steps)
    unit = unit_of(factor, steps)
    return math.log10(unit.scale) if unit and unit.dimension != PURE else 0.0
