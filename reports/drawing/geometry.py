"""Points and directions on the page."""

import math

from ..typeset.boxes import Point

_COMPASS = ("e", "ne", "n", "nw", "w", "sw", "s", "se")


def towards(start: Point, end: Point, along: float, aside: float = 0) -> Point:
    """The point `along` the way from `start` to `end`, and `aside` to its left."""
    length = math.dist(start, end) or 1
    ux, uy = (end[0] - start[0]) / length, (end[1] - start[1]) / length
    return start[0] + ux * along - uy * aside, start[1] + uy * along + ux * aside


def midpoint(start: Point, end: Point) -> Point:
    """The point halfway between two others."""
    return (start[0] + end[0]) / 2, (start[1] + end[1]) / 2


def arc(centre: Point, radius: float, start: float = 0, end: float = 360) -> list[Point]:
    """Points of an arc between two angles in degrees."""
    count = max(6, round(abs(end - start) / (6 if radius > 2 else 20)))
    angles = (math.radians(start + (end - start) * n / count) for n in range(count + 1))
    return [(centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)) for angle in angles]


def shifted(point: Point, way: Point, distance: float) -> Point:
    """A point moved by `distance` times the vector `way`."""
    return point[0] + way[0] * distance, point[1] + way[1] * distance


def sides_facing(way: Point) -> str:
    """The compass point nearest to a direction, and then its neighbours."""
    nearest = round(math.atan2(way[1], way[0]) / (math.pi / 4))
    return " ".join(_COMPASS[(nearest + turn) % 8] for turn in (0, 1, -1))


def scale_to_fit(width: float, height: float, room_x: float, room_y: float) -> float:
    """Millimetres on the page for each unit of the thing drawn."""
    return min(room_x / (width or 1e-12), room_y / (height or 1e-12))
