"""Breaks a displayed equation into lines that fit the page."""

from dataclasses import dataclass
from itertools import zip_longest

from .layout import Typesetter
from .tree import (
    BESIDE,
    COMMA,
    QUAD,
    TIMES,
    Cases,
    Display,
    Fenced,
    Fraction,
    Math,
    Part,
    Root,
    Row,
    Scripts,
    Sign,
    Strut,
    Text,
    row,
)

SIZE = 11
INDENT = 2 * SIZE
_CONTINUED = 1.4 * SIZE
_LEADER = 1.5 * SIZE
# The cost of a break before each kind of sign. A comma breaks after itself.
_PENALTY = {"relation": 0.0, "sum": 0.1, "comma": 0.15, "product": 0.45}


@dataclass
class Line:
    """`body` starts `indent` points from the margin, and a `head` ends there."""

    indent: float
    body: Row
    head: Math | None = None
    tag: Math | None = None


def break_lines(display: Display, width: float, typesetter: Typesetter) -> list[Line]:
    def measure(math: Math) -> float:
        return typesetter.box(math, SIZE).width

    head = row(display.head)
    column = INDENT + measure(head)
    lines = [Line(column, row(), head)]
    whole = row(*(item for part in display.parts for item in (part.relation, part.body) if item))
    tags = [part.tag for part in display.parts if part.tag]
    if len(tags) == 1 and column + measure(whole) + measure(tags[0]) + 2 * _LEADER <= width:
        return [Line(column, whole, head, tags[0])]
    if column > 0.3 * width:
        column, lines = INDENT + _CONTINUED, [Line(INDENT, row())]
        display = Display(row(), (Part(head, None), *display.parts))
    for part in display.parts:
        items = row(*([part.relation] if part.relation else []), part.body)
        right = width - (measure(part.tag) + _LEADER if part.tag else 0)
        last = lines[-1]
        fits = last.indent + measure(last.body) + measure(items) <= right
        if last.body.items and (last.tag or not fits):
            lines.append(last := Line(column, row()))
        if fits and last.body.items:
            last.body = row(last.body, items)
        else:
            first, *rest = _Breaker(typesetter, right - column - _CONTINUED).lines(items)
            last.body = first
            lines += [Line(column + _CONTINUED, body) for body in rest]
        lines[-1].tag = part.tag
    return lines


class _Breaker:
    def __init__(self, typesetter: Typesetter, width: float) -> None:
        self.typesetter, self.width = typesetter, width

    def measure(self, math: Math) -> float:
        return self.typesetter.box(math, SIZE).width

    def lines(self, math: Row) -> list[Row]:
        if self.measure(math) <= self.width + _CONTINUED:
            return [math]
        items, lines = self.unfolded(math, 0), []
        while items:
            count = self.best_break(items)
            first = TIMES if items[0][0] == BESIDE else items[0][0]
            lines.append(row(first, *(item for item, _ in items[1:count])))
            items = items[count:]
        return lines

    def best_break(self, items: list[tuple[Math, int]]) -> int:
        """How many items the next line takes: as many as fit, but rather a break at a weaker, outer operator."""
        used, choices = 0.0, []
        for count, (item, depth) in enumerate(items):
            before = items[count - 1][0] if count > 1 else None
            sign = before if before == COMMA else item if item != COMMA and count > 1 else None
            if isinstance(sign, Sign) and sign.role in _PENALTY:
                choices.append((_PENALTY[sign.role] + 0.2 * depth - used / self.width, count))
            used += self.measure(item)
            if used > self.width and choices:
                return min(choices)[1]
        return len(items)

    def unfolded(self, math: Math, depth: int) -> list[tuple[Math, int]]:
        """The items of a row, each with its depth in brackets. What is too wide to stay whole is written in a line."""
        if isinstance(math, Row):
            pairs = zip_longest(math.items, math.items[1:])
            return [pair for item, after in pairs for pair in self.unfolded(self.guarded(item, after), depth)]
        if self.stays_whole(math):
            return [(math, depth)]
        match math:
            case Fenced():
                return self.opened(math, depth)
            case Fraction(above, below):
                slashed = row(_grouped(above), Sign("/", "product"), _grouped(below))
                return self.unfolded(slashed, depth)
            case Root(body, degree):
                return self.unfolded(Scripts(Fenced(body, "[", "]"), sup=Text(f"1/{degree or 2}")), depth)
            case Scripts(Fenced() as base, sub, sup) if self.measure(base) > self.width / 2:
                *inside, (closing, _) = self.opened(base, depth)
                return [*inside, (Scripts(closing, sub, sup), depth)]
            case Cases(cases):
                listed = [part for value, condition in cases for part in (COMMA, value, QUAD, condition)]
                return self.unfolded(row("{", *listed[1:], "}"), depth + 1)
        return [(math, depth)]

    def stays_whole(self, math: Math) -> bool:
        return self.measure(math) <= self.width - 3 * SIZE

    def guarded(self, item: Math, after: Math | None) -> Math:
        """Written with a slash, a fraction would seem to divide by the factor that follows it too."""
        is_factor = isinstance(after, Sign) and after.role == "product"
        return Fenced(item) if is_factor and isinstance(item, Fraction) and not self.stays_whole(item) else item

    def opened(self, fenced: Fenced, depth: int) -> list[tuple[Math, int]]:
        inside = self.unfolded(fenced.body, depth + 1)
        strut = Strut(max((item for item, _ in inside), key=lambda item: self.typesetter.box(item, SIZE).height))
        return [(Fenced(strut, fenced.left, ""), depth), *inside, (Fenced(strut, "", fenced.right), depth)]


def _grouped(math: Math) -> Math:
    items = row(math).items
    return math if len(items) == 1 and not isinstance(items[0], Fraction) else Fenced(math, "[", "]")
