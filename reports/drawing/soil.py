"""Layers of ground, in section."""

from collections.abc import Sequence
from itertools import pairwise

from . import signs
from .canvas import Canvas, Lettering
from .pens import THIN

_TINTS = (0.95, 0.86)


def soil_column(
    canvas: Canvas, left: float, right: float, boundaries: Sequence[float], names: Sequence[Lettering]
) -> None:
    """Draw layers, named on their left. `boundaries` are the heights of the surface and of each layer's bottom."""
    for number, ((top, bottom), name) in enumerate(zip(pairwise(boundaries), names, strict=True)):
        canvas.tint((left, top), (right, top), (right, bottom), (left, bottom), fill=_TINTS[number % 2])
        canvas.line((left, bottom), (right, bottom), weight=THIN)
        canvas.label(name, (left, (top + bottom) / 2), "w", optional=len(names) > 8)
    signs.ground(canvas, left, right, boundaries[0])
