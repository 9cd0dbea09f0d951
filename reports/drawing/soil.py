"""Layers of ground, and diagrams of a quantity down their depth."""

from collections.abc import Sequence
from itertools import pairwise

from ..typeset.boxes import Point
from . import signs
from .canvas import LIGHT, MEDIUM, THIN, WHITE, Canvas, Lettering

_TINTS = (0.95, 0.86)


def soil_column(
    canvas: Canvas, left: float, right: float, boundaries: Sequence[float], names: Sequence[Lettering]
) -> None:
    """`boundaries` are the heights of the surface and of each layer's bottom. A name stands left of its layer."""
    for number, ((top, bottom), name) in enumerate(zip(pairwise(boundaries), names, strict=True)):
        canvas.tint((left, top), (right, top), (right, bottom), (left, bottom), fill=_TINTS[number % 2])
        canvas.line((left, bottom), (right, bottom), weight=THIN)
        canvas.label(name, (left, (top + bottom) / 2), "w", optional=len(names) > 8)
    signs.ground(canvas, left, right, boundaries[0])


class Profile:
    """A quantity drawn sideways from a vertical axis, filling the band from `left` to `right`."""

    def __init__(
        self,
        canvas: Canvas,
        left: float,
        right: float,
        title: Lettering,
        heights: Sequence[float],
        values: Sequence[float],
    ) -> None:
        low, high = min(0.0, *values), max(0.0, *values)
        self.canvas, self.scale = canvas, (right - left) / (high - low or 1)
        self.axis = left - low * self.scale if high > low else (left + right) / 2
        curve = [self.at(height, value) for height, value in zip(heights, values, strict=True)]
        canvas.tint((self.axis, heights[0]), *curve, (self.axis, heights[-1]), fill=LIGHT)
        canvas.line((self.axis, heights[0]), (self.axis, heights[-1]), weight=THIN)
        canvas.line(*curve, weight=MEDIUM)
        canvas.label(title, ((left + right) / 2, max(heights) + 5), "n")

    def at(self, height: float, value: float) -> Point:
        return self.axis + value * self.scale, height

    def mark(self, height: float, value: float, words: Lettering) -> None:
        """Label a peak, or another value of note."""
        self.canvas.dot(self.at(height, value), words, "e ne se" if value >= 0 else "w nw sw", WHITE)
