"""Finds each label of a drawing a place where it covers nothing."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..typeset.boxes import MM, Box, Point

DIRECTIONS = {
    "n": (0, 1),
    "s": (0, -1),
    "e": (1, 0),
    "w": (-1, 0),
    "ne": (1, 1),
    "nw": (-1, 1),
    "se": (1, -1),
    "sw": (-1, -1),
    "c": (0, 0),
}
_GAP = 0.9
# Further away than the first distance, a label gets a leader line.
_DISTANCES = (_GAP, 4.0, 8.0, 13.0, 19.0, 26.0)

Segment = tuple[Point, Point]


class Frame(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    def overlaps(self, other: "Frame", margin: float = 0.5) -> bool:
        apart_x = self.left > other.right + 2 * margin or other.left > self.right + 2 * margin
        return not (apart_x or self.bottom > other.top + margin or other.bottom > self.top + margin)

    def is_cut_by(self, segment: Segment) -> bool:
        (x0, y0), (x1, y1) = segment
        left, bottom, right, top = self
        # Written out, since nearly all the time of placing labels is spent on segments that are far away.
        if (left > x0 + 0.3 and left > x1 + 0.3) or (x0 > right + 0.3 and x1 > right + 0.3):
            return False
        if (bottom > y0 + 0.15 and bottom > y1 + 0.15) or (y0 > top + 0.15 and y1 > top + 0.15):
            return False
        sides = [
            (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0)
            for x in (self.left, self.right)
            for y in (self.bottom, self.top)
        ]
        return min(sides) <= 0 <= max(sides)

    def nearest(self, point: Point) -> Point:
        return min(max(point[0], self.left), self.right), min(max(point[1], self.bottom), self.top)


@dataclass(frozen=True)
class Label:
    """`sides` are the compass points to try first. An `optional` label is left out rather than moved elsewhere."""

    box: Box
    at: Point
    sides: Sequence[str]
    optional: bool = False
    clear: float = 0

    def frame(self, side: str, distance: float) -> Frame:
        (x, y), (dx, dy) = self.at, DIRECTIONS[side]
        width, height = self.box.width / MM, self.box.height / MM
        distance = (distance + self.clear) / (math.hypot(dx, dy) or 1)
        left, bottom = x + dx * distance + (dx - 1) * width / 2, y + dy * distance + (dy - 1) * height / 2
        return Frame(left, bottom, left + width, bottom + height)

    def candidates(self) -> Iterator[tuple[float, Frame, bool]]:
        """Each place with its cost, cheapest first, and whether it needs a leader."""
        others = [] if self.optional else [side for side in DIRECTIONS if side not in (*self.sides, "c")]
        for step, distance in enumerate(_DISTANCES[:1] if self.optional else _DISTANCES):
            for rank, side in enumerate([*self.sides, *others]):
                yield step * 2 + rank * 0.1 + (side in others) * 1.5, self.frame(side, distance), step > 0


def place(labels: Sequence[Label], segments: Sequence[Segment]) -> Iterator[tuple[Label, Frame, Segment | None]]:
    taken: list[Frame] = []
    lines = list(segments)
    for label in sorted(labels, key=lambda label: label.optional):
        best: tuple[float, Frame, Segment | None] | None = None
        for cost, frame, is_far in sorted(label.candidates()):
            if best and cost >= best[0]:
                break
            leader = (label.at, frame.nearest(label.at)) if is_far else None
            cost += 1000 * any(frame.overlaps(other) for other in taken) + 20 * any(map(frame.is_cut_by, lines))
            cost += 10 * bool(leader and any(other.is_cut_by(leader) for other in taken))
            if not best or cost < best[0]:
                best = cost, frame, leader
        assert best is not None
        if best[0] < (20 if label.optional else math.inf):
            taken.append(best[1])
            lines += [best[2]] if best[2] else []
            yield label, best[1], best[2]
