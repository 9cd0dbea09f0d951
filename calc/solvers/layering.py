"""Sorts polygons, and horizontal layers under a ground line, into vertical strips of trapezoids."""

from bisect import bisect
from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from .outlines import Edge, Outline, Vertex, crossing, edges, height_at, spans

# The ground line runs on level for so many metres beyond everything that is drawn.
REACH = 10_000.0
# A part of a layer that is thinner than this, in metres, is floating-point error.
_THIN = 1e-9


class Trapezoid(NamedTuple):
    """The part of one material in a strip. Polygons are numbered from 0, and the layers follow them."""

    material: int
    bottom: Edge
    top: Edge


class Strips(NamedTuple):
    """The x of the strips' sides, what each strip holds, and every line at which the material may change."""

    sides: list[float]
    contents: list[list[Trapezoid]]
    edges: list[Edge]


def sort_into_strips(
    outlines: Sequence[Outline], surface: Sequence[Vertex], bottoms: Sequence[tuple[int, float]]
) -> Strips:
    """Cut the section wherever a line ends or crosses another. `bottoms` has each layer's material and level.

    A polygon displaces the layers that it overlaps.
    """
    outlines = [outline if _has_extent(outline) else [] for outline in outlines]
    lines = [edge for outline in outlines if outline for edge in edges(outline)]
    xs = [x for outline in outlines for x, _ in outline]
    ground: list[Vertex] = []
    if bottoms:
        xs += [x for x, _ in surface]
        left = min(xs) - REACH
        right = max(xs) + REACH
        ground = [(left, surface[0][1]), *((x, z) for x, z in surface), (right, surface[-1][1])]
        slopes = [edge for edge in pairwise(ground) if edge[0] != edge[1]]
        levels = [((left, level), (right, level)) for _, level in bottoms]
        pairs = [*product(lines, [*slopes, *levels]), *product(slopes, levels)]
        xs += [left, right, *(x for pair in pairs if (x := crossing(*pair)) is not None)]
        lines += slopes + levels
    # Rounded, so that one x typed in two units leaves no empty strip.
    sides: list[float] = np.unique(np.round(xs, 9)).tolist()
    ground_xs = [x for x, _ in ground]
    drawn = [(number, outline) for number, outline in enumerate(outlines) if outline]
    contents = []
    for x in (sum(pair) / 2 for pair in pairwise(sides)):
        bodies = [Trapezoid(number, *span) for number, outline in drawn for span in spans(outline, x)]
        if ground:
            after = bisect(ground_xs, x)
            bodies += list(_layers_at(x, (ground[after - 1], ground[after]), bottoms, bodies))
        contents.append(bodies)
    return Strips(sides, contents, lines)


def _has_extent(outline: Outline) -> bool:
    return all(max(axis) - min(axis) > _THIN for axis in zip(*outline, strict=True))


def _layers_at(
    x: float, surface: Edge, bottoms: Sequence[tuple[int, float]], bodies: Sequence[Trapezoid]
) -> Iterator[Trapezoid]:
    """Yield what the bodies leave of the layers, from the surface down."""
    downward = sorted(bodies, key=lambda body: -height_at(body.top, x))
    top = surface
    for material, level in bottoms:
        bottom = ((0.0, level), (1.0, level))
        for body in downward:
            if height_at(body.top, x) <= level or height_at(body.bottom, x) >= height_at(top, x):
                continue
            if height_at(top, x) - height_at(body.top, x) > _THIN:
                yield Trapezoid(material, body.top, top)
            top = body.bottom
        if height_at(top, x) - level > _THIN:
            yield Trapezoid(material, bottom, top)
            top = bottom


def first_void(strips: Strips, least: float) -> Vertex | None:
    """Return the middle of the most seaward gap under a material that is more than `least` metres high."""
    for pair, contents in zip(pairwise(strips.sides), strips.contents, strict=True):
        x = sum(pair) / 2
        heights = sorted((height_at(part.bottom, x), height_at(part.top, x)) for part in contents)
        for (_, floor), (roof, _) in pairwise(heights):
            if roof - floor > least:
                return x, (floor + roof) / 2
    return None
