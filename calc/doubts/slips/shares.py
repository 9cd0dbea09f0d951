"""Per cent and per mille beside bare numbers, or converted twice."""

from collections.abc import Iterator, Mapping

from ...formulas.expr import COMPARISONS, Expr, Number, Op, Ref
from ...formulas.products import Product, plain_number, product_of
from ...record.steps import Remark, Step
from .formulas import Formula, last_name, value_or_zero
from .senses import Sense, Senses

# A bare number up to this is taken for a fraction, such as 0.02.
MAX_FRACTION = 0.1
# One is a whole, as in 1 − loss. A term from this on is more likely a number of per cent.
LEAST_TERM = 2
# A typed number from this on, taken from 1, is more likely a number of per cent than an exponent or a coefficient.
LEAST_PERCENT_OF_WHOLE = 5
_EXPONENTS_AND_COUNTS = ("m", "n", "N")
# A bare limit is read in the way that brings it within about this factor of the share.
MAX_FACTOR_FROM_LIMIT = 5


def share_doubts(formula: Formula, senses: Senses, steps: Mapping[str, Step]) -> Iterator[Remark]:
    """The doubts about the percentages in one formula."""
    yield from _beside_numbers(formula, senses)
    for product in formula.products:
        yield from _divided_again(formula, product, senses, steps)
    for op in formula.operations:
        if op.name in ("floor", "ceil") and senses.of(op.args[0]) == Sense.SHARE:
            yield formula.doubt("share_rounded", share=op.args[0])
        yield from _taken_from_whole(formula, op, senses, steps)
    if formula.step.unit.is_share:
        yield from _as_result(formula, senses)


def _beside_numbers(formula: Formula, senses: Senses) -> Iterator[Remark]:
    for op, operands in formula.neighbours():
        share = next((operand for operand in operands if senses.of(operand) == Sense.SHARE), None)
        if share is None:
            continue
        fraction = abs(value_or_zero(share))
        for operand in operands:
            if senses.of(operand) == Sense.COUNT_OF_PERCENT:
                yield formula.doubt("share_multiplied", share=operand)
            elif senses.of(operand) == Sense.BARE and _looks_like_percent(abs(value_or_zero(operand)), fraction, op):
                yield formula.doubt("share_beside_number", share=share, number=operand)


def _taken_from_whole(formula: Formula, op: Op, senses: Senses, steps: Mapping[str, Step]) -> Iterator[Remark]:
    """`1 - loss`, where the loss is typed as 10."""
    match op:
        case Op("+", (one, Op("-", (Ref() as part,)))) if plain_number(one) == 1 and senses.of(part) == Sense.BARE:
            is_typed = steps[part.id].kind == "input" and last_name(part) not in _EXPONENTS_AND_COUNTS
            if is_typed and LEAST_PERCENT_OF_WHOLE <= part.value <= 100:
                yield formula.doubt("bare_share", number=part)


def _looks_like_percent(number: float, fraction: float, op: Op) -> bool:
    if op.name == "+":
        return number >= LEAST_TERM and number > fraction
    if number > 1:
        return number > MAX_FACTOR_FROM_LIMIT * fraction or number >= 100 * MAX_FRACTION
    if number == 1 and op.name not in COMPARISONS and not op.over_list:
        return False  # a cap, as in min(p, 1)
    return number > MAX_FRACTION and 0 < 100 * fraction <= MAX_FACTOR_FROM_LIMIT * number


def _divided_again(formula: Formula, product: Product, senses: Senses, steps: Mapping[str, Step]) -> Iterator[Remark]:
    if senses.power(product, Sense.SHARE) < 1:
        return
    share = next(factor for factor in product.above if senses.of(factor) == Sense.SHARE)
    whole = 1000 if _is_per_mille(share, steps) else 100
    if product.power_of_number(whole) < 0 or product.power_of_number(1 / whole) > 0:
        yield formula.doubt("share_divided", share=share)


def _is_per_mille(share: Expr, steps: Mapping[str, Step]) -> bool:
    if isinstance(share, Ref):
        return steps[share.id].unit.text == "permille"
    return isinstance(share, Number) and share.quantity.unit.text == "permille"


def _as_result(formula: Formula, senses: Senses) -> Iterator[Remark]:
    expr = formula.expr
    product = product_of(expr)
    is_given_its_unit = any(isinstance(factor, Number) and factor.quantity.unit.is_share for factor in product.above)
    is_multiplied = product.power_of_number(1 / formula.step.unit.scale) > 0 and not is_given_its_unit
    if is_multiplied or senses.of(expr) == Sense.COUNT_OF_PERCENT:
        yield formula.doubt("share_multiplied", share=expr)
    elif not isinstance(expr, Op) and senses.of(expr) == Sense.BARE and abs(value_or_zero(expr)) >= LEAST_TERM:
        yield formula.doubt("bare_share", number=expr)
