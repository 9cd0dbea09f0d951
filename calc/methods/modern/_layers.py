"""Layers of ground, listed downward from the surface."""

from collections.abc import Mapping
from itertools import accumulate

from ...kit import Expr, Ref, Sheet, lift, number, ranges
from ...mechanics.soil_inputs import ON_BOUNDARY
from ._shared import Named


class Layer(Named):
    thickness = number("t", "m", usual=ranges.LAYER_THICKNESS)


def layer_at(layers: Mapping[int, Layer], depth: Ref) -> int | None:
    """On a boundary, the upper layer; None below the last."""
    # Every thickness is read, so that the ground below a tip is not warned of as unused.
    bottoms = list(accumulate(layer.thickness.value for layer in layers.values()))
    return next((i for i, bottom in zip(layers, bottoms, strict=True) if depth.value <= bottom + ON_BOUNDARY), None)


def record_tops(sheet: Sheet, layers: Mapping[int, Layer]) -> dict[int, Ref]:
    tops: dict[int, Ref] = {}
    for i in layers:
        tops[i] = sheet.step("layer_top", "z_t", tops[i - 1] + layers[i - 1].thickness if tops else 0, "m", i=i)
    return tops


def record_lengths(sheet: Sheet, layers: Mapping[int, Layer], tops: Mapping[int, Ref], depth: Ref) -> dict[int, Ref]:
    """How much of each layer lies above a depth."""
    last = layer_at(layers, depth) or len(layers)

    def length(i: int) -> Expr:
        return layers[i].thickness if i < last else depth - tops[i] if i == last else lift(0)

    return {i: sheet.step("layer_length", "l", length(i), "m", i=i) for i in layers}
