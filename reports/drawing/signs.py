"""The conventional signs of structural drawing."""

import math
from itertools import pairwise

from ..typeset.boxes import Point
from .canvas import MEDIUM, THIN, WHITE, Canvas, Words, towards


def wall(canvas: Canvas, start: Point, end: Point, weight: float = MEDIUM) -> None:
    """A fixed edge or the ground, hatched on the right of the way from `start` to `end`."""
    canvas.line(start, end, weight=weight)
    length = math.dist(start, end)
    count = max(2, round(length / 1.5))
    for n in range(1, count + 1):
        along = length * n / count
        canvas.line(towards(start, end, along), towards(start, end, along - 1.3, -1.3), weight=THIN)


def ground(canvas: Canvas, left: float, right: float, y: float) -> None:
    wall(canvas, (left, y), (right, y))


def clamp(canvas: Canvas, at: Point, half_width: float = 2.5) -> None:
    """The fixed foot of a column."""
    wall(canvas, (at[0] - half_width, at[1]), (at[0] + half_width, at[1]), weight=1.0)


def water(canvas: Canvas, left: float, right: float, y: float, mark_at: float, words: Words | None = None) -> None:
    canvas.line((left, y), (right, y), weight=THIN)
    canvas.shape((mark_at, y), (mark_at - 1.2, y + 2), (mark_at + 1.2, y + 2), fill=WHITE, weight=THIN)
    for n in (1, 2):
        canvas.line((mark_at - 2.4 + 0.8 * n, y - 0.7 * n), (mark_at + 2.4 - 0.8 * n, y - 0.7 * n), weight=THIN)
    if words is not None:
        canvas.label(words, (mark_at, y + 2), "n")


def spring(canvas: Canvas, start: Point, end: Point, width: float = 1.6, turns: int = 4) -> None:
    length = math.dist(start, end)
    lead, pitch = 0.2 * length, 0.6 * length / (2 * turns)
    zigzag = [towards(start, end, lead + pitch * (n + 0.5), width * (-1) ** n) for n in range(2 * turns)]
    canvas.line(start, towards(start, end, lead), *zigzag, towards(start, end, length - lead), end)


def hinge(canvas: Canvas, at: Point) -> None:
    canvas.circle(at, 0.8, WHITE)


# One side of a hull in plan, as shares of its length and breadth.
_SIDE = [
    *((-0.38 - 0.12 * math.cos(n * math.pi / 16), 0.5 * math.sin(n * math.pi / 16)) for n in range(9)),
    *((0.25 + 0.25 * n / 10, 0.5 * (1 - (n / 10) ** 2.4)) for n in range(11)),
]


def ship_plan(centre: Point, length: float, breadth: float, angle: float = 0) -> list[Point]:
    """The outline of a hull, its bow to the right, turned by `angle` in radians."""
    outline = [*_SIDE, *((x, -y) for x, y in reversed(_SIDE[1:-1]))]
    ahead = (centre[0] + math.cos(angle), centre[1] + math.sin(angle))
    return [towards(centre, ahead, x * length, y * breadth) for x, y in outline]


def half_breadth(at: float) -> float:
    """Of that outline, at a share of the length ahead of its centre."""
    (x0, y0), (x1, y1) = next(pair for pair in pairwise(_SIDE) if pair[1][0] >= min(at, 0.5))
    return y0 + (y1 - y0) * (at - x0) / (x1 - x0)


def hull_section(left: float, right: float, keel: float, deck: float) -> list[Point]:
    radius = min(right - left, deck - keel) * 0.18
    turn = [(radius * (1 - math.cos(n * math.pi / 12)), radius * (1 - math.sin(n * math.pi / 12))) for n in range(7)]
    port = [(left + x, keel + y) for x, y in turn]
    return [(left, deck), *port, *((right - x, keel + y) for x, y in reversed(turn)), (right, deck)]


def scale_to_fit(width: float, height: float, room_x: float, room_y: float) -> float:
    """Millimetres on the page for each unit of the thing drawn."""
    return min(room_x / (width or 1e-12), room_y / (height or 1e-12))
