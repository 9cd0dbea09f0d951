"""The depth of each layer, and the weight of the ground above any point of it."""

from dataclasses import dataclass
from itertools import groupby

from ...kit import Expr, Ref, Sheet, lift
from ...mechanics.buoyancy import seems_submerged
from ...mechanics.soil_inputs import ON_BOUNDARY
from ._site import MAX_DEPTH, Given, Layer


@dataclass(frozen=True)
class Band:
    """The layer numbered `i`, between two depths. `stress` is the total overburden on its top."""

    i: int
    layer: Layer
    top: Ref
    bottom: Ref
    stress: Ref

    def stress_at(self, x: Ref, x_w: Ref) -> Expr:
        """Return the total overburden at the depth `x`, where the water table lies at the depth `x_w`."""
        layer = self.layer
        if x_w.value >= x.value - ON_BOUNDARY and layer.has("unit_weight"):
            return self.stress + layer.unit_weight * (x - self.top)
        if x_w.value <= self.top.value + ON_BOUNDARY:
            return self.stress + layer.saturated_unit_weight * (x - self.top)
        return self.stress + layer.unit_weight * (x_w - self.top) + layer.saturated_unit_weight * (x - x_w)


def record_bands(sheet: Sheet, given: Given, x_w: Ref) -> list[Band]:
    """Record the layers that begin within the depth that is assessed, and return them from the top down."""
    bands: list[Band] = []
    depth: Expr = lift(0)
    for bed in given.ground().record(sheet):
        i, layer = bed.i, bed.layer
        layer.read_all()
        above = bands[-1] if bands else None
        if above and above.bottom.value > MAX_DEPTH + ON_BOUNDARY:
            continue
        top = sheet.step("layer_top", "x_u", depth, "m", i=i)
        depth = top + bed.thickness
        bottom = sheet.step("layer_bottom", "x_b", depth, "m", i=i)
        stress = sheet.step("layer_stress", "σ_u", above.stress_at(above.bottom, x_w) if above else 0, "tf/m^2", i=i)
        bands.append(Band(i, layer, top, bottom, stress))
        has_both = layer.has("unit_weight") and layer.has("saturated_unit_weight")
        if has_both and seems_submerged(layer.saturated_unit_weight, layer.unit_weight):
            sheet.doubt("seems_submerged", layer.saturated_unit_weight)
    return bands


def band_at(bands: list[Band], x: Ref) -> Band:
    """Return the layer at a depth: on a boundary the lower one, and at the very bottom the last."""
    return next((band for band in bands if x.value < band.bottom.value - ON_BOUNDARY), bands[-1])


def deposits_of(bands: list[Band], *, is_by_level: bool) -> dict[int, list[Band]]:
    """Return, for the number of each layer, the neighbouring layers that make one deposit with it.

    Layers by level that differ in nothing are one, so that it does not matter where a log happens to part them.
    """
    if not is_by_level:
        return {band.i: [band] for band in bands}
    deposits = [list(run) for _, run in groupby(bands, key=lambda band: band.layer.properties())]
    return {band.i: deposit for deposit in deposits for band in deposit}
