"""The lines of an author's root or integral: what is solved, over which range, and what it comes to."""

from markupsafe import escape

from ...calc.formulas.expr import Expr, Ref
from ...calc.formulas.formula_text import PRODUCT
from ...calc.record.steps import Statement, Step
from ..typeset.atoms import symbol_math
from ..typeset.notation import Notation, Piece
from ..typeset.tree import THIN, Display, Math, Part, Scripts, Sign, Text, row
from .section import Section
from .stash import Block

_INTEGRAL = Sign("∫", "large")


def statement_of(step: Step) -> Statement | None:
    """What an author's step solves or integrates, if it does either."""
    return step.solution.statement if step.solution else None


def sides_of(section: Section, root: Step) -> list[Step]:
    """The steps that hold the two sides of an equation at its root."""
    steps = section.document.record.steps
    return [steps[name] for name in (f"{root.id}.left", f"{root.id}.right") if name in steps]


def statement_in_symbols(section: Section, step: Step, tag: Math) -> Display:
    """The equation, or the integral, in symbols."""
    statement = statement_of(step)
    assert statement is not None
    if statement.symbol:
        return Display(_head(section, step), (Part(_integral(section, step, statement), tag=tag),))
    sides = [section.equations.in_symbols(side, general=bool(step.row)) for side in sides_of(section, step)]
    if len(sides) < 2:
        return Display(row(), (Part(Text(statement.typed), None, tag=tag),))
    return Display(sides[0], (Part(sides[1], tag=tag),))


def _head(section: Section, step: Step) -> Math:
    return section.symbols.general(step) if step.row else section.symbols.of(step)


def _notation(section: Section, step: Step, statement: Statement) -> Notation:
    """A table's rows change along an integral, so they are written with letters."""
    notation = section.symbols.for_rows(step.index)
    usual = notation.operand

    def operand(ref: Ref) -> Piece:
        return Piece(symbol_math(statement.symbol, ())) if ref.id == statement.variable.id else usual(ref)

    notation.operand = operand
    return notation


def _integral(section: Section, step: Step, statement: Statement) -> Math:
    notation = _notation(section, step, statement)
    sign = Scripts(_INTEGRAL, notation.write(statement.low).math, notation.write(statement.high).math)
    integrand = notation.write(statement.formula).within(PRODUCT, leading=False).math
    return row(sign, THIN, integrand, THIN, "d", symbol_math(statement.symbol, ()))


def worked(section: Section, step: Step) -> list[str]:
    """The result, and for a root its range and both sides of the equation with the root put in."""
    statement = statement_of(step)
    assert statement is not None
    document = section.document
    head = section.symbols.of(step)
    result = document.equation(Display(head, (Part(section.equations.result(step), tag=section.row_tag(step)),)))
    if statement.symbol:
        return [result]

    def end(formula: Expr) -> Math:
        return section.symbols.notation(formula, {}).write(formula).math

    within = row(
        end(statement.low),
        section.equations.relation("<="),
        head,
        section.equations.relation("<="),
        end(statement.high),
    )
    lines: list[str] = [
        Block("<p>{}</p>").format(escape(section.words["own.solved"]).format(document.inline(within))),
        result,
    ]
    if step.kind != "adopted":
        for side in sides_of(section, step):
            if side.uses and not isinstance(side.formula, Ref):
                name = Text(section.words[f"own.{side.term}"])
                lines.append(document.equation(Display(name, tuple(section.equations.working(side)))))
    return lines
