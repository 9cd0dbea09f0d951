"""Finds the statements of a line: chains of sides with `=`, `≒` or a comparison between them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..formulas.expr import Expr, Name, Op, walk
from .content import OPEN
from .numerals import Figure
from .parsing import parsed
from .phrases import Phrase, phrases_of, without_remarks
from .printed_units import may_be_symbol
from .tokens import EQUALS, NEW_ROW, SIGNS, WIDE, Token

MAX_LABEL_LENGTH = 60
_UNIT_LIKE = re.compile(r"[A-Za-z]")


@dataclass(frozen=True)
class Side:
    """What stands on one side of a relation."""

    tokens: Sequence[Token]
    tree: Expr | None
    is_clear: bool = True
    """Whether it is sure where it starts and ends. If not, a mismatch may be a misreading."""

    @property
    def figure(self) -> Figure | None:
        """The figure, if it is nothing more."""
        return self.tree if isinstance(self.tree, Figure) else None

    @property
    def symbol(self) -> str:
        """The symbol, if it is nothing more."""
        return self.tree.text if isinstance(self.tree, Name) else ""

    @cached_property
    def has_symbols(self) -> bool:
        if self.tree is None:
            return any(token.kind in ("name", "word") for token in self.tokens)
        return any(isinstance(node, Name) for node in walk(self.tree))

    @property
    def is_arithmetic(self) -> bool:
        """Whether it is a calculation in figures alone."""
        return isinstance(self.tree, Op) and not self.has_symbols

    @property
    def has_doubtful_unit(self) -> bool:
        return any(token.figure is not None and may_be_symbol(token.figure.unit) for token in self.tokens)


@dataclass
class Statement:
    sides: list[Side]
    relations: list[Token] = field(default_factory=list)
    label: str = ""
    unit: str = ""
    """A unit that stands with the label or the symbol."""
    verdict: Token | None = None

    @property
    def span(self) -> tuple[int, int]:
        """Where it starts and ends in its line."""
        tokens = [*(token for side in self.sides for token in side.tokens), *self.relations]
        if self.verdict:
            tokens.append(self.verdict)
        return min(token.start for token in tokens), max(token.end for token in tokens)

    def equations(self) -> list[list[Side]]:
        """The runs of sides that are said to be equal. A comparison stands between each two."""
        runs = [[self.sides[0]]]
        for relation, side in zip(self.relations, self.sides[1:], strict=True):
            if relation.text not in EQUALS:
                runs.append([])
            runs[-1].append(side)
        return runs


_NOTHING = Side((), None, False)


def statements_of(tokens: list[Token], characters: str) -> list[Statement]:
    """The statements of a line, and then those that stand in brackets within it."""
    outer, inner = without_remarks(tokens, characters)
    found = list(_chains(outer, characters))
    _doubt_columns(found)
    for remark in inner:
        found += _chains(without_remarks(remark, characters)[0], characters)
    return found


def _chains(tokens: list[Token], characters: str) -> Iterator[Statement]:
    cuts = [index for index, token in enumerate(tokens) if token.kind == "relation"]
    if not cuts:
        return
    statement = _opened(phrases_of(tokens[: cuts[0]]), characters)
    for cut, following in zip(cuts, [*cuts[1:], len(tokens)], strict=True):
        statement.relations.append(tokens[cut])
        phrases = phrases_of(tokens[cut + 1 : following])
        after = tokens[following] if following < len(tokens) else None
        if tokens[cut].text not in EQUALS:
            phrases = _without_label(phrases)
        if after and _is_one_side(phrases, after):
            statement.sides.append(_first_side(phrases, statement, is_last=False))
            continue
        statement.sides.append(_first_side(phrases, statement, is_last=True))
        statement.verdict = _verdict_in(phrases)
        yield statement
        if after:
            statement = _opened(phrases[1:], characters)


def _without_label(phrases: list[Phrase]) -> list[Phrase]:
    """Drops the words that name a limit, as in `≦ 許容値 σa = 140`."""
    start = 0
    while start < len(phrases) - 1 and phrases[start].is_prose and phrases[start].tokens[0].kind != "verdict":
        start += 1
    return phrases[start:]


def _is_one_side(phrases: list[Phrase], after: Token) -> bool:
    """Whether what stands between two relations is one side, and does not end one statement and start another."""
    if len(phrases) <= 1 or after.gap == NEW_ROW:
        return True
    if after.text not in EQUALS:
        return all(phrase.is_prose for phrase in phrases[1:]) and not _verdict_in(phrases)
    return all(phrase.tokens[0].kind == "remark" for phrase in phrases[1:])


def _verdict_in(phrases: list[Phrase]) -> Token | None:
    for phrase in phrases:
        if phrase.tokens[0].kind == "verdict":
            return phrase.tokens[0]
    if len(phrases) > 1 and [token.text for token in phrases[-1].tokens] == ["×"]:
        return replace(phrases[-1].tokens[0], kind="verdict", text="failed")
    return None


def _first_side(phrases: list[Phrase], statement: Statement, *, is_last: bool) -> Side:
    """The side that follows a relation."""
    if not phrases:
        return _NOTHING
    tokens = phrases[0].tokens
    side = Side(tokens, parsed(tokens))
    if len(phrases) > 1 and _may_belong(phrases[1], side):
        side = replace(side, is_clear=False)
    if side.figure is None and (is_last or statement.sides[-1].is_arithmetic):
        return _leading_figure(tokens, statement) or side
    return side


def _may_belong(phrase: Phrase, side: Side) -> bool:
    """Whether the phrase after a side could be more of it."""
    first = phrase.tokens[0]
    if side.figure is None:
        return not phrase.is_prose or first.kind == "word"
    return first.kind in ("number", "unknown", "close") and first.gap < WIDE


def _leading_figure(tokens: Sequence[Token], statement: Statement) -> Side | None:
    """A result that is followed by a unit which we do not know, or by something else that is not arithmetic."""
    length = 2 if tokens[0].text in SIGNS else 1
    tree = parsed(tokens[:length])
    rest = tokens[length:]
    if not isinstance(tree, Figure) or not rest or rest[0].kind == "unknown":
        return None
    if any(token.kind == "number" for token in rest[:2]) or rest[0].text in ("π", "^", "√", OPEN):
        return None
    if not statement.sides[-1].is_arithmetic and statement.sides[-1].tree is not None:
        is_unit = rest[0].kind == "name" and len(rest[0].text) > 1 and rest[0].text.isascii() and rest[0].text.isalpha()
        if len(statement.sides) == 1 and not is_unit:
            return None
    return Side(tokens[:length], tree, is_clear=rest[0].kind == "name" and bool(_UNIT_LIKE.match(rest[0].text)))


def _opened(phrases: list[Phrase], characters: str) -> Statement:
    """A statement whose first side is the last of these phrases."""
    unit = ""
    while phrases and phrases[-1].tokens[0].kind == "remark":
        unit = unit or phrases[-1].tokens[0].text
        phrases = phrases[:-1]
    if not phrases:
        return Statement([_NOTHING], unit=unit)
    tokens = phrases[-1].tokens
    if phrases[-1].is_prose and tokens[0].kind != "name":
        return Statement([Side(tokens, Name(""))], label=_label(phrases, characters), unit=unit)
    before = phrases[-2].tokens[-1] if len(phrases) > 1 else None
    side = Side(tokens, parsed(tokens), _starts_clearly(before, tokens[0]))
    if len(tokens) > 2 and tokens[1].text == "-" and tokens[1].gap and tokens[0].kind == "word":
        side = Side(tokens[1:], parsed(tokens[1:]), False)
    return Statement([side], label=_label(phrases[:-1], characters), unit=unit)


def _starts_clearly(before: Token | None, first: Token) -> bool:
    if before is None:
        return first.text not in SIGNS or first.text == "-"
    if before.kind in ("number", "unit", "unknown", "open", "operator", "function", "root", "bar"):
        return False
    if before.kind in ("name", "close"):
        return first.gap >= WIDE and first.kind == "number"
    return bool(first.gap) or before.kind != "comma"


def _label(phrases: list[Phrase], characters: str) -> str:
    """The words that stand last among these phrases."""
    words: list[Phrase] = []
    for phrase in reversed(phrases[-MAX_LABEL_LENGTH:]):
        if not phrase.is_prose or phrase.tokens[0].kind in ("verdict", "comma"):
            if words:
                break
            continue
        words.append(phrase)
    if not words:
        return ""
    return characters[words[-1].tokens[0].start : words[0].tokens[-1].end].strip(" \t:·")[-MAX_LABEL_LENGTH:]


def _doubt_columns(statements: list[Statement]) -> None:
    """Where two calculations stand side by side, the row below may go on from either."""
    is_one_open = False
    for statement in statements:
        if is_one_open and any(relation.gap == NEW_ROW for relation in statement.relations):
            statement.sides = [replace(side, is_clear=False) for side in statement.sides]
        is_one_open = is_one_open or isinstance(statement.sides[-1].tree, Op)
