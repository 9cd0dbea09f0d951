"""Notation: what an equation looks like, apart from what it means and from the medium that shows it."""

from dataclasses import dataclass, field
from typing import Literal, TypeAlias

Style = Literal["italic", "upright", "number", "bold"]


@dataclass(frozen=True)
class Text:
    text: str
    style: Style = "upright"
    # The id of the step whose value this is. A screen lets the reader follow it; it changes nothing in the look.
    step: str = field(default="", compare=False)


@dataclass(frozen=True)
class Sign:
    """An operator. Its role sets the space around it, and whether a line may break there."""

    text: str
    role: Literal["relation", "sum", "product", "prefix", "comma", "large"]


@dataclass(frozen=True)
class Space:
    em: float


@dataclass(frozen=True)
class Row:
    items: tuple["Math", ...]


@dataclass(frozen=True)
class Fraction:
    above: "Math"
    below: "Math"


@dataclass(frozen=True)
class Root:
    body: "Math"
    degree: str = ""


@dataclass(frozen=True)
class Scripts:
    base: "Math"
    sub: "Math | None" = None
    sup: "Math | None" = None


@dataclass(frozen=True)
class Fenced:
    body: "Math"
    left: str = "("
    right: str = ")"


@dataclass(frozen=True)
class Strut:
    """No width, but the height of `like`: it sizes a bracket whose partner is on another line."""

    like: "Math"


@dataclass(frozen=True)
class Accent:
    base: "Math"
    mark: str


@dataclass(frozen=True)
class Cases:
    """Values, each with the condition under which it holds."""

    rows: tuple[tuple["Math", "Math"], ...]


Math: TypeAlias = Text | Sign | Space | Row | Fraction | Root | Scripts | Fenced | Strut | Accent | Cases

BAR = "¯"
THIN, WORD_SPACE, QUAD = Space(0.17), Space(0.28), Space(1)
EQUALS, COMMA = Sign("=", "relation"), Sign(",", "comma")
PLUS, MINUS, NEGATIVE = Sign("+", "sum"), Sign("−", "sum"), Sign("−", "prefix")
TIMES, DOT = Sign("×", "product"), Sign("·", "product")
# Multiplication that is written by placing the factors side by side.
BESIDE = Sign("", "product")


def row(*items: "Math | str") -> Row:
    """A flat row. A string stands for upright text."""
    flat: list[Math] = []
    for item in items:
        flat += item.items if isinstance(item, Row) else [Text(item) if isinstance(item, str) else item]
    return Row(tuple(flat))


def traced(value: Math, step: str) -> Math:
    """A value whose digits, or whose words, are marked as those of a step."""
    if isinstance(value, Text):
        return Text(value.text, value.style, step)
    if isinstance(value, Fenced):
        return Fenced(traced(value.body, step), value.left, value.right)
    items = row(value).items
    return row(*(traced(item, step) if isinstance(item, Text) and item.style == "number" else item for item in items))


def joined(separator: Math, items: list[Math]) -> Row:
    return row(*[part for item in items for part in (separator, item)][1:])


@dataclass(frozen=True)
class Part:
    """One side of a displayed equation, with the relation before it."""

    body: Math
    relation: Sign | None = EQUALS
    tag: Math | None = None


@dataclass(frozen=True)
class Display:
    """A displayed equation. Every line after the first aligns its relation under the first one."""

    head: Math
    parts: tuple[Part, ...]
