"""Cells, rules and drawn lines on a grid: a sheet, or a Word table.

Across, positions are in points. Down, they are in rows: row 3 lies between 3.0 and 4.0.
"""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from ....calc.proofreading.content import Text
from .texts import width_of

# Positions that are closer than this, in points, are the same.
NEAR = 1.5
RELATIONS = "=＝≒≈≦≧≤≥<>＜＞"
OPERATORS = "+＋-－−‐–×✕÷/／*＊・･·⋅±^"
OPENING = "(（[［{｛〔"
CLOSING = ")）]］}｝〕"
_LEADING = RELATIONS + OPERATORS + OPENING + "√"
_FOLLOWING = RELATIONS + OPERATORS + CLOSING
_TIMES = ("x", "ｘ", "X")
_SHARE_OF_SLACK = {"right": 1.0, "center": 0.5}
_RELATION = re.compile(f"[{RELATIONS}]")
_NUMBER = re.compile(r"[-−－+▲△]? ?[\d.．][\d,.， ．]{0,30}(?:E[-+]\d+)?%?")


@dataclass(eq=False)
class Cell:
    """What stands in a cell or in merged cells. `top` and `bottom` are its first and last rows."""

    text: Text
    left: float
    right: float
    top: int
    bottom: int
    where: str = ""
    alignment: str = "left"
    size: float = 10.5
    is_high: bool = False
    """Whether it stands at the top of its cell, as a power may."""
    indent: int = 0
    """The half-width spaces that stood before its text."""
    row: int = -1
    """The row in whose line it is read, where that is not its middle one."""

    def __post_init__(self) -> None:
        if self.row < 0:
            self.row = (self.top + self.bottom) // 2
        characters = self.text.characters
        # Text runs on past the sides of its cell.
        width = max(map(width_of, characters.split("\n"))) * self.size / 2
        slack = self.right - self.left - width
        self.start = self.left + slack * _SHARE_OF_SLACK.get(self.alignment, 0.0)
        if self.alignment == "left":
            self.start += self.indent * self.size / 2
        self.end = self.start + width
        self.middle = (min(max(self.start, self.left), self.right) + min(self.end, self.right)) / 2

        self.is_number = _NUMBER.fullmatch(characters) is not None
        self.has_relation = _RELATION.search(characters) is not None
        # Whether it ends in a sign that an operand must follow, and whether it starts with one that one must precede.
        self.leads_on = characters[-1] in _LEADING or characters in _TIMES
        self.follows_on = (characters[0] in _FOLLOWING or characters in _TIMES) and not self.is_number


class Span(NamedTuple):
    """A stretch across the grid."""

    left: float
    right: float


class Stroke(NamedTuple):
    """A straight piece of a drawn shape, from its left end to its right."""

    left: float
    left_y: float
    right: float
    right_y: float


class Figure(NamedTuple):
    """A picture, an embedded object or a shape that is not read, by its box."""

    left: float
    right: float
    top: float
    bottom: float
    is_object: bool = False
    brackets: str = ""
    """The one or two brackets that it draws, if that is what it is."""


@dataclass
class Grid:
    """`rules` are the borders along the top of each row, and `walls` the upright ones in each row."""

    cells: list[Cell] = field(default_factory=list)
    rules: defaultdict[int, list[Span]] = field(default_factory=lambda: defaultdict(list))
    walls: defaultdict[int, list[float]] = field(default_factory=lambda: defaultdict(list))
    strokes: list[Stroke] = field(default_factory=list)
    figures: list[Figure] = field(default_factory=list)

    def tidy(self) -> None:
        """Join the borders of neighbouring cells, and put them in order."""
        for row, spans in self.rules.items():
            self.rules[row] = merged(spans)
        for row, walls in self.walls.items():
            self.walls[row] = sorted(set(walls))

    def has_wall(self, row: int, left: float, right: float) -> bool:
        """Whether an upright border stands in a row between two positions, or at one of them."""
        walls = self.walls.get(row, [])
        return bisect_left(walls, left - NEAR) < bisect_right(walls, right + NEAR)

    def rule_over(self, row: int, position: float) -> Span | None:
        """The border along the top of a row that passes a position."""
        spans = self.rules.get(row, [])
        index = bisect_right(spans, position, key=lambda span: span.left) - 1
        return spans[index] if index >= 0 and position <= spans[index].right else None


def merged(spans: Iterable[Span]) -> list[Span]:
    """Spans in order, with those that touch made one."""
    result: list[Span] = []
    for span in sorted(spans):
        if result and span.left <= result[-1].right + NEAR:
            result[-1] = Span(result[-1].left, max(span.right, result[-1].right))
        else:
            result.append(span)
    return result


class Rows:
    """Cells by row and from left to right. A merged cell is in each of its rows."""

    def __init__(self, cells: Iterable[Cell]) -> None:
        self._rows: defaultdict[int, list[Cell]] = defaultdict(list)
        for cell in sorted(cells, key=_middle):
            for row in range(cell.top, cell.bottom + 1):
                self._rows[row].append(cell)

    def __getitem__(self, row: int) -> list[Cell]:
        return self._rows.get(row, [])

    def numbers(self) -> list[int]:
        """The rows that hold anything, in order."""
        return sorted(row for row, cells in self._rows.items() if cells)

    def within(self, row: int, span: Span) -> list[Cell]:
        """The cells of a row whose text stands within a span."""
        cells = self[row]
        return cells[bisect_left(cells, span.left, key=_middle) : bisect_right(cells, span.right, key=_middle)]

    def before(self, row: int, position: float) -> Cell | None:
        """The nearest cell of a row to the left of a position."""
        index = bisect_left(self[row], position, key=_middle)
        return self[row][index - 1] if index else None

    def after(self, row: int, position: float) -> Cell | None:
        """The nearest cell of a row to the right of a position."""
        index = bisect_right(self[row], position, key=_middle)
        return self[row][index] if index < len(self[row]) else None

    def replace(self, old: Iterable[Cell], new: Cell | None = None) -> None:
        """Take cells out, and put in the one that was made of them."""
        for cell in old:
            for row in range(cell.top, cell.bottom + 1):
                cells = self._rows[row]
                del cells[cells.index(cell, bisect_left(cells, cell.middle, key=_middle))]
        if new:
            for row in range(new.top, new.bottom + 1):
                self._rows[row].insert(bisect_right(self._rows[row], new.middle, key=_middle), new)


def _middle(cell: Cell) -> float:
    return cell.middle
