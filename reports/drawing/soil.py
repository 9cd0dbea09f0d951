"""Layers of ground, in section."""

from collections.abc import Sequence
from itertools import pairwise

from ..typeset.boxes import Point
from . import signs
from .canvas import Canvas, Lettering
from .pens import THIN

# The least height of a row in a table of layers, in millimetres.
ROW = 4.2
# Neighbours differ in tint too, since they may be of one soil, or of none that is known.
_TINTS = (0.95, 0.86)
_TINTS_UNDER_HATCHING = (1.0, 0.94)


def fill_layer(canvas: Canvas, outline: Sequence[Point], number: int, soil: str) -> None:
    """Tint the layer that comes `number`th, and hatch it if its soil is known."""
    canvas.tint(*outline, fill=(_TINTS_UNDER_HATCHING if soil else _TINTS)[number % 2])
    canvas.hatch(outline, soil)


def soil_column(
    canvas: Canvas,
    left: float,
    right: float,
    boundaries: Sequence[float],
    names: Sequence[Lettering],
    soils: Sequence[str] = (),
) -> None:
    """Draw layers, named on their left. `boundaries` are the heights of the surface and of each layer's bottom."""
    for number, ((top, bottom), name) in enumerate(zip(pairwise(boundaries), names, strict=True)):
        outline = (left, top), (right, top), (right, bottom), (left, bottom)
        fill_layer(canvas, outline, number, soils[number] if soils else "")
        canvas.line((left, bottom), (right, bottom), weight=THIN)
        canvas.label(name, (left, (top + bottom) / 2), "w", optional=len(names) > 8)
    signs.ground(canvas, left, right, boundaries[0])


def row_rules(edges: Sequence[float], floor: float) -> list[float]:
    """The rules of a table beside layers with these edges. Thin ones get a whole row, if all fit above `floor`."""
    if ROW * (len(edges) - 1) > edges[0] - floor:
        return list(edges)
    rules = [edges[0]]
    for edge in edges[1:]:
        rules.append(min(edge, rules[-1] - ROW))
    return [max(rule, floor + ROW * (len(rules) - 1 - n)) for n, rule in enumerate(rules)]
