"""The steps that an author writes as formulas."""

from .book import Chapter, OwnStep
from .context import Context
from .dimensions import settle
from .errors import refusing_at
from .evaluate import value_of
from .expr import Expr, Number, Op, Ref, walk
from .quantities import read_unit
from .record import Remark, Step
from .results import compute, record_result
from .symbols import symbol_from_name
from .units import Dimension, Unit, counterpart


def record_own_step(own: OwnStep, chapter: Chapter, context: Context) -> None:
    step = own_result(own, chapter, context)
    record_result(step, chapter, context)
    _warn_of_bare_angles(step, context)


def own_result(own: OwnStep, chapter: Chapter, context: Context) -> Step:
    assert own.formula is not None
    step = Step(chapter.id_of(own.id), "formula", 0.0, case=chapter.case, place=own.formula.place)
    step.label, step.source = own.label, own.source
    step.why = own.confirm
    step.symbol = own.symbol or symbol_from_name(own.id)
    _own_unit(own, None, context)  # a misspelt unit is reported even if the formula is blocked
    formula = context.names.bound(context.parse(own.formula.text.strip().removeprefix("=")), step.id)
    kind = settle(formula)[1]
    unit = _own_unit(own, kind if isinstance(kind, Dimension) else None, context)
    compute(step, formula, unit, context, digits=own.digits, decimals=own.decimals)
    return step


def _own_unit(own: OwnStep, dimension: Dimension | None, context: Context) -> Unit | None:
    """The unit that the author named. It gives way only to a system other than the file's own."""
    if own.unit is None:
        return None
    with refusing_at(own.unit.place):
        unit = read_unit(own.unit.text, dimension, weights=context.weights)
    return unit if context.system == context.book.units else counterpart(unit, context.system)


def _warn_of_bare_angles(step: Step, context: Context) -> None:
    """`sin(30)` is in radians, which its author can hardly have meant."""

    def is_bare(angle: Expr) -> bool:
        if isinstance(angle, Ref):
            origin = context.record.origin(context.record.steps[angle.id])
            return origin.kind == "input" and not origin.unit.factors
        return isinstance(angle, Number) and not angle.quantity.unit.factors

    assert step.formula is not None
    angles = (
        node.args[0] for node in walk(step.formula) if isinstance(node, Op) and node.name in ("sin", "cos", "tan")
    )
    if any(is_bare(angle) and abs(value_of(angle)) >= 5 for angle in angles):
        context.record.warnings.append(Remark(step.id, "bare_angle"))
