"""A check's condition in words and on one line, so that it can be read apart from its chapter, and can wrap."""

from collections import Counter
from dataclasses import replace

from ...calc.formulas.expr import Expr, Ref
from ...calc.record.steps import Step
from ..typeset.notation import Piece
from ..typeset.tree import (
    BESIDE,
    COMMA,
    DOT,
    TIMES,
    WORD_SPACE,
    Cases,
    Fenced,
    Fraction,
    Math,
    Root,
    Row,
    Scripts,
    Sign,
    Text,
    joined,
    row,
)
from .section import Section

# A condition of more different values than this is easier to read in symbols.
_MAX_NAMED = 8
_SLASH = Sign("/", "product")


def condition_in_words(section: Section, check: Step) -> Math:
    """Each value goes by its label. One that has none, or shares it with another, keeps its symbol."""
    assert check.formula is not None
    steps = section.document.record.steps
    kinds = {(steps[name].chapter, steps[name].family): section.naming.label(steps[name]) for name in check.uses}
    if len(kinds) > _MAX_NAMED or not any(kinds.values()):
        return on_one_line(section.equations.in_symbols(check), DOT)
    notation = section.symbols.notation(check.formula, {})
    in_symbols = notation.operand
    shared = {label for label, count in Counter(kinds.values()).items() if count > 1}
    entries = Counter((steps[name].chapter, steps[name].family) for name in check.uses)
    is_in_list = False

    def operand(ref: Ref) -> Piece:
        piece = in_symbols(ref)
        if ref.id not in steps or not (label := section.naming.label(steps[ref.id])):
            return piece
        is_one_of_several = entries[steps[ref.id].chapter, steps[ref.id].family] > 1 and not is_in_list
        if label in shared or is_one_of_several:
            return Piece(row(label, WORD_SPACE, piece.math), is_wordy=True)
        return Piece(Text(label), is_wordy=True)

    def stand_in(terms: tuple[Expr, ...]) -> Piece | None:
        nonlocal is_in_list
        was_in_list = is_in_list
        is_in_list = True
        pieces = {notation.write(term) for term in terms}
        is_in_list = was_in_list
        if len(pieces) == 1:
            return pieces.pop()
        return symbolic_stand_in(terms) if symbolic_stand_in else None

    symbolic_stand_in = notation.stand_in
    notation.operand = operand
    notation.stand_in = stand_in
    return on_one_line(notation.write(check.formula).math, TIMES)


def on_one_line(math: Math, product: Sign) -> Math:
    """Notation with nothing above anything else, and with the sign `product` between all factors."""

    def flat(part: Math) -> Math:
        return on_one_line(part, product)

    match math:
        case Sign() if math in (BESIDE, DOT):
            return product
        case Row(items):
            return row(*(_in_row(items, number, product) for number in range(len(items))))
        case Fraction(above, below):
            return row(_bracketed(flat(above), "sum"), _SLASH, _bracketed(flat(below), "sum", "product"))
        case Root(body, degree):
            raised = [Scripts(Text(""), sup=Text(degree, "number"))] if degree else []
            return row(*raised, "√(", flat(body), ")")
        case Scripts(base, sub, sup):
            lowered = Scripts(flat(base), sub=sub) if sub else flat(base)
            return Scripts(lowered, sup=flat(sup)) if sup else lowered
        case Fenced(body):
            return replace(math, body=flat(body))
        case Cases(rows):
            branches: list[Math] = [row(flat(value), WORD_SPACE, flat(condition)) for value, condition in rows]
            return row("{", joined(COMMA, branches), "}")
    return math


def _in_row(items: tuple[Math, ...], number: int, product: Sign) -> Math:
    """A fraction that is a factor needs brackets once it is written with a slash."""
    item = items[number]
    flat = on_one_line(item, product)
    neighbours = items[max(number - 1, 0) : number + 2]
    is_factor = any(isinstance(other, Sign) and other.role == "product" for other in neighbours)
    return Fenced(flat) if isinstance(item, Fraction) and is_factor else flat


def _bracketed(math: Math, *roles: str) -> Math:
    has_operator = any(isinstance(item, Sign) and item.role in roles for item in row(math).items)
    return Fenced(math) if has_operator else math
