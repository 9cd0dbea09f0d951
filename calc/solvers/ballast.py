"""The least ballast that gives a floating caisson its metacentric height."""

import math
from typing import NamedTuple

from ..record.steps import Solved


class Hull(NamedTuple):
    """The empty caisson. Heights run from its base, and its sides are upright above the footings."""

    weight: float
    gravity_height: float
    height: float
    slab: float
    # Of the outside of the walls, and of all the cells together.
    outer_area: float
    cell_area: float
    footing_volume: float
    footing_thickness: float
    # The second moments of the waterplane, and those of the free surfaces of liquid ballast, about each axis.
    waterplane: list[float]
    free_surfaces: list[float]


def least_ballast(hull: Hull, γ_w: float, γ_a: float, stability_ratio: float) -> Solved:
    """Find the least depth of ballast at which GM is that share of the draught. There is none if it sinks first."""
    r = stability_ratio
    A = hull.outer_area
    V_0 = hull.weight / γ_w
    d_0 = (V_0 - hull.footing_volume) / A
    buoyancy_moment = (A * d_0**2 + hull.footing_volume * hull.footing_thickness) / 2
    needed = V_0 * (hull.gravity_height + r * d_0) - buoyancy_moment
    if d_0 > hull.height:
        return Solved({}, {})
    if min(hull.waterplane) >= needed:
        return Solved({"required_ballast_depth": 0.0}, {"residual": 0.0})

    pairs = zip(hull.waterplane, hull.free_surfaces, strict=True)
    shortfall = needed - min(whole - γ_a / γ_w * free for whole, free in pairs)
    # A depth t of ballast adds q t to the draught, and (linear + square t) t to the volume times (GM − r d).
    q = γ_a * hull.cell_area / (γ_w * A)
    linear = q * (A * (d_0 - hull.slab) - r * (V_0 + A * d_0))
    square = q * A * (q * (1 - 2 * r) - 1) / 2
    discriminant = linear**2 + 4 * square * shortfall
    if discriminant < 0 or linear + math.sqrt(discriminant) <= 0:
        return Solved({}, {})
    depth = 2 * shortfall / (linear + math.sqrt(discriminant))
    if depth > hull.height - hull.slab or d_0 + q * depth > hull.height:
        return Solved({}, {})
    residual = abs((linear + square * depth) * depth / shortfall - 1)
    return Solved({"required_ballast_depth": depth}, {"residual": residual})
