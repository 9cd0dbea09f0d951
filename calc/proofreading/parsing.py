"""From the tokens of one side of an equation to the project's expression tree. A side parses whole or not at all."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

from ..formulas.evaluate import FUNCTIONS
from ..formulas.expr import Expr, Name, Op, pi
from .content import CLOSE, OPEN
from .numerals import Figure
from .tokens import LISTING, SIGNS, Token, symbol_key

MAX_TOKENS = 1000
MAX_DEPTH = 24
MAX_FACTORS = 100

_SYNONYMS = {
    "aos": "acos",
    "ceiling": "ceil",
    "int": "floor",
    "tg": "tan",
    "atg": "atan",
    "cosec": "csc",
    "ln": "log",
    "loge": "log",
    "log": "log10",
    "lg": "log10",
}
_DEGREES_OF_ROOTS = {"√": 2.0, "∛": 3.0, "∜": 4.0}
_ROUNDING_BRACKETS = {"⌈": "ceil", "⌊": "floor"}


@dataclass(frozen=True)
class Grouping:
    """How far a sign reaches where no bracket says so."""

    slash_takes_neighbours: bool = False
    """`a/2b` is a/(2b)."""
    slash_takes_all: bool = False
    """`a/b×c` is a/(b×c)."""
    function_takes_all: bool = False
    """`√2×3` is √(2×3), and `tan 30/2` is tan(30/2)."""
    sign_before_power: bool = False
    """`−2²` is (−2)²."""


USUAL = Grouping()


class _Unreadable(Exception):
    pass


def parsed(tokens: Sequence[Token], grouping: Grouping = USUAL) -> Expr | None:
    """The tree of these tokens, whose leaves are figures and names, or None if they are not one whole expression."""
    if not 0 < len(tokens) <= MAX_TOKENS:
        return None
    parser = _Parser(tokens, grouping)
    try:
        tree = parser.sum()
    except _Unreadable:
        return None
    return tree if parser.position == len(tokens) else None


class _Parser:
    def __init__(self, tokens: Sequence[Token], grouping: Grouping) -> None:
        self.tokens = [*tokens, Token("word", "", 0, 0)]
        self.grouping = grouping
        self.position = 0
        self.depth = 0
        self.factors = 0

    @property
    def next(self) -> Token:
        return self.tokens[self.position]

    def take(self) -> Token:
        if self.position == len(self.tokens) - 1:
            raise _Unreadable
        self.position += 1
        return self.tokens[self.position - 1]

    @contextmanager
    def deeper(self) -> Iterator[None]:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise _Unreadable
        yield
        self.depth -= 1

    def joined(self, name: str, left: Expr, right: Expr) -> Expr:
        """A product or quotient. Each makes the tree deeper, so those of one term are counted."""
        self.factors += 1
        if self.factors > MAX_FACTORS:
            raise _Unreadable
        return Op(name, (left, right))

    def sum(self) -> Expr:
        before = self.factors
        terms = [self.term()]
        most = self.factors
        while self.next.text in SIGNS:
            self.factors = before
            sign = self.take()
            term = self.term()
            terms.append(Op("-", (term,)) if sign.text == "-" else term)
            most = max(most, self.factors)
        self.factors = most
        return terms[0] if len(terms) == 1 else Op("+", tuple(terms))

    def term(self) -> Expr:
        tree = self.signed()
        while True:
            if self.next.text == "×":
                self.take()
                tree = self.joined("*", tree, self.signed())
            elif self.next.text == "/":
                self.take()
                tree = self.joined("/", tree, self.divisor())
            elif self.has_neighbour():
                tree = self.joined("*", tree, self.power())
            else:
                return tree

    def has_neighbour(self) -> bool:
        """Whether a factor follows with no sign. Two numbers with nothing between are never a product."""
        if self.next.kind == "number":
            before = self.tokens[self.position - 1]
            return before.text == "π" or (before.text == CLOSE and self.tokens[self.position - 2].text == CLOSE)
        return self.next.starts_operand or self.next.kind == "unit"

    def divisor(self) -> Expr:
        if self.grouping.slash_takes_all:
            with self.deeper():
                return self.term()
        tree = self.signed()
        while self.grouping.slash_takes_neighbours and self.has_neighbour():
            tree = self.joined("*", tree, self.power())
        return tree

    def signed(self) -> Expr:
        if self.next.text not in SIGNS:
            return self.power()
        sign = self.take()
        if sign.text != "-":
            return self.power()
        if self.grouping.sign_before_power:
            return self.raised(Op("neg", (self.atom(),)))
        tree = self.power()
        return tree.negated(sign.start) if isinstance(tree, Figure) else Op("neg", (tree,))

    def power(self) -> Expr:
        if self.next.text == "^":
            degree = self.exponent()
            if self.take().kind != "root":
                raise _Unreadable
            return _root(self.argument(), degree)
        return self.raised(self.atom())

    def raised(self, base: Expr) -> Expr:
        if self.next.text != "^":
            return base
        exponent = self.exponent()
        # An eccentricity may be squared, but only the base of the logarithm has other powers.
        is_square = isinstance(exponent, Figure) and exponent.value in (2, 3)
        if isinstance(base, Name) and base.text == "e" and not is_square:
            return Op("exp", (exponent,))
        return Op("^", (base, exponent))

    def exponent(self) -> Expr:
        self.take()
        if self.next.text == "-":
            self.take()
            return Op("neg", (self.atom(),))
        return self.atom()

    def atom(self) -> Expr:
        token = self.take()
        if token.figure is not None:
            return token.figure
        if token.kind == "name":
            return pi if token.text == "π" else Name(symbol_key(token.text))
        with self.deeper():
            if token.kind == "open":
                return self.bracketed(token)
            if token.kind == "root":
                return _root(self.argument(), Figure(_DEGREES_OF_ROOTS[token.text]))
            if token.kind == "function":
                return self.call(token.text)
            if token.kind == "bar":
                tree = self.sum()
                if self.take().kind == "bar":
                    return Op("abs", (tree,))
        raise _Unreadable

    def bracketed(self, opening: Token) -> Expr:
        tree = self.sum()
        self.close(opening)
        if opening.text in _ROUNDING_BRACKETS:
            return Op(_ROUNDING_BRACKETS[opening.text], (tree,))
        return tree

    def close(self, opening: Token) -> None:
        closing = self.take()
        if closing.kind != "close" or (opening.text == OPEN) != (closing.text == CLOSE):
            raise _Unreadable

    def argument(self) -> Expr:
        """What a radical or a function applies to."""
        if self.next.kind == "open":
            return self.atom()
        with self.deeper():
            if self.grouping.function_takes_all:
                return self.term()
            tree = self.signed()
            while isinstance(tree, Figure) and self.next.kind == "name":
                tree = self.joined("*", tree, self.power())
            return tree

    def call(self, printed: str) -> Expr:
        name = printed.replace("arc", "a")
        name = _SYNONYMS.get(name, name)
        if name == "round":
            return Op("floor", (self.argument() + Figure(0.5),))
        if name not in FUNCTIONS:
            raise _Unreadable
        if name in LISTING:
            entries = self.listed()
            if name == "atan2" and len(entries) != 2:
                raise _Unreadable
            return Op(name, entries)
        if self.next.text != "^":
            return Op(name, (self.argument(),))
        exponent = self.exponent()
        if name in ("sin", "cos", "tan") and _is_minus_one(exponent):
            return Op(f"a{name}", (self.argument(),))
        return Op("^", (Op(name, (self.argument(),)), exponent))

    def listed(self) -> tuple[Expr, ...]:
        opening = self.take()
        if opening.kind != "open":
            raise _Unreadable
        entries = [self.sum()]
        while self.next.kind == "comma":
            self.take()
            entries.append(self.sum())
        self.close(opening)
        return tuple(entries)


def _root(radicand: Expr, degree: Expr) -> Expr:
    if isinstance(degree, Figure) and degree.value == 2:
        return Op("sqrt", (radicand,))
    return Op("^", (radicand, Op("/", (Figure(1.0), degree))))


def _is_minus_one(tree: Expr) -> bool:
    if isinstance(tree, Op) and tree.name == "neg":
        return isinstance(tree.args[0], Figure) and tree.args[0].value == 1
    return isinstance(tree, Figure) and tree.value == -1
