"""What a book says under a formula that is rounded or empirical."""

from collections.abc import Iterator

from markupsafe import Markup, escape

from ...calc.formulas.expr import ROUNDINGS, Expr, Number, Op, Ref, walk
from ...calc.formulas.units import DEGREE, Unit
from ...calc.record.steps import Step
from ..typeset.atoms import unit_math
from .section import Section
from .stash import Block


def formula_notes(section: Section, step: Step | None, formula: Expr | None) -> list[Block]:
    """A line for the step's rounding, and one for each empirical part of its formula."""
    if formula is None:
        return []
    notes = list(_empirical(section, formula))
    if step:
        notes += _rounding(section, step, formula)
    return [Block('<p class="evidence note">{}</p>').format(note) for note in dict.fromkeys(notes)]


def _rounding(section: Section, step: Step, formula: Expr) -> Iterator[Markup]:
    if not isinstance(formula, Op) or formula.name not in ROUNDINGS:
        return
    say = section.words.under(f"own.{formula.name}")
    multiple = formula.args[1]
    if isinstance(multiple, Number) and not multiple.quantity.unit.text:
        digits = multiple.quantity.number.normalize().as_tuple()
        if digits.digits == (1,) and int(digits.exponent) <= 0:
            places = -int(digits.exponent)
            yield escape(say["places" if places else "whole"]).format(places=places, next=places + 1)
            return
    printed = section.equations.with_figures(multiple, step)
    yield escape(say["multiple"]).format(section.document.inline(printed))


def _empirical(section: Section, formula: Expr) -> Iterator[Markup]:
    say = section.words.under("own.empirical")
    for measure in walk(formula):
        if not isinstance(measure, Op) or measure.name != "measure":
            continue
        parts = [node for node in walk(measure.args[0]) if isinstance(node, Op) and node.name == "plain"]
        clauses = [
            escape(say["operand"]).format(symbol=_subject(section, part.args[0]), unit=_unit(section, part.args[1]))
            for part in parts
        ]
        if _unit_of(measure.args[1]).text:
            clauses.append(escape(say["result"]).format(unit=_unit(section, measure.args[1])))
        listed = Markup(section.words["book.comma"]).join(dict.fromkeys(clauses))
        yield escape(say["with_units"]).format(listed) if clauses else escape(say["plain"])


def _subject(section: Section, operand: Expr) -> Markup:
    step = section.document.record.steps.get(operand.id) if isinstance(operand, Ref) else None
    if step:
        return section.document.inline(section.symbols.of(step, ()))
    return section.document.inline(section.symbols.notation(operand, {}).write(operand).math)


def _unit_of(one: Expr) -> Unit:
    assert isinstance(one, Number)
    return one.quantity.unit


def _unit(section: Section, one: Expr) -> Markup:
    unit = _unit_of(one)
    return escape(section.words["own.degrees"]) if unit == DEGREE else section.document.inline(unit_math(unit))
