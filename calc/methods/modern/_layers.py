"""Layers of ground, listed downward from the surface."""

from collections.abc import Mapping
from itertools import accumulate

from ...kit import Expr, Ref, Sheet, lift, number, ranges
from ...mechanics.soil_inputs import ON_BOUNDARY
from ._shared import Named


class Layer(Named):
    thickness = number("h", "m", usual=ranges.LAYER_THICKNESS)


def layer_at(layers: Mapping[int, Layer], depth: Ref) -> int | None:
    """Return the number of the layer at a depth: the upper one on a boundary, and None below the last."""
    # Every thickness is read, so that the ground below a tip is not warned of as unused.
    bottoms = list(accumulate(layer.thickness.value for layer in layers.values()))
    return next((i for i, bottom in zip(layers, bottoms, strict=True) if depth.value <= bottom + ON_BOUNDARY), None)


def record_tops(sheet: Sheet, layers: Mapping[int, Layer]) -> dict[int, Ref]:
    """Record the depth of each layer's top."""
    tops: dict[int, Ref] = {}
    for i in layers:
        tops[i] = sheet.step("layer_top", "z_0", tops[i - 1] + layers[i - 1].thickness if tops else 0, "m", i=i)
    return tops


def record_lengths(sheet: Sheet, layers: Mapping[int, Layer], tops: Mapping[int, Ref], depth: Ref) -> dict[int, Ref]:
    """Record how much of each layer lies above a depth."""
    last = layer_at(layers, depth) or len(layers)

    def length(i: int) -> Expr:
        if i < last:
            return layers[i].thickness
        if i == last:
            return depth - tops[i]
        return lift(0)

    return {i: sheet.step("layer_length", "l", length(i), "m", i=i) for i in layers}
