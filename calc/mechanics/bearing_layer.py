"""Whether the layer under a pile's tip can bear as if it were the only one. The limits are this project's own."""

from collections.abc import Sequence
from typing import NamedTuple

from ..kit import Ref, Sheet
from .soil_inputs import ON_BOUNDARY

# The tip needs its layer over these multiples of its width, below it and above it.
MIN_WIDTHS_BELOW = 3
MIN_WIDTHS_ABOVE = 1
# A layer is weak if a tip in it would bear less than this share of what the tip is taken to bear.
WEAK_SHARE = 0.5
# A friction pile hardly depends on its tip. It may lose this share of its whole capacity without a doubt.
MAX_LOSS = 0.05


class BearingLayer(NamedTuple):
    """The depth of a layer's top, and the force in SI that the pile's tip would bear in it."""

    top: Ref
    tip_capacity: float


class PileTip(NamedTuple):
    """A pile's tip. Its `layer` counts from 0, and its `width` is in metres."""

    layer: int
    depth: Ref
    width: float
    capacity: Ref


def doubt_weak_neighbours(sheet: Sheet, tip: PileTip, layers: Sequence[BearingLayer], pile_capacity: Ref) -> None:
    """Doubt a tip that stands just above a weak layer, or has barely left one."""
    # An adopted capacity may exceed the formula's, which must not make every layer look weak.
    borne = min(tip.capacity.value, layers[tip.layer].tip_capacity)

    def is_weak(layer: BearingLayer) -> bool:
        loss = borne - layer.tip_capacity
        return layer.tip_capacity < WEAK_SHARE * borne and loss > MAX_LOSS * pile_capacity.value

    deepest = tip.depth.value + MIN_WIDTHS_BELOW * tip.width - ON_BOUNDARY
    for layer in layers[tip.layer + 1 :]:
        if layer.top.value < deepest and is_weak(layer):
            sheet.doubt("weak_layer_below", tip.capacity, tip=tip.depth, top=layer.top)
            break

    shallowest = tip.depth.value - MIN_WIDTHS_ABOVE * tip.width + ON_BOUNDARY
    for n in reversed(range(tip.layer)):
        bottom = layers[n + 1].top
        if bottom.value > shallowest and is_weak(layers[n]):
            sheet.doubt("shallow_tip", tip.capacity, tip=tip.depth, bottom=bottom)
            break
