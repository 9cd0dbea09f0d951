"""Cycles a second taken for radians a second, or the other way round, and 2π applied twice."""

import math
import re
from collections.abc import Iterator

from ...formulas.expr import CIRCULAR, Expr, Op
from ...formulas.products import Product, plain_number, product_of
from ...formulas.units import PURE, TIME
from ...record.steps import Remark
from .formulas import Formula, terms_of
from .senses import Sense, Senses, dimension_of, sense_of_unit

_FREQUENCIES = (Sense.CYCLES, Sense.ANGULAR_FREQUENCY)
_PERIOD = re.compile(r"^T(?![a-z]{2})|period|周期")


def frequency_doubts(formula: Formula, senses: Senses) -> Iterator[Remark]:
    """The doubts about the frequencies and periods in one formula."""
    for _, operands in formula.neighbours():
        yield from _mixed(formula, operands, senses)
    for product in formula.products:
        yield from _in_product(formula, product, senses)
    for op in formula.operations:
        if op.name in CIRCULAR:
            yield from _in_phase(formula, op.args[0], senses)
    yield from _as_result(formula, senses)


def _mixed(formula: Formula, operands: list[Expr], senses: Senses) -> Iterator[Remark]:
    by_sense = {senses.of(operand): operand for operand in operands}
    if all(sense in by_sense for sense in _FREQUENCIES):
        yield formula.doubt(
            "frequencies_mixed", cycles=by_sense[Sense.CYCLES], angular=by_sense[Sense.ANGULAR_FREQUENCY]
        )


def _in_product(formula: Formula, product: Product, senses: Senses) -> Iterator[Remark]:
    frequencies = [factor for factor in product.factors if senses.of(factor) in _FREQUENCIES]
    if not frequencies:
        return
    cycles = senses.power(product, Sense.CYCLES)
    angular = senses.power(product, Sense.ANGULAR_FREQUENCY)
    if cycles == -angular != 0 and not product.power_of_pi:
        yield from _mixed(formula, frequencies, senses)
    # Among other measures, 2π may belong to a circle.
    is_plain = all(dimension_of(factor) in (PURE, TIME) for factor in product.factors if factor is not frequencies[0])
    if is_plain and _power_of_two_pi(product) == angular - cycles:
        yield formula.doubt("two_pi_twice", frequency=frequencies[0])


def _power_of_two_pi(product: Product) -> int:
    if product.power_of_number(math.pi) == product.power_of_number(2) or product.power_of_number(math.tau):
        return product.power_of_pi
    return 0


def _in_phase(formula: Formula, phase: Expr, senses: Senses) -> Iterator[Remark]:
    """sin(f t) lacks its 2π."""
    for product in map(product_of, terms_of(phase)):
        has_constant = any(plain_number(factor) is not None for factor in product.factors)
        has_turn = senses.power(product, Sense.TIMES_PI, Sense.DEGREES, Sense.RADIANS) > 0
        if senses.power(product, Sense.CYCLES) == 1 and not has_constant and not has_turn:
            frequency = next(factor for factor in product.above if senses.of(factor) == Sense.CYCLES)
            yield formula.doubt("cycles_as_angular", frequency=frequency)


def _as_result(formula: Formula, senses: Senses) -> Iterator[Remark]:
    step = formula.step
    shown_as = sense_of_unit(step.unit)
    sense = senses.of(formula.expr)
    if shown_as == Sense.CYCLES and sense == Sense.ANGULAR_FREQUENCY:
        yield formula.doubt("angular_as_cycles", frequency=formula.expr)
    elif shown_as == Sense.ANGULAR_FREQUENCY and sense == Sense.CYCLES:
        yield formula.doubt("cycles_as_angular", frequency=formula.expr)
    elif step.unit.dimension == TIME and _PERIOD.search(step.local_id.key):
        match formula.expr:
            case Op("/", (one, below)) if plain_number(one) == 1 and senses.of(below) == Sense.ANGULAR_FREQUENCY:
                yield formula.doubt("angular_as_cycles", frequency=below)
