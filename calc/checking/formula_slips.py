"""The slips that people make in keying a formula into a calculator."""

import math
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import NamedTuple

from ..errors import Refusal
from ..formulas.evaluate import evaluate
from ..formulas.expr import Expr, Op, Ref, Value, references, walk
from ..formulas.units import System, usual_unit
from ..record.natural_unit import natural_unit
from ..record.steps import Step

MAX_OPERATIONS = 80
DEGREE = math.pi / 180
_TRIGONOMETRIC = {"sin": math.sin, "cos": math.cos, "tan": math.tan}


class Slip(NamedTuple):
    """The part `changed` of a formula wrongly takes `value`. The wording `key` tells of it, and cites `named`."""

    key: str
    named: Expr
    changed: Expr
    value: float


def slips_in(formula: Expr, values: Mapping[str, Value], steps: Mapping[str, Step], system: System) -> Iterator[Slip]:
    """Each slip that one operation of a formula allows, when its steps have these values."""
    unit_scales = partial(_unit_scales, steps=steps, system=system)
    operations = [node for node in walk(formula) if isinstance(node, Op)]
    for op in operations[:MAX_OPERATIONS]:
        try:
            value = float(evaluate(op, values))
            operands = [float(evaluate(arg, values)) for arg in op.args]
        except (Refusal, ValueError):  # it has no value, or is about words
            continue
        if op.name in _TRIGONOMETRIC:
            yield from _wrong_angle_unit(op, operands[0])
        elif op.name == "^":
            yield from _dropped_power(op, operands[0], operands[1], unit_scales)
        elif op.name == "sqrt":
            for scale in unit_scales(op):
                yield Slip("dropped_root", op, op, value**2 / scale)
        elif _is_product(op):
            yield from _dropped_factors(op, unit_scales)
        elif op.name == "+" and len(operands) > 1:
            yield from _wrong_terms(op, value, operands)


def _unit_scales(node: Expr, steps: Mapping[str, Step], system: System) -> set[float]:
    """The sizes in SI of the units in which a part may have been keyed in: the one printed, or the usual one."""
    if not references(node):
        return {1.0}
    unit = steps[node.id].unit if isinstance(node, Ref) else natural_unit(node, steps, system)
    if unit.is_angle:
        return {1.0}
    return {unit.scale, usual_unit(unit.dimension, system).scale}


def _wrong_angle_unit(op: Op, angle: float) -> Iterator[Slip]:
    """The calculator took degrees for radians, or radians for degrees."""
    function = _TRIGONOMETRIC[op.name]
    yield Slip("angle_unit", op, op, function(angle / DEGREE))
    yield Slip("angle_unit", op, op, function(angle * DEGREE))


def _dropped_power(op: Op, base: float, power: float, unit_scales: Callable[[Expr], set[float]]) -> Iterator[Slip]:
    """A whole power was left out, or taken one too low."""
    if not (power > 1 and power == round(power)):
        return
    for lower in {1, power - 1}:
        for scale in unit_scales(op.args[0]):
            yield Slip("dropped_power", op, op, base**lower * scale ** (power - lower))


def _is_product(node: Expr) -> bool:
    return isinstance(node, Op) and node.name in ("*", "/")


def _dropped_factors(op: Op, unit_scales: Callable[[Expr], set[float]]) -> Iterator[Slip]:
    """A factor or divisor was left out, which is the same as keying in 1 for it."""
    for factor in op.args:
        if not _is_product(factor):
            for scale in unit_scales(factor):
                yield Slip("dropped_factor", factor, factor, scale)


def _wrong_terms(op: Op, total: float, sizes: list[float]) -> Iterator[Slip]:
    """A term of a sum was left out, or given the wrong sign."""
    for term, size in zip(op.args, sizes, strict=True):
        named = term.args[0] if isinstance(term, Op) and term.name == "-" else term
        yield Slip("dropped_term", named, op, total - size)
        yield Slip("sign_of_term", named, op, total - 2 * size)
