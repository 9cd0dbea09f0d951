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

# The size of type in which equations are measured, in points. For another size, a caller scales the width.
SIZE = 11
INDENT = 2 * SIZE
# The further indent of a line that continues one side of an equation.
_CONTINUED = 1.4 * SIZE
# The least room for the dots before an equation's number.
_LEADER = 1.5 * SIZE
# A left side that takes more of the width than this gets a line of its own.
MAX_HEAD_SHARE = 0.3
# The cost of a break before each kind of sign. A comma breaks after itself.
_PENALTY = {"relation": 0.0, "sum": 0.1, "comma": 0.15, "product": 0.45}
_PENALTY_PER_BRACKET = 0.2


@dataclass
class Line:
    """`body` starts `indent` points from the margin, and a `head` ends there."""

    indent: float
    body: Row
    head: Math | None = None
    tag: Math | None = None


def break_lines(display: Display, width: float, typesetter: Typesetter) -> list[Line]:
    """The lines of an equation, for a text `width` points wide. Its relations stand one below another."""

    def measure(math: Math) -> float:
        return typesetter.box(math, SIZE).width

    head = row(display.head)
    column = INDENT + measure(head)
    lines = [Line(column, row(), head)]
    whole = row(*(item for part in display.parts for item in (part.relation, part.body) if item))
    tags = [part.tag for part in display.parts if part.tag]
    if len(tags) == 1 and column + measure(whole) + measure(tags[0]) + 2 * _LEADER <= width:
        return [Line(column, whole, head, tags[0])]
    if column > MAX_HEAD_SHARE * width:
        column = INDENT + _CONTINUED
        lines = [Line(INDENT, row())]
        display = Display(row(), (Part(head, None), *display.parts))
    for part in display.parts:
        items = row(part.relation or row(), part.body)
        right = width - (measure(part.tag) + _LEADER if part.tag else 0)
        last = lines[-1]
        fits = last.indent + measure(last.body) + measure(items) <= right
        if last.body.items and (last.tag or not fits):
            last = Line(column, row())
            lines.append(last)
        if fits and last.body.items:
            last.body = row(last.body, items)
        else:
            first, *rest = _Breaker(typesetter, right - column - _CONTINUED).lines(items)
            last.body = first
            lines += [Line(column + _CONTINUED, body) for body in rest]
        lines[-1].tag = part.tag
    return lines


class _Breaker:
    """Breaks one side of an equation that is too wide for a line."""

    def __init__(self, typesetter: Typesetter, width: float) -> None:
        self.typesetter = typesetter
        self.width = width

    def measure(self, math: Math) -> float:
        return self.typesetter.box(math, SIZE).width

    def lines(self, math: Row) -> list[Row]:
        if self.measure(math) <= self.width + _CONTINUED:
            return [math]
        items = self.unfolded(math, 0)
        lines = []
        while items:
            count = self.best_break(items)
            # A product that is written without a sign needs one at the start of a line.
            first = TIMES if items[0][0] == BESIDE else items[0][0]
            lines.append(row(first, *(item for item, _ in items[1:count])))
            items = items[count:]
        return lines

    def best_break(self, items: list[tuple[Math, int]]) -> int:
        """How many items the next line takes: as many as fit, but rather a break at a weaker, outer operator."""
        used = 0.0
        choices = []
        for count, (item, depth) in enumerate(items):
            sign = _sign_at_break(items[count - 1][0], item) if count > 1 else None
            if isinstance(sign, Sign) and sign.role in _PENALTY:
                choices.append((_PENALTY[sign.role] + _PENALTY_PER_BRACKET * depth - used / self.width, count))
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
        """An item, in brackets if it is a fraction whose slash would seem to divide by the next factor too."""
        is_factor = isinstance(after, Sign) and after.role == "product"
        return Fenced(item) if is_factor and isinstance(item, Fraction) and not self.stays_whole(item) else item

    def opened(self, fenced: Fenced, depth: int) -> list[tuple[Math, int]]:
        """The items between brackets, with each bracket as an item of its own so that a line can break between."""
        inside = self.unfolded(fenced.body, depth + 1)
        strut = Strut(max((item for item, _ in inside), key=lambda item: self.typesetter.box(item, SIZE).height))
        return [(Fenced(strut, fenced.left, ""), depth), *inside, (Fenced(strut, "", fenced.right), depth)]


def _sign_at_break(before: Math, after: Math) -> Math | None:
    """What decides the cost of a break between two items. A line may end with a comma, but not start with one."""
    if before == COMMA:
        return before
    return None if after == COMMA else after


def _grouped(math: Math) -> Math:
    """One side of a fraction that is written with a slash, in brackets if it needs them."""
    items = row(math).items
    return math if len(items) == 1 and not isinstance(items[0], Fraction) else Fenced(math, "[", "]")
