"""Whether the bare numbers of a line give its result, as they must on a calculator, which knows no units."""

import math
from collections.abc import Callable, Iterable

from ..errors import Refusal
from ..formulas.evaluate import holds, value_of
from ..formulas.expr import COMPARISONS, ROUNDINGS, WORD_TESTS, Expr, Number, Op, Ref, interpolated
from ..formulas.units import PURE, Unit
from .checks import comparisons_in

# The operands of these must all be in one unit, which is that of the result too.
OF_ONE_KIND = ("+", "-", "neg", "abs", "max", "min", "running", "above", *ROUNDINGS)
_WITHOUT_FIGURES = ("pi", "first", "count", *WORD_TESTS)

# The unit in which an operand or a constant is printed. A zero or a word has none, and fits any.
UnitOf = Callable[[Ref | Number], Unit | None]


class _MixedError(Exception):
    """Figures in different units are added or compared, or a function is given one whose units do not cancel."""


def size_of_unit(unit: Unit) -> float:
    """One of a unit in SI. A calculator has keys for degrees and per cent, so they count as one."""
    return 1 if unit.dimension == PURE and len(unit.factors) == 1 else unit.scale


def can_be_keyed(expr: Expr, unit_of: UnitOf, result: Unit) -> bool:
    """Whether the numbers alone come to the result in its unit."""
    try:
        _common([_size(expr, unit_of), size_of_unit(result)])
    except (_MixedError, Refusal):
        return False
    return True


def _common(sizes: Iterable[float | None]) -> float | None:
    known = [size for size in sizes if size is not None]
    if any(not math.isclose(size, known[0]) for size in known):
        raise _MixedError
    return known[0] if known else None


def _size(expr: Expr, unit_of: UnitOf) -> float | None:
    """The size in SI of the unit in which the bare numbers of a formula give its value."""
    if isinstance(expr, Ref | Number):
        unit = unit_of(expr)
        return None if unit is None else size_of_unit(unit)
    if not isinstance(expr, Op) or expr.name in _WITHOUT_FIGURES:
        return 1
    if expr.name == "interp":
        return _size(interpolated(expr), unit_of)
    if expr.name in ("if", "provided"):
        for test in comparisons_in(expr.args[0]):
            _size(test, unit_of)
        return _size(expr.args[1] if holds(expr.args[0]) else expr.args[-1], unit_of)
    sizes = [_size(arg, unit_of) for arg in expr.args]
    if expr.name in OF_ONE_KIND:
        return _common(sizes)
    if expr.name in (*COMPARISONS, "atan2"):
        _common(sizes)
        return 1
    if expr.name in ("*", "/", "^", "sqrt"):
        return _size_of_product(expr, sizes)
    return _common([1, *sizes])


def _size_of_product(op: Op, sizes: list[float | None]) -> float | None:
    first = sizes[0]
    last = sizes[-1]
    if op.name == "^":
        _common([1, last])
        return None if first is None else _power(first, value_of(op.args[1]))
    if first is None or last is None:
        return None
    if op.name == "sqrt":
        return math.sqrt(first)
    size = first * last if op.name == "*" else first / last
    return _power(size, 1)


def _power(size: float, exponent: float) -> float:
    """A size that a float cannot hold is that of no unit."""
    try:
        raised = math.pow(size, exponent)
    except OverflowError:
        raise _MixedError from None
    if not 0 < raised < math.inf:
        raise _MixedError
    return raised
