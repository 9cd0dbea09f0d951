"""The inputs of the recomputation, in few lines, so that a reader of the report can hold them against the design."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from markupsafe import Markup, escape

from ...calc.formulas.units import ONE
from ...calc.record.steps import Step
from ..compose.section import Section

MAX_VALUES_LISTED = 16


def inputs_used(section: Section, words: Mapping[str, str]) -> Iterator[dict[str, object]]:
    """A line for each input of a chapter that rests on no other step. A list's values share one, in their order."""
    families: dict[str, list[Step]] = defaultdict(list)
    for step in section.steps:
        if step.is_given and not step.display.is_auxiliary:
            families[step.family].append(step)
    # A list that has no label is named after a method's input, which not every column of it leads to.
    names = {_holder(steps[0]): name for steps in families.values() if (name := _list_name(steps[0], section))}
    for steps in filter(_is_entered, families.values()):
        first = steps[0]
        list_name = names.get(_holder(first), "")
        yield {"list": list_name, "name": _name(first, section), "listed": _values(steps, section, words)}


def _holder(step: Step) -> str:
    return step.family.rpartition(".")[0] if step.index else ""


def _is_entered(steps: Sequence[Step]) -> bool:
    """Whether the author typed any of these, or all are defaults. The zeros that fill out a list are left out."""
    if any(not step.uses and not step.entry.is_default for step in steps):
        return True
    return all(not step.uses for step in steps) and any(step.value or not step.index for step in steps)


def _name(step: Step, section: Section) -> Markup:
    naming = section.naming
    parts = [naming.label(step)]
    if step.is_number and naming.symbol(step):
        parts.append(section.document.inline(section.symbols.of(step, ())))
    elif not naming.label(step):
        parts.append(step.local_id.family_path)
    return Markup(" ").join(filter(None, parts))


def _list_name(step: Step, section: Section) -> str:
    """The name of an input's list, since `名称` or `x` alone would say nothing."""
    holder = _holder(step)
    if not holder:
        return ""
    naming = section.naming
    named = step if naming.method_of(step.chapter) else naming.first_uses.get(step.id)
    term = naming.words(named.chapter).term(named.family.rpartition(".")[0]) if named else ""
    own = naming.record.list_labels
    return own.get(f"{step.chapter}.{holder}") or own.get(holder) or term


def _values(steps: Sequence[Step], section: Section, words: Mapping[str, str]) -> Markup:
    last = steps[-1]
    if all(step.value == last.value for step in steps):
        value = section.unmarked_value(last)
        return escape(words["all_alike"]).format(value) if len(steps) > 1 and not last.case else value
    *earlier, last = steps[:MAX_VALUES_LISTED]
    values = [
        _without_unit(step, section) if step.unit == last.unit else section.unmarked_value(step) for step in earlier
    ]
    listed = escape(words["between_values"]).join([*values, section.unmarked_value(last)])
    return escape(words["and_more"]).format(listed, len(steps)) if len(steps) > MAX_VALUES_LISTED else listed


def _without_unit(step: Step, section: Section) -> Markup:
    if step.shown is None:
        return section.unmarked_value(step)
    return section.document.figure(replace(step.shown, unit=ONE))
