"""Names a likely cause for a wrong figure, where one fits."""

import math
from collections.abc import Iterator, Mapping
from decimal import Decimal

from ..errors import Refusal
from ..formulas.evaluate import evaluate
from ..formulas.expr import Expr, Op, Ref, Value, references, walk
from ..formulas.quantities import Quantity
from ..formulas.rounding import Rounding
from ..formulas.units import STANDARD_GRAVITY, counterpart, usual_unit
from ..record.natural_unit import natural_unit
from ..record.steps import Step
from .findings import Cause, Finding
from .recalculation import Reworking
from .substitution import with_part

# There are many slips that a formula allows, so one of them must fit much better than the tolerance to be named.
_CLOSE = 0.001
_FAR = 0.2
MAX_STEPS = 5
MAX_NODES = 80
_DEGREE = math.pi / 180


def likely_cause(
    finding: Finding,
    reworking: Reworking,
    centres: Mapping[str, float],
    findings: Mapping[str, Finding],
    tolerance: float,
) -> Cause | None:
    """The first slip that would give the figure. `centres` are the submitter's figures before it."""
    if finding.value:
        for cause, value, slack in _candidates(finding, reworking, centres, findings, tolerance):
            if finding.fits(value, value, slack):
                return cause
    return None


def _candidates(
    finding: Finding,
    reworking: Reworking,
    centres: Mapping[str, float],
    findings: Mapping[str, Finding],
    tolerance: float,
) -> Iterator[tuple[Cause, float, float]]:
    """Slips, the likeliest first, each with the figure that it gives and the share by which that may be missed."""
    figure = finding.submitted
    assert isinstance(figure, Quantity)
    digits = len(figure.number.as_tuple().digits)
    rights = [right for right in (finding.from_own, finding.expected) if right]
    wholesale = [pair for right in rights for pair in _wholesale(right, figure, reworking)]
    wholesale.sort(key=lambda pair: abs(pair[1] - figure.value))
    if digits == 1:
        # One digit fits almost anything, so it must be exact.
        yield from ((cause, value, 0) for cause, value in wholesale if math.isclose(value, figure.value))
        return
    yield from ((cause, value, 0) for cause, value in wholesale)
    if any(_is_transposed(figure, right) for right in rights):
        yield Cause("swapped_digits"), figure.value, 0
    yield from ((cause, value, _CLOSE) for cause, value in _in_formulas([reworking.target], reworking, centres))
    yield from ((cause, value, 0) for cause, value in _other_steps(finding, findings, digits))
    yield from ((cause, value, tolerance) for cause, value in wholesale)
    # Among several formulas, some slip comes near any small error by chance.
    is_far = not any(math.isclose(figure.value, right, rel_tol=_FAR) for right in rights)
    if digits > 3 or (digits == 3 and is_far):
        earlier = [step for step in reversed(reworking.between) if step.id in finding.among][:MAX_STEPS]
        yield from ((cause, value, _CLOSE) for cause, value in _in_formulas(earlier, reworking, centres))


def _wholesale(right: float, figure: Quantity, reworking: Reworking) -> Iterator[tuple[Cause, float]]:
    """Slips that scale the whole result."""
    step = reworking.target
    yield Cause("sign"), -right
    if figure.value * right > 0 and (power := round(math.log10(figure.value / right))):
        yield Cause("power_of_ten", factor=f"{Decimal(10) ** power:f}"), right * 10.0**power
    factors = set()
    if any(reworking.record.steps[name].unit.dimension.force for name in (step.id, *step.uses)):
        pair = [counterpart(figure.unit, system).scale for system in ("si", "gravitational")]
        factors = {("force_unit", factor) for factor in (STANDARD_GRAVITY, 9.8, pair[0] / pair[1]) if factor != 1}
    if figure.unit.is_angle:
        factors.add(("angle_unit", _DEGREE))
    for key, factor in sorted(factors):
        yield from ((Cause(key), right * factor), (Cause(key), right / factor))


def _is_transposed(figure: Quantity, right: float) -> bool:
    printed = figure.number.as_tuple().digits
    proper = Rounding().to_place(right, figure.unit, figure.exponent).number.as_tuple().digits
    width = max(len(printed), len(proper))
    printed, proper = ((0,) * (width - len(digits)) + digits for digits in (printed, proper))
    swaps = ((*proper[:n], proper[n + 1], proper[n], *proper[n + 2 :]) for n in range(width - 1))
    return figure.value * right > 0 and printed in swaps


def _other_steps(finding: Finding, findings: Mapping[str, Finding], digits: int) -> Iterator[tuple[Cause, float]]:
    """The nearest step of the same dimension comes first. Two digits fit too often to name one from another chapter."""
    step, order = finding.step, list(findings)
    here = order.index(step.id)
    for _, name in sorted((abs(number - here), name) for number, name in enumerate(order) if number != here):
        other = findings[name]
        is_alike = other.step.is_number and other.step.unit.dimension == step.unit.dimension and not other.step.is_alias
        if is_alike and other.expected is not None and (digits > 2 or other.step.chapter == step.chapter):
            yield Cause("other_step", other=name), other.expected


def _in_formulas(
    steps: list[Step], reworking: Reworking, centres: Mapping[str, float]
) -> Iterator[tuple[Cause, float]]:
    """Each slip that the formulas of these steps allow, with the figure that it would lead to."""
    values = reworking.values(centres)
    if values is None:
        return
    for step in steps:
        if step.formula is None:
            continue
        for key, part, node, slipped in _slips(step, values, reworking):
            try:
                result: float | None = float(evaluate(with_part(step.formula, node, slipped), values))
            except Refusal:
                continue
            if step is not reworking.target and result is not None:
                result = reworking.value({**centres, step.id: result})
            if result is not None:
                yield Cause(key, step.id, part), result


def _slips(step: Step, values: Mapping[str, Value], reworking: Reworking) -> Iterator[tuple[str, Expr, Expr, float]]:
    """Each is a key, the part to name, the node that changes, and the value that it wrongly takes."""
    assert step.formula is not None
    steps, system = reworking.record.steps, reworking.context.system

    def scales(node: Expr) -> set[float]:
        """The submitter keyed in bare numbers, in the units as printed or in plain ones."""
        if not references(node):
            return {1.0}
        unit = steps[node.id].unit if isinstance(node, Ref) else natural_unit(node, steps, system)
        return {1.0} if unit.is_angle else {unit.scale, usual_unit(unit.dimension, system).scale}

    for op in [node for node in walk(step.formula) if isinstance(node, Op)][:MAX_NODES]:
        try:
            value, args = float(evaluate(op, values)), [float(evaluate(arg, values)) for arg in op.args]
        except Refusal:
            continue
        if op.name in ("sin", "cos", "tan"):
            wrongly = getattr(math, op.name)
            yield from (("angle_unit", op, op, wrongly(angle)) for angle in (args[0] / _DEGREE, args[0] * _DEGREE))
        elif op.name == "^" and args[1] > 1:
            lower = {1, args[1] - 1} if args[1] == round(args[1]) else set()
            yield from (
                ("dropped_power", op, op, args[0] ** n * scale ** (args[1] - n))
                for n in lower
                for scale in scales(op.args[0])
            )
        elif op.name == "sqrt":
            yield from (("dropped_root", op, op, value**2 / scale) for scale in scales(op))
        elif op.name in ("*", "/"):
            factors = [arg for arg in op.args if not (isinstance(arg, Op) and arg.name in ("*", "/"))]
            yield from (("dropped_factor", arg, arg, scale) for arg in factors for scale in scales(arg))
        elif op.name == "+" and len(args) > 1:
            for term, size in zip(op.args, args, strict=True):
                named = term.args[0] if isinstance(term, Op) and term.name == "-" else term
                yield from (("dropped_term", named, op, value - size), ("sign_of_term", named, op, value - 2 * size))
