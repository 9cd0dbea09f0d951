"""A drawing: lines, arrows, dimensions and labels. It takes the size of what is drawn on it."""

import math
from collections.abc import Sequence
from itertools import pairwise

from ..typeset.boxes import MM, Box, Path, Point
from ..typeset.layout import Typesetter
from ..typeset.tree import Math, row
from .geometry import arc, midpoint, towards
from .labels import Frame, Label, Segment, place

THIN, MEDIUM, THICK = 0.3, 0.6, 1.1
DASHED, CHAIN, DOTTED = (3.0, 2.2), (8.0, 2.0, 0.5, 2.0), (0.6, 1.2)
WHITE, LIGHT, GREY, BLACK = 1.0, 0.9, 0.72, 0.0
LABEL_SIZE = 8.5
_HEAD = 2.2

Lettering = Math | str


class Canvas:
    def __init__(self, typesetter: Typesetter) -> None:
        self._typesetter = typesetter
        self._paths: list[Path] = []
        self._labels: list[Label] = []
        self._obstacles: list[Segment] = []

    def line(self, *points: Point, weight: float = MEDIUM, dashes: Sequence[float] = ()) -> None:
        self._paths.append(Path(points, weight, dashes=dashes))
        self._obstacles += pairwise(points)

    def trace(self, points: Sequence[Point], weight: float = THIN, dashes: Sequence[float] = ()) -> None:
        """A dense curve. Labels do not avoid it, since testing each of its segments would slow the build."""
        self._paths.append(Path(points, weight, dashes=dashes))

    def shape(
        self, *points: Point, fill: float | None = None, weight: float = MEDIUM, dashes: Sequence[float] = ()
    ) -> None:
        self._paths.append(Path(points, weight, fill, True, dashes))
        if weight:
            self._obstacles += pairwise([*points, points[0]])

    def tint(self, *points: Point, fill: float = LIGHT) -> None:
        """An area under all else that is drawn."""
        self._paths.insert(0, Path(points, 0, fill, True))

    def rectangle(self, corner: Point, opposite: Point, fill: float | None = None, weight: float = MEDIUM) -> None:
        self.shape(corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1]), fill=fill, weight=weight)

    def circle(self, centre: Point, radius: float, fill: float | None = None, weight: float = MEDIUM) -> None:
        self.shape(*arc(centre, radius), fill=fill, weight=weight)

    def dot(self, at: Point, words: Lettering | None = None, sides: str = "ne", fill: float = BLACK) -> None:
        self.circle(at, 0.6, fill)
        if words is not None:
            self.label(words, at, sides, clear=0.7)

    def label(self, words: Lettering, at: Point, sides: str = "n", *, optional: bool = False, clear: float = 0) -> None:
        """`sides` are compass points such as `"ne e"`, or `c`. `clear` is the radius of a mark at that point."""
        box = self._typesetter.box(row(words), LABEL_SIZE, inline=True)
        padded = Box(0, 0.72 * LABEL_SIZE, 0.22 * LABEL_SIZE).append(box)
        self._labels.append(Label(padded, at, sides.split(), optional, clear))

    def arrow(
        self, tail: Point, tip: Point, words: Lettering | None = None, sides: str = "n", *, optional: bool = False
    ) -> None:
        """A force or a motion, labelled at its tail."""
        if math.dist(tail, tip) > 0.2:
            length = min(_HEAD, math.dist(tail, tip))
            self.line(tail, towards(tip, tail, length * 0.8), weight=0.8)
            self._head(tip, tail, length, 0.32)
        if words is not None:
            self.label(words, tail, sides, optional=optional)

    def force(self, tail: Point, tip: Point, value: float) -> None:
        """An arrow that points the other way if its value is negative."""
        self.arrow(tail if value >= 0 else tip, tip if value >= 0 else tail)

    def _head(self, tip: Point, tail: Point, length: float, spread: float) -> None:
        wings = (towards(tip, tail, length, side * spread * length) for side in (1, -1))
        self.shape(tip, *wings, fill=BLACK, weight=0.1)

    def dimension(self, start: Point, end: Point, offset: float, words: Lettering, *, optional: bool = False) -> None:
        """A dimension line `offset` to the left of the way from `start` to `end`, its figure on the outer side."""
        span = math.dist(start, end)
        if span < 1e-6:
            return
        first, second = towards(start, end, 0, offset), towards(start, end, span, offset)
        outward = math.copysign(1, offset)
        for along in (0, span):
            near = outward * 0.8 if abs(offset) > 1 else -outward
            self.line(towards(start, end, along, near), towards(start, end, along, offset + outward), weight=THIN)
        self.line(first, second, weight=THIN)
        for tip, tail in ((first, second), (second, first)):
            self._head(tip, tail, min(1.7, span / 2.5), 0.2)
        middle = midpoint(first, second)
        dx, dy = (a - b for a, b in zip(towards(first, second, span / 2, outward), middle, strict=True))
        sides = ("e w" if dx > 0 else "w e") if abs(dx) > abs(dy) else ("n s" if dy > 0 else "s n")
        self.label(words, middle, sides, optional=optional)

    def finish(self) -> tuple[Box, list[Frame]]:
        """The drawing in points, and where its labels stand in millimetres."""
        placed = list(place(self._labels, self._obstacles))
        paths = self._paths + [Path(leader, THIN) for _, _, leader in placed if leader]
        frames = [frame for _, frame, _ in placed]
        points = [point for path in paths for point in path.points]
        points += [corner for frame in frames for corner in (frame[:2], frame[2:])]
        left, bottom = (min(point[axis] for point in points) - 0.5 for axis in (0, 1))
        right, top = (max(point[axis] for point in points) + 0.5 for axis in (0, 1))
        box = Box((right - left) * MM, (top - bottom) * MM)
        for path in paths:
            scaled = [((x - left) * MM, (y - bottom) * MM) for x, y in path.points]
            box.children.append((0, 0, Path(scaled, path.weight, path.fill, path.closed, path.dashes)))
        for label, frame, _ in placed:
            box.children.append(((frame.left - left) * MM, (frame.bottom - bottom) * MM + label.box.descent, label.box))
        return box, frames
