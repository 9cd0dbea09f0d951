"""Whether polygons are simple, and whether they overlap."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise

Vertex = tuple[float, float]
Outline = Sequence[Vertex]
Edge = tuple[Vertex, Vertex]

# A vertex typed to the millimetre misses a sloping edge by less than this, in metres.
_SLIVER = 0.002
_TOUCHING = 1e-9


def edges(outline: Outline) -> list[Edge]:
    """Return the edges of an outline. A vertex that repeats the one before it makes no edge."""
    return [edge for edge in pairwise([*outline, outline[0]]) if math.dist(*edge) > _TOUCHING]


def signed_area(outline: Outline) -> float:
    """Return the area, which is positive if the outline runs anticlockwise."""
    return sum(_turn(outline[0], *edge) for edge in edges(outline)) / 2


def is_simple(outline: Outline) -> bool:
    """Whether it encloses an area, and no edge meets another but its two neighbours."""
    sides = edges(outline)
    pairs = combinations(enumerate(sides), 2)
    apart = ((first, second) for (m, first), (n, second) in pairs if 1 < n - m < len(sides) - 1)
    return abs(signed_area(outline)) > _TOUCHING and not any(_meet(*pair) for pair in apart)


def spans(outline: Outline, x: float) -> list[tuple[Edge, Edge]]:
    """Return the lower and upper edge of each stretch of a vertical line that lies inside. `x` is at no vertex."""
    cut = [edge for edge in pairwise([*outline, outline[0]]) if (edge[0][0] < x) != (edge[1][0] < x)]
    cut.sort(key=lambda edge: height_at(edge, x))
    return list(zip(cut[::2], cut[1::2], strict=True))


def height_at(edge: Edge, x: float) -> float:
    """Return the height of the line through an edge, which must not be vertical."""
    (x0, y0), (x1, y1) = edge
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def overlap(first: Outline, second: Outline) -> bool:
    """Whether they share more than a sliver along their border."""
    (low, high) = _bounds(first)
    (other_low, other_high) = _bounds(second)
    if any(min(high[axis], other_high[axis]) <= max(low[axis], other_low[axis]) for axis in (0, 1)):
        return False
    allowed = _SLIVER * min(math.dist(low, high), math.dist(other_low, other_high)) / 2
    shared = 0.0
    for area in _shared_strips(first, second):
        shared += area
        if shared > allowed:
            return True
    return False


def _bounds(outline: Outline) -> tuple[Vertex, Vertex]:
    xs, ys = zip(*outline, strict=True)
    return (min(xs), min(ys)), (max(xs), max(ys))


def _shared_strips(first: Outline, second: Outline) -> Iterator[float]:
    """Yield the shared area strip by strip.

    Between vertices and crossings the shared height is linear, so its middle value gives the area.
    """
    others = edges(second)
    crossings = (crossing(edge, other) for edge in edges(first) for other in others)
    cuts = {x for x, _ in (*first, *second)} | {x for x in crossings if x is not None}
    for left, right in pairwise(sorted(cuts)):
        x = (left + right) / 2
        mine, theirs = ([[height_at(edge, x) for edge in span] for span in spans(one, x)] for one in (first, second))
        yield (right - left) * sum(max(0, min(a[1], b[1]) - max(a[0], b[0])) for a in mine for b in theirs)


def _turn(a: Vertex, b: Vertex, c: Vertex) -> float:
    """Return twice the signed area of the triangle, which is positive if it runs anticlockwise."""
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def crossing(edge: Edge, other: Edge) -> float | None:
    """Return the x at which two edges pass through each other, if they do."""
    before, after = (_turn(*other, end) for end in edge)
    if before * after >= 0 or _turn(*edge, other[0]) * _turn(*edge, other[1]) >= 0:
        return None
    return edge[0][0] + (edge[1][0] - edge[0][0]) * before / (before - after)


def _meet(edge: Edge, other: Edge) -> bool:
    def touches(point: Vertex, side: Edge) -> bool:
        is_in_line = abs(_turn(*side, point)) <= _TOUCHING * math.dist(*side)
        return is_in_line and max(math.dist(point, end) for end in side) <= math.dist(*side)

    ends = [*((end, other) for end in edge), *((end, edge) for end in other)]
    return any(touches(*pair) for pair in ends) or crossing(edge, other) is not None
