"""The outlines of horizontal layers, as far as the surface and the bodies in them leave any."""

from collections.abc import Sequence
from itertools import pairwise

from ....calc.solvers.layering import sort_into_strips
from ....calc.solvers.outlines import height_at
from ...typeset.boxes import Point

# The x of an upright side of a part of a layer, and the levels of its bottom and top there.
_Side = tuple[float, float, float]
# Parts of a layer that share less than this height, in metres, are not joined.
_TOUCHING = 1e-6


def layer_outlines(
    bodies: Sequence[Sequence[Point]], surface: Sequence[Point], bottoms: dict[int, float]
) -> dict[int, list[list[Point]]]:
    """The pieces of each layer, by its number. `bottoms` has the level of each one's bottom."""
    # The bodies are the first materials, so the layers take the numbers after them.
    first = len(bodies)
    strips = sort_into_strips(bodies, surface, [(first + number, level) for number, level in bottoms.items()])
    pieces: dict[int, list[list[_Side]]] = {number: [] for number in bottoms}
    for xs, parts in zip(pairwise(strips.sides), strips.contents, strict=True):
        for part in parts:
            if part.material >= first:
                left, right = ((x, height_at(part.bottom, x), height_at(part.top, x)) for x in xs)
                _join(pieces[part.material - first], left, right)
    return {number: [_outline(sides) for sides in own] for number, own in pieces.items()}


def _join(pieces: list[list[_Side]], left: _Side, right: _Side) -> None:
    for sides in pieces:
        x, bottom, top = sides[-1]
        if x == left[0] and min(top, left[2]) - max(bottom, left[1]) > _TOUCHING:
            sides += [left, right]
            return
    pieces.append([left, right])


def _outline(sides: list[_Side]) -> list[Point]:
    corners = [*((x, bottom) for x, bottom, _ in sides), *((x, top) for x, _, top in reversed(sides))]
    return [corner for corner, following in pairwise([*corners, corners[0]]) if corner != following]
