"""The expression tree, and the operators that build it in Python.

A formula is written once: its value, dimension, printed lines and text in the record all come from this tree.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import TypeAlias

from .quantities import Quantity, read_quantity
from .units import ONE, Dimension

Value: TypeAlias = float | bool | str
Operand: TypeAlias = "Expr | float"

NEGATED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
COMPARISONS = tuple(NEGATED)
RECIPROCAL = ("cot", "sec", "csc")
CIRCULAR = ("sin", "cos", "tan", *RECIPROCAL)
HYPERBOLIC = ("sinh", "cosh", "tanh")
INVERSE_CIRCULAR = ("asin", "acos", "atan", "atan2")


class Expr:
    """A node of the tree. `==` keeps its Python meaning; `<`, `<=`, `>` and `>=` build comparisons."""

    def __add__(self, other: Operand) -> "Expr":
        return added(self, lift(other))

    def __radd__(self, other: float) -> "Expr":
        return lift(other) + self

    def __sub__(self, other: Operand) -> "Expr":
        return added(self, Op("-", (lift(other),)))

    def __rsub__(self, other: float) -> "Expr":
        return lift(other) - self

    def __mul__(self, other: Operand) -> "Expr":
        return Op("*", (self, lift(other)))

    def __rmul__(self, other: float) -> "Expr":
        return lift(other) * self

    def __truediv__(self, other: Operand) -> "Expr":
        return Op("/", (self, lift(other)))

    def __rtruediv__(self, other: float) -> "Expr":
        return lift(other) / self

    def __pow__(self, other: Operand) -> "Expr":
        return Op("^", (self, lift(other)))

    def __neg__(self) -> "Expr":
        return Op("neg", (self,))

    def __abs__(self) -> "Expr":
        return Op("abs", (self,))

    def __lt__(self, other: Operand) -> "Expr":
        return Op("<", (self, lift(other)))

    def __le__(self, other: Operand) -> "Expr":
        return Op("<=", (self, lift(other)))

    def __gt__(self, other: Operand) -> "Expr":
        return Op(">", (self, lift(other)))

    def __ge__(self, other: Operand) -> "Expr":
        return Op(">=", (self, lift(other)))

    def __bool__(self) -> bool:
        raise TypeError("an expression has no truth value; use holds(...), or `is None` for an optional input")


@dataclass(frozen=True, eq=False)
class Number(Expr):
    quantity: Quantity


@dataclass(frozen=True, eq=False)
class Name(Expr):
    """A name as parsed, before it is bound to a step."""

    text: str


@dataclass(frozen=True, eq=False)
class Ref(Expr):
    """A recorded step, as an operand."""

    id: str
    dimension: Dimension
    content: Value
    roundoff: float = 0.0

    @property
    def value(self) -> float:
        """The number, in SI."""
        return float(self.content)


@dataclass(frozen=True, eq=False)
class Op(Expr):
    """An operator or function.

    `+` takes any number of terms, and a term `-` is subtracted; `neg` is the sign. `if` takes a condition and two
    branches. `over_list` marks a sum, `max` or `min` whose terms are alike, so that one of them can stand for all.
    """

    name: str
    args: tuple[Expr, ...] = ()
    over_list: bool = False


pi = Op("pi")


def lift(operand: Operand) -> Expr:
    if isinstance(operand, Expr):
        return operand
    if operand < 0:
        return -lift(-operand)
    return Number(Quantity(Decimal(str(operand)), ONE))


def added(left: Expr, term: Expr) -> Expr:
    """One flat sum, however long, so that its length is not its depth."""
    if isinstance(left, Op) and left.name == "+" and not left.over_list:
        return Op("+", (*left.args, term))
    return Op("+", (left, term))


def constant(text: str) -> Expr:
    """A constant with a unit: `constant("1400 tf")`."""
    return Number(read_quantity(text))


def _function(name: str) -> Callable[..., Expr]:
    return lambda *args: Op(name, tuple(map(lift, args)))


sqrt, exp, log, log10 = map(_function, ("sqrt", "exp", "log", "log10"))
sin, cos, tan, sinh, cosh, tanh = map(_function, ("sin", "cos", "tan", "sinh", "cosh", "tanh"))
# `atan2(y, x)` is the angle of the point (x, y).
asin, acos, atan, atan2 = map(_function, ("asin", "acos", "atan", "atan2"))
floor, ceil, maximum, minimum = map(_function, ("floor", "ceil", "max", "min"))


def root(radicand: Expr, degree: int) -> Expr:
    return radicand ** (lift(1) / degree)


def as_quotient(reciprocal: Op) -> Expr:
    """cot, sec or csc in terms of the sine and cosine, for the record and for spreadsheets, which lack them."""
    angle = reciprocal.args[0]
    return {"cot": cos(angle) / sin(angle), "sec": 1 / cos(angle), "csc": 1 / sin(angle)}[reciprocal.name]


def choose(condition: Expr, then: Operand, otherwise: Operand) -> Expr:
    return Op("if", (condition, lift(then), lift(otherwise)))


def total(terms: Iterable[Expr]) -> Expr:
    """Σ over a list; zero if the list is empty."""
    listed = tuple(terms)
    return Op("+", listed, over_list=True) if listed else lift(0)


def greatest(terms: Iterable[Expr]) -> Expr:
    return Op("max", tuple(terms), over_list=True)


def least(terms: Iterable[Expr]) -> Expr:
    return Op("min", tuple(terms), over_list=True)


def walk(expr: Expr) -> Iterator[Expr]:
    """Every node, from left to right."""
    waiting = [expr]
    while waiting:
        node = waiting.pop()
        yield node
        if isinstance(node, Op):
            waiting += reversed(node.args)


def references(expr: Expr) -> list[str]:
    """The ids that an expression uses, each once."""
    return list(dict.fromkeys(node.id for node in walk(expr) if isinstance(node, Ref)))


def bind(expr: Expr, look_up: Callable[[str], Expr]) -> Expr:
    if isinstance(expr, Name):
        return look_up(expr.text)
    if isinstance(expr, Op):
        return Op(expr.name, tuple(bind(arg, look_up) for arg in expr.args), expr.over_list)
    return expr
