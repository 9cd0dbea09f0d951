"""Tells a method's bookkeeping from its argument. Bookkeeping stays in the record, and leaves the page."""

from collections.abc import Sequence

from ...calc.formulas.expr import Expr, Number, Op, Ref
from ...calc.record.steps import Step
from .section import Section


def may_leave(section: Section, step: Step) -> bool:
    """Whether a step may go unprinted. What the author wrote, adopted or must look into never does."""
    if section.is_appendix or not section.naming.method_of(step.chapter):
        return False
    if step.is_given or step.kind in ("adopted", "check") or step.notes.why:
        return False
    return not section.naming.doubts.at(step.id)


def copied_from(section: Section, step: Step) -> Step | None:
    """The step whose value a method's result merely takes over, if there is one."""
    formula = step.formula
    if isinstance(formula, Op) and formula.over_list and len(formula.args) == 1:
        formula = formula.args[0]
    if isinstance(formula, Ref) and step.kind == "formula":
        return section.document.record.steps[formula.id]
    return None


def is_bookkeeping(section: Section, step: Step) -> bool:
    """Whether a step is a copy, a count, a zero or a running sum, whose value can be read elsewhere on the page."""
    if not may_leave(section, step) or step.formula is None:
        return False
    if not step.index and step.id not in section.used:
        return False  # no table or later formula would show its value
    return bool(copied_from(section, step)) or _is_count(step.formula) or _is_running_sum(section, step)


def _is_count(formula: Expr) -> bool:
    if not isinstance(formula, Number):
        return False
    quantity = formula.quantity
    return not quantity.number or (not quantity.unit.factors and quantity.digits.isdigit())


def _is_running_sum(section: Section, step: Step) -> bool:
    """Whether it is the entry before it in its own list, and one more value."""
    formula = step.formula
    if not step.index or not isinstance(formula, Op) or formula.name != "+" or len(formula.args) != 2:
        return False
    before, added = formula.args
    if not isinstance(before, Ref) or not isinstance(added, Ref):
        return False
    return section.document.record.steps[before.id].family == step.family


def is_reversed_input(section: Section, step: Step) -> bool:
    """Whether it is an entry of a method's list of inputs that is a single value with its sign reversed."""
    formula = step.formula
    if not step.index or not section.naming.method_of(step.chapter) or not isinstance(formula, Op):
        return False
    if formula.name != "neg" or not isinstance(formula.args[0], Ref):
        return False
    source = section.document.record.steps[formula.args[0].id]
    return step.kind == "formula" and not source.index and source.chapter != step.chapter


def set_aside(section: Section, steps: Sequence[Step]) -> None:
    """Take steps off the page. Their symbols are then explained where they are used."""
    for step in steps:
        section.printed.add(step.id)
        section.unworked.add(step.id)
        section.set_aside.add(step.id)
        if step.id not in section.document.repeated:
            section.document.abridged.append(step.id)


def stand_in_for(section: Section, step: Step) -> Step:
    """The step whose working serves for this one, which is itself unless it is an unworked copy or repeat."""
    document = section.document
    while step.id in section.unworked:
        if step.id in document.repeated:
            return document.record.steps[document.repeated[step.id]]
        source = copied_from(section, step)
        if source is None:
            break
        step = document.record.origin(source)
    return step


def place_unworked(section: Section) -> None:
    """Let a link to a copy that has no place of its own lead to what it copies, within the chapter."""
    places = section.document.places
    for step in section.steps:
        if step.id in section.unworked and step.id not in places:
            source = stand_in_for(section, step)
            if source.chapter == section.chapter and source.id in places:
                places[step.id] = places[source.id]
