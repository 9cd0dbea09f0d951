"""The steps that an author writes as formulas."""

from ..book.contents import Chapter
from ..book.entries import OwnStep
from ..errors import refusing_at
from ..formulas.dimensions import settle
from ..formulas.evaluate import NoRealValue
from ..formulas.quantities import read_unit
from ..formulas.symbols import symbol_from_name
from ..formulas.units import Dimension, Unit, counterpart
from ..record.steps import Notes, Remark, Step
from .context import Context
from .no_real_value import record_unreal
from .results import compute, record_result


def record_own_step(own: OwnStep, chapter: Chapter, context: Context) -> None:
    """Calculate and record an author's step, or record it as absent if it has no real value."""
    step = _new_step(own, chapter)
    try:
        _calculate(step, own, context)
    except NoRealValue as fault:
        record_unreal(step, fault, context)
        if step.name in chapter.adopt:
            context.record.warnings.append(Remark(step.id, "adopted_absent"))
    else:
        record_result(step, chapter, context)


def own_result(own: OwnStep, chapter: Chapter, context: Context) -> Step:
    """Calculate an author's step without recording it, as for a result that a sweep follows."""
    step = _new_step(own, chapter)
    _calculate(step, own, context)
    return step


def _new_step(own: OwnStep, chapter: Chapter) -> Step:
    assert own.formula is not None
    step = Step(chapter.id_of(own.id), "formula", 0.0, case=chapter.case, place=own.formula.place)
    step.notes = Notes(own.label, own.source, why=own.confirm)
    step.symbol = own.symbol or symbol_from_name(own.id)
    return step


def _calculate(step: Step, own: OwnStep, context: Context) -> None:
    assert own.formula is not None
    _own_unit(own, None, context)  # a misspelt unit is reported even if the formula is blocked
    formula = context.names.bound(context.parse(own.formula.text.strip().removeprefix("=")), step.id)
    kind = settle(formula)[1]
    unit = _own_unit(own, kind if isinstance(kind, Dimension) else None, context)
    compute(step, formula, unit, context, digits=own.digits, decimals=own.decimals)


def _own_unit(own: OwnStep, dimension: Dimension | None, context: Context) -> Unit | None:
    """The unit that the author named. It gives way only to a system other than the file's own."""
    if own.unit is None:
        return None
    with refusing_at(own.unit.place):
        unit = read_unit(own.unit.text, dimension, weights=context.weights)
    return unit if context.system == context.book.units else counterpart(unit, context.system)
