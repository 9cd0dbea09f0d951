"""Layers of ground, listed downward from the surface."""

from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise

from ...kit import Expr, Field, Ref, Sheet, lift, number, ranges, sometimes
from ...mechanics.soil_inputs import ON_BOUNDARY
from ...mechanics.strata import Bed, Layer


def layer_thickness() -> Field[Ref]:
    """Declare a layer's thickness. Its symbol is not h, which in a pier is the free length."""
    return sometimes(number("H", "m", usual=ranges.LAYER_THICKNESS))


def bed_at(beds: Sequence[Bed[Layer]], depth: Ref) -> Bed[Layer]:
    """Return the layer at a depth: the upper one on a boundary, and the last one below them all."""
    bottoms = accumulate(bed.thickness.value for bed in beds)
    holding = (bed for bed, bottom in zip(beds, bottoms, strict=True) if depth.value <= bottom + ON_BOUNDARY)
    return next(holding, beds[-1])


def record_tops(sheet: Sheet, beds: Sequence[Bed[Layer]]) -> dict[int, Ref]:
    """Record the depth of each layer's top."""
    first = beds[0].i
    tops = {first: sheet.step("layer_top", "z_0", 0, "m", i=first)}
    for above, bed in pairwise(beds):
        tops[bed.i] = sheet.step("layer_top", "z_0", tops[above.i] + above.thickness, "m", i=bed.i)
    return tops


def record_lengths(sheet: Sheet, beds: Sequence[Bed[Layer]], tops: Mapping[int, Ref], depth: Ref) -> dict[int, Ref]:
    """Record how much of each layer lies above a depth."""
    last = bed_at(beds, depth).i

    def length(bed: Bed[Layer]) -> Expr:
        if bed.i < last:
            return bed.thickness
        if bed.i == last:
            return depth - tops[bed.i]
        return lift(0)

    return {bed.i: sheet.step("layer_length", "l", length(bed), "m", i=bed.i) for bed in beds}
