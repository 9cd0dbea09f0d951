"""Formulas that are read otherwise than they were probably meant: `N^1/2`, `ω/2*pi`, and `log` for the base 10."""

import re
from collections.abc import Iterator

from ..expr import Expr, Op, Ref, walk
from ..products import Product, plain_number
from ..record import Remark
from .formulas import Formula, last_name, unsigned
from .senses import Sense, Senses

# The indices of compression, swelling and creep are defined for common logarithms.
_CONSOLIDATION_INDEX = re.compile(r"C_?(?:c|s|r|α|alpha)(?![a-z])")


def misreading_doubts(formula: Formula, senses: Senses) -> Iterator[Remark]:
    for product in formula.products:
        yield from _natural_logarithm(formula, product)
    has_frequency = any(senses.power(product, Sense.ANGULAR_FREQUENCY) > 0 for product in formula.products)
    for node in walk(formula.expr):
        if _is_unbracketed_root(node):
            yield formula.doubt("exponent_unbracketed", part=node)
        elif has_frequency and _is_half_times_pi(node):
            yield formula.doubt("two_pi_unbracketed", part=node)


def _is_unbracketed_root(expr: Expr) -> bool:
    """Nobody raises to the power of 1, so `x^1/3` was meant as a root."""
    match expr:
        case Op("/", (Op("*", (_, Op("^", (_, exponent)))) | Op("^", (_, exponent)), divisor)):
            return plain_number(unsigned(exponent)) == 1 and plain_number(divisor) is not None
    return False


def _is_half_times_pi(expr: Expr) -> bool:
    match expr:
        case Op("*", (Op("/", (_, two)), Op("pi"))):
            return plain_number(two) == 2
    return False


def _natural_logarithm(formula: Formula, product: Product) -> Iterator[Remark]:
    logarithms = [factor for factor in product.above if isinstance(factor, Op) and factor.name == "log"]
    # Dividing by 2.3 or by ln 10 makes it a common logarithm.
    is_converted = any(isinstance(factor, Op) and factor.name == "log" for factor in product.below)
    if not logarithms or is_converted or product.power_of_number(2.3, 0.434):
        return
    if any(isinstance(factor, Ref) and _CONSOLIDATION_INDEX.match(last_name(factor)) for factor in product.above):
        yield formula.doubt("natural_logarithm", part=logarithms[0])
