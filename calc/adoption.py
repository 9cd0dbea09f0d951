"""Adopted values: the engineer's figure replaces the computed one, which stays in the record."""

from .book import Adoption, Chapter
from .context import Context
from .errors import Refusal, quoted
from .evaluate import value_of
from .expr import Expr, Ref, references
from .given import in_unit, read_typed, settle_as
from .ids import without_case
from .names import Absent
from .record import Remark, Step
from .spelling import suggest_id
from .units import counterpart

# An adopted value further than this factor from the computed one is more likely a slip than a choice.
_PLAUSIBLE_FACTOR = 2


def adopt(step: Step, adoption: Adoption, context: Context) -> None:
    if not step.is_number:
        raise Refusal("only a number can be adopted", "Remove it from `adopt`.")
    computed, shown_computed = float(step.value if step.computed is None else step.computed), step.shown
    if adoption.value.formula is None:
        step.typed = read_typed(adoption.value.text, step.unit, context)
        step.value = step.typed.value
        step.shown = in_unit(step.typed, counterpart(step.typed.unit, context.system), context)
    else:
        _adopt_formula(step, context.parse(adoption.value.formula), computed, context)
    assert step.shown is not None
    step.kind, step.why, step.unit = "adopted", adoption.why or step.why, step.shown.unit
    step.computed, step.shown_computed = computed, shown_computed
    if computed and not 1 / _PLAUSIBLE_FACTOR <= float(step.value) / computed <= _PLAUSIBLE_FACTOR:
        context.record.warnings.append(Remark(step.id, "adopted_far"))


def _adopt_formula(step: Step, formula: Expr, computed: float, context: Context) -> None:
    """The step's own name stands for its computed value: `length: =ceil(length / 0.1[m]) * 0.1[m]`."""
    steps = context.record.steps
    own = {
        other.name: other.ref
        for other in steps.values()
        if (other.chapter, other.case) == (step.chapter, step.case) and not other.is_given
    }
    own[step.name] = own[step.id] = Ref(step.id, step.unit.dimension, computed)
    try:
        formula = settle_as(context.names.bound(formula, step.id, own), step.unit.dimension)
    except Absent as absent:
        raise Refusal(f"`{absent.missing}` does not exist in this design", "Adopt a value that does.") from None
    step.adopted_from, step.value = formula, value_of(formula)
    step.uses = list(dict.fromkeys([*step.uses, *(used for used in references(formula) if used != step.id)]))
    if isinstance(formula, Ref) and formula.id != step.id:
        step.shown = steps[formula.id].shown
    else:
        context.show(step)


def report_unmatched(chapter: Chapter, context: Context) -> None:
    """Report each entry of `adopt` that found no result to replace."""
    if not chapter.adopt:
        return
    ids = [name for name in (*context.record.steps, *context.names.declared) if name.startswith(f"{chapter.id}.")]
    own = (without_case(name) if chapter.case else name for name in ids if context.names.case_of(name) == chapter.case)
    results = [
        name
        for name in dict.fromkeys(name.partition(".")[2] for name in own)
        if not name.startswith(("given.", "check["))
    ]
    for name, adoption in chapter.adopt.items():
        if chapter.id_of(name) in context.record.absent:
            context.record.warnings.append(Remark(chapter.id_of(name), "adopted_absent"))
        elif name not in results:
            cause = f"{quoted(name)} is not a result of `{chapter.id}`, so it cannot be adopted"
            context.problems.add(adoption.place, cause, suggest_id(name, results))
