"""The ここに list under a formula."""

from collections import Counter
from collections.abc import Sequence

from ...calc.expr import Number, Ref
from ...calc.record import Step
from ..typeset.tree import EQUALS, row
from .section import Section

# More entries of one list than this share a line.
_MOST_ENTRIES = 3


def needs_working(step: Step) -> bool:
    """Whether a step has a line of its own. An input that repeats a value, or a constant default, has none."""
    if not step.is_given:
        return True
    return (
        step.formula is not None
        and not isinstance(step.formula, Ref | Number)
        and bool(step.uses or not step.is_default)
    )


def where_lines(section: Section, steps: Sequence[Step]) -> list[dict[str, object]]:
    """A line for each symbol that the chapter has not yet explained."""
    lines: list[dict[str, object]] = []
    operands = [section.document.record.steps[used] for used in dict.fromkeys(u for step in steps for u in step.uses)]
    entries = Counter((operand.chapter, operand.family) for operand in operands)
    for operand in operands:
        is_column = (
            bool(operand.index)
            and bool(section.naming.method_of(section.chapter))
            and operand.chapter == section.chapter
        )
        family = (operand.chapter, operand.family)
        if family in section.explained or operand.id in section.explained or not section.naming.symbol(operand):
            continue
        if entries[family] > _MOST_ENTRIES and not is_column:
            section.explained.update(other.id for other in operands if (other.chapter, other.family) == family)
            lines.append(_whole_list(section, operand))
            continue
        section.explained.add(family if is_column else operand.id)
        is_bare = operand.formula is None or needs_working(operand) or isinstance(operand.formula, Ref | Number)
        value = (
            section.value(operand)
            if is_bare
            else section.document.inline(
                row(section.equations.in_symbols(operand), EQUALS, section.equations.value(operand))
            )
        )
        lines.append(
            {
                "symbol": section.document.inline(
                    section.symbols.general(operand) if is_column else section.symbols.of(operand)
                ),
                "label": section.naming.full_label(operand)
                if "s" in section.symbols.index_of(operand) and operand.case
                else section.naming.label(operand),
                "value": "" if is_column else value,
                "origin": section.document.link_to(operand, section.chapter) if is_column else section.origin(operand),
            }
        )
    return lines


def _whole_list(section: Section, entry: Step) -> dict[str, object]:
    """The values are on the line with numbers, and where the link leads."""
    return {
        "symbol": section.document.inline(section.symbols.of(entry, section.symbols.index_of(entry))),
        "label": section.naming.label(entry) or section.words["book.value"],
        "value": "",
        "origin": section.document.link_to(entry, section.chapter),
    }
