"""Where the parts of a drawn shape lie among the cells, through any groups that hold it."""

from itertools import pairwise
from typing import NamedTuple

from .sheets import Point

MAX_VERTICES = 12


_MIRRORED = str.maketrans("(){}", ")(}{")


class Frame(NamedTuple):
    """A shape's box. Where the shape is flipped, its start lies beyond its end."""

    start: Point
    end: Point

    def at(self, across: float, down: float) -> Point:
        """The point at shares of the box's width and height."""
        column = self.start.column + across * (self.end.column - self.start.column)
        return Point(column, self.start.row + down * (self.end.row - self.start.row))

    def flipped(self, is_across: bool, is_down: bool) -> "Frame":
        """The box of a shape that is mirrored."""
        return Frame(self.at(float(is_across), float(is_down)), self.at(float(not is_across), float(not is_down)))

    def corners(self) -> tuple[Point, Point]:
        """The top left and bottom right corners. Neither lies before the first cell."""
        left, right = sorted(max(point.column, 0.0) for point in self)
        top, bottom = sorted(max(point.row, 0.0) for point in self)
        return Point(left, top), Point(right, bottom)

    def brackets(self, upright: str) -> str:
        """What a shape of brackets shows in this box."""
        return upright.translate(_MIRRORED) if len(upright) == 1 and self.start.column > self.end.column else upright

    def lines(self, vertices: list[tuple[float, float]]) -> tuple[tuple[Point, Point], ...]:
        """The lines through vertices that are given as shares of the box."""
        return tuple(pairwise(self.at(*vertex) for vertex in vertices))


def share(position: float, start: float, length: float) -> float:
    """How far along a length a position lies."""
    return (position - start) / length if length else 0.0
