"""The list under a formula that says what its symbols mean (ここに)."""

from collections import Counter
from collections.abc import Sequence

from markupsafe import Markup, escape

from ...calc.formulas.expr import ListEntry, Number, Op, Ref, walk
from ...calc.formulas.units import ONE
from ...calc.record.ids import CONDITIONS
from ...calc.record.steps import Step
from ..typeset.tree import EQUALS, Math, row
from .bookkeeping import copied_from, stand_in_for
from .paper import link_html
from .section import Section

# More entries of one list than this share a line.
_MAX_ENTRIES = 2


def needs_working(step: Step) -> bool:
    """Whether a step has a line of its own. An input that repeats a value, or a constant default, has none."""
    if not step.is_given:
        return True
    if step.is_look_up:
        # Where a name or a number picks the row, naming that row beside the value says all.
        assert isinstance(step.formula, ListEntry)
        return any(isinstance(key, Op) for key in step.formula.keys)
    if step.formula is None or isinstance(step.formula, Ref | Number):
        return False
    return bool(step.uses) or not (step.entry.is_default or is_plain_fraction(step))


def is_plain_fraction(step: Step) -> bool:
    """Whether it is a single design condition typed like `=2 / 3`, which its row of the table shows in full."""
    formula = step.formula
    if step.chapter != CONDITIONS or step.index or not isinstance(formula, Op) or formula.name != "/":
        return False
    return step.unit == ONE and all(isinstance(operand, Number) for operand in formula.args)


def where_lines(section: Section, steps: Sequence[Step]) -> list[dict[str, object]]:
    """A line for each symbol that the chapter has not yet explained."""
    lines: list[dict[str, object]] = []
    operands = _operands(section, steps)
    entries = Counter((operand.chapter, operand.family) for operand in operands)
    by_row = _operands_by_row(steps)
    for operand in operands:
        family = (operand.chapter, operand.family)
        if family in section.explained or operand.id in section.explained or not section.naming.symbol(operand):
            continue
        if operand.id in by_row:
            section.explained.add(family)
            if label := section.naming.label(operand):
                symbol = section.symbols.for_rows(steps[0].index).write(by_row[operand.id]).math
                line = _list_line(section, operand, symbol, label)
                lines.append(line | {"origin": _tables_of(section, operand, operands)})
        elif _is_column(section, operand) and not _uses_few_entries(steps, entries[family]):
            section.explained.add(family)
            lines.append(_column_line(section, operand))
        elif entries[family] > _MAX_ENTRIES:
            section.explained.update(other.id for other in operands if (other.chapter, other.family) == family)
            symbol = section.symbols.of(operand, section.symbols.index_of(operand))
            label = section.naming.label(operand) or section.words["book.value"]
            lines.append(_list_line(section, _in_table(section, operand, operands), symbol, label))
        else:
            section.explained.add(operand.id)
            lines.append(_value_line(section, operand))
    return lines


def _uses_few_entries(steps: Sequence[Step], count: int) -> bool:
    """Whether one formula takes some entry of a list by its number, which then needs its own value and name."""
    formula = steps[0].formula
    if len(steps) > 1 or formula is None or count > _MAX_ENTRIES:
        return False
    return not any(isinstance(node, Op) and node.over_list for node in walk(formula))


def _operands(section: Section, steps: Sequence[Step]) -> list[Step]:
    """The steps that these use. A copy that has no line of its own is followed by what it copies."""
    operands: dict[str, Step] = {}
    for name in dict.fromkeys(name for step in steps for name in step.uses):
        operand: Step | None = section.document.record.steps[name]
        while operand and operand.id not in operands:
            operands[operand.id] = operand
            operand = _named_source(section, operand)
    return list(operands.values())


def _named_source(section: Section, step: Step) -> Step | None:
    """What a single copy without a line of its own is said to equal. An entry of a list is only linked to."""
    if step.id not in section.unworked or step.id in section.document.repeated:
        return None
    if len(section.families.get(step.family, ())) > 1:
        return None
    source = copied_from(section, step)
    if source is None or source.index:
        return None
    return None if section.naming.symbol(source) in ("", section.naming.symbol(step)) else source


def result_line(section: Section, step: Step) -> dict[str, object]:
    """The line of a result that is listed without its working. That of a list stands for all its entries."""
    if not step.index:
        return _value_line(section, step)
    return _list_line(section, stand_in_for(section, step), section.symbols.general(step), _label(section, step))


def _operands_by_row(steps: Sequence[Step]) -> dict[str, ListEntry]:
    """In an author's formula for each row, the operands that differ from row to row."""
    formulas = [step.formula for step in reversed(steps) if step.row and step.formula is not None]
    nodes = (node for formula in formulas for node in walk(formula))
    return {node.id: node for node in nodes if isinstance(node, ListEntry) and (node.letters or node.keys)}


def _tables_of(section: Section, first: Step, operands: Sequence[Step]) -> Markup:
    """A link to the table of a list, or to the first and last of several, as a frame has one for each combination."""
    document = section.document
    in_case = (step for step in reversed(operands) if (step.chapter, step.case) == (first.chapter, first.case))
    last = next(step for step in in_case if step.family == first.family)

    def link() -> Markup:
        start = document.link_now(first, section.chapter)
        places = [document.places.get(step.id) for step in (first, last)]
        if places[0] is None or places[1] is None or places[0] == places[1]:
            return start
        return escape(section.words["subjects.chapter_range"]).format(first=start, last=link_html(*places[1]))

    return document.stash.keep(link)


def _in_table(section: Section, entry: Step, operands: Sequence[Step]) -> Step:
    """Of the same value in several cases, one whose case is not worked, so that a link leads to the table of all."""
    worked = section.document.cases_in_full.get(entry.chapter, [0])
    alike = (step for step in operands if (step.chapter, step.family) == (entry.chapter, entry.family))
    return next((step for step in alike if step.case not in worked), entry)


def _is_column(section: Section, operand: Step) -> bool:
    """Whether it is an entry of a list that this chapter's method prints in a table."""
    if not operand.is_given and len(section.families.get(operand.family, ())) == 1:
        return False
    return bool(operand.index and section.naming.method_of(section.chapter)) and operand.chapter == section.chapter


def _column_line(section: Section, entry: Step) -> dict[str, object]:
    """The line for a list in a table. If the list is a copy of the one beside it, the line says so."""
    line = _list_line(section, entry, section.symbols.general(entry), _label(section, entry))
    family = section.families.get(entry.family, [])
    if family and all(step.entry.is_default and step.value == entry.value for step in family):
        # A table may leave out a column of nothing but one default.
        return line | {"value": section.value(entry), "origin": section.origin(entry)}
    sources = [copied_from(section, step) if step.id in section.unworked else None for step in family]
    beside = [source for step, source in zip(family, sources, strict=True) if source and source.index == step.index]
    is_copy = beside and len(beside) == len(family) and len({source.family for source in beside}) == 1
    if is_copy and section.naming.symbol(beside[0]) != section.naming.symbol(entry):
        line["value"] = section.document.inline(row(EQUALS, section.symbols.general(beside[0])))
    return line


def _label(section: Section, operand: Step) -> str:
    is_of_other_case = "s" in section.symbols.index_of(operand) and operand.case
    return section.naming.full_label(operand) if is_of_other_case else section.naming.label(operand)


def _entry_label(section: Section, operand: Step) -> str:
    """The label of a value. An entry of one of the method's lists has the name of its row too."""
    label = _label(section, operand)
    name = section.naming.row_name(operand) if label and _is_column(section, operand) else ""
    return label + section.words["book.aside"].format(name) if name and name not in label else label


def _value_line(section: Section, operand: Step) -> dict[str, object]:
    document = section.document
    equations = section.equations
    if source := _named_source(section, operand):
        value = document.inline(row(section.symbols.of(source), EQUALS, equations.value(operand)))
    elif operand.formula is None or needs_working(operand) or isinstance(operand.formula, Ref | Number):
        value = section.value(operand)
    else:
        value = document.inline(row(equations.in_symbols(operand), EQUALS, equations.value(operand)))
    return {
        "symbol": document.inline(section.symbols.of(operand)),
        "label": _entry_label(section, operand),
        "value": value,
        "origin": _origin(section, operand),
    }


def _origin(section: Section, operand: Step) -> str:
    """Where a value comes from. That of a copy or a repeat is where its working stands."""
    source = stand_in_for(section, operand)
    if source is operand or _named_source(section, operand):
        return section.origin(operand)
    document = section.document
    link = document.link_to(source, section.chapter)
    if source.chapter != section.chapter:
        return link
    # An input or a constant has no place in the chapter to which a link could lead.
    note = section.origin(source)
    return document.stash.keep(lambda: link if source.id in document.places else note)


def _list_line(section: Section, entry: Step, symbol: Math, label: str) -> dict[str, object]:
    """The line for a whole list. It has no values, which are on the line with numbers and where the link leads."""
    return {
        "symbol": section.document.inline(symbol),
        "label": label,
        "value": "",
        "origin": section.document.link_to(entry, section.chapter),
    }
