"""The weight and the submerged area of one block: a rectangle, or any polygon by the shoelace formulas."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ...kit import Expr, Ref, Sheet, holds, minimum
from ...mechanics.polygons import cross_products, polygon_area, polygon_centroid
from ...solvers.outlines import signed_area
from ._bodies import Body


class Located(NamedTuple):
    """An area or a weight, with its centre's distance from the toe and height above the base."""

    size: Ref
    x: Ref
    y: Ref


# A whole block, and its part below the water if it has any.
Areas = tuple[Located, Located | None]


class Water(NamedTuple):
    level: Ref
    height: Ref


def is_rectangle(block: Body) -> bool:
    """Whether the block is a rectangle with level and upright sides."""
    xs, levels = zip(*block.outline(), strict=True)
    return len(xs) == 4 and len(set(xs)) == len(set(levels)) == 2


def measure_rectangle(sheet: Sheet, block: Body, base_level: Ref, water: Water | None, i: int) -> Areas:
    """Record the area and centroid of a rectangular block, and of its part below the water."""
    corners = sorted(block.points, key=lambda point: (point.x.value, point.level.value))
    low = corners[0]
    high = corners[-1]
    X_a = sheet.step("front_x", "X_a", low.x, "m", i=i)
    X_b = sheet.step("back_x", "X_b", high.x, "m", i=i)
    Y_a = sheet.step("bottom_height", "Y_a", low.level - base_level, "m", i=i)
    Y_b = sheet.step("top_height", "Y_b", high.level - base_level, "m", i=i)
    A = sheet.step("block_area", "A", (X_b - X_a) * (Y_b - Y_a), i=i)
    x_c = sheet.step("centroid_x", "x̄", (X_a + X_b) / 2, i=i)
    whole = Located(A, x_c, sheet.step("centroid_height", "ȳ", (Y_a + Y_b) / 2, i=i))
    if water is None or holds(Y_a >= water.height):
        return whole, None
    top = minimum(Y_b, water.height)
    A_w = sheet.step("wet_area", "A′", (X_b - X_a) * (top - Y_a), i=i)
    x_w = sheet.step("wet_centroid_x", "x̄′", x_c, i=i)
    return whole, Located(A_w, x_w, sheet.step("wet_centroid_height", "ȳ′", (Y_a + top) / 2, i=i))


def measure_polygon(sheet: Sheet, block: Body, base_level: Ref, water: Water | None, i: int) -> Areas:
    """Record the area and centroid of any block, and of its part below the water."""
    X = []
    Y = []
    for m, (x, y) in enumerate(_vertices(block, base_level, water), 1):
        X.append(sheet.step("vertex_x", "X", x, "m", i=i, m=m))
        Y.append(sheet.step("vertex_height", "Y", y, "m", i=i, m=m))
    a = [sheet.step("cross_product", "a", cross, i=i, m=m) for m, cross in enumerate(cross_products(X, Y), 2)]
    A = sheet.step("block_area", "A", polygon_area(a), i=i)
    x_c = sheet.step("centroid_x", "x̄", polygon_centroid(X, a, A), i=i)
    y_c = sheet.step("centroid_height", "ȳ", polygon_centroid(Y, a, A), i=i)
    whole = Located(A, x_c, y_c)
    if water is None or not any(holds(point.level < water.level) for point in block.points):
        return whole, None
    return whole, _submerged(sheet, X, Y, water.height, i)


def weigh(sheet: Sheet, block: Body, whole: Located, wet: Located | None, i: int) -> Located:
    """Record the block's weight without buoyancy, and its centre."""
    A, x_c, y_c = whole
    γ_t, γ_sat = block.unit_weight, block.saturated_unit_weight
    x_g: Expr = x_c
    y_g: Expr = y_c
    if wet and γ_sat is not None:
        soaked = (γ_sat - γ_t) * wet.size
        W = sheet.step("block_weight", "W", γ_t * A + soaked, i=i)
        x_g = (γ_t * A * x_c + soaked * wet.x) / W
        y_g = (γ_t * A * y_c + soaked * wet.y) / W
    else:
        W = sheet.step("block_weight", "W", γ_t * A, i=i)
    return Located(W, sheet.step("block_arm", "x_g", x_g, i=i), sheet.step("block_height", "y_g", y_g, i=i))


def _vertices(block: Body, base_level: Ref, water: Water | None) -> Iterator[tuple[Expr, Expr]]:
    """Yield the vertices anticlockwise and back to the first, with one more where an edge crosses the water."""
    points = block.points
    if signed_area(block.outline()) < 0:
        points = [points[0], *points[:0:-1]]
    yield points[0].x, points[0].level - base_level
    for start, end in pairwise([*points, points[0]]):
        low, high = sorted((start.level, end.level), key=lambda level: level.value)
        if water and holds(low < water.level) and holds(water.level < high):
            run = (end.x - start.x) * (water.level - start.level) / (end.level - start.level)
            is_upright = not holds(abs(end.x - start.x) > 0)
            x = start.x if is_upright else start.x + run
            yield x, water.height
        yield end.x, end.level - base_level


def _submerged(sheet: Sheet, X: list[Ref], Y: list[Ref], water_height: Ref, i: int) -> Located | None:
    """Record the part below the water.

    Vertices above the water drop onto it, where they enclose nothing, so a concave block needs no splitting.
    """
    Y_w = [sheet.step("wet_vertex_height", "Y′", minimum(y, water_height), i=i, m=m) for m, y in enumerate(Y, 1)]
    a = [sheet.step("wet_cross_product", "a′", cross, i=i, m=m) for m, cross in enumerate(cross_products(X, Y_w), 2)]
    A = sheet.step("wet_area", "A′", polygon_area(a), i=i)
    if not A.value:
        return None
    x_c = sheet.step("wet_centroid_x", "x̄′", polygon_centroid(X, a, A), i=i)
    return Located(A, x_c, sheet.step("wet_centroid_height", "ȳ′", polygon_centroid(Y_w, a, A), i=i))
