"""General drawings."""

from collections.abc import Sequence
from itertools import pairwise

from ...calc.solvers.outlines import height_at
from ..drawing import signs
from ..drawing.canvas import Canvas
from ..drawing.labels import Frame
from ..drawing.pens import BLACK, CHAIN, DASHED, GREY, LIGHT, MEDIUM, THIN, WHITE
from ..drawing.scene import Scene, level_mark
from ..typeset.boxes import Point
from ..typeset.tree import WORD_SPACE, row
from .members import peak_digits
from .view import View

# Millimetres on the page: the sea and the land beside the deck, and the least width of a pile.
_SEA, _LAND, _THINNEST = 30.0, 10.0, 0.7


def pier_section(canvas: Canvas, view: View) -> None:
    """The pier in cross-section."""
    width, deck, tips = view["deck_width"], view["deck_level"], view.values("piles.tip_level")
    lowest = min(*tips, view["seabed_level"])
    scene = Scene(canvas, Frame(0, lowest - 0.06 * (deck - lowest), width, deck), (92, 95))
    ground = _ground(view, scene)
    canvas.tint(*ground, (ground[-1][0], 0), (-_SEA, 0), fill=0.95)
    canvas.line(*ground, weight=0.9)
    level_mark(canvas, ground[0], -2, view.shown("seabed_level"))
    _layers(view, scene, ground)
    _tides(view, scene, ground)
    _piles(view, scene)

    soffit, axis = scene.y(deck - view["girder_depth"]), scene.y(view["axis_level"])
    canvas.rectangle((0, soffit), (scene.width, scene.height), GREY)
    canvas.line((0, axis), (scene.width + 2, axis), weight=THIN, dashes=CHAIN)
    level_mark(canvas, (scene.width, scene.height), _LAND, view.tag("deck_level"))
    canvas.label(view.tag("girder_depth"), (scene.width + _LAND, min(axis, scene.height - 4.5)), "e")
    if view.has("fender.height"):
        reach, half = min(view["fender.height"] * scene.scale, _SEA / 3), 0.4 * (scene.height - soffit)
        canvas.shape(
            (0, axis + half), (-reach, axis + half / 2), (-reach, axis - half / 2), (0, axis - half), fill=BLACK
        )
        canvas.label(view.named("fender", view.shown("fender.height")), (-reach - 1, scene.height), "nw")
    _across(canvas, view, [(x * scene.scale, scene.height) for x in _stations(view)], 4)
    notes = [
        view.named("piles", view.tag("pile_diameter")),
        view.word("virtual"),
        view.in_units("lengths", "axis_level"),
    ]
    for number, note in enumerate(notes):
        canvas.label(note, (-_SEA, -1 - 4 * number), "se")


def _stations(view: View) -> list[float]:
    return [0, *view.values("piles.position"), view["deck_width"]]


def _across(canvas: Canvas, view: View, points: Sequence[Point], offset: float) -> None:
    """The overhangs and spans, and beyond them the whole width."""
    digits, is_level = peak_digits(view, "rear_overhang", view["deck_width"]), points[0][1] == points[-1][1]
    lengths = [digits(landward - seaward) for seaward, landward in pairwise(_stations(view))]
    for number, (words, (start, end)) in enumerate(zip(lengths, pairwise(points), strict=True)):
        is_beside = is_level and number in (0, len(lengths) - 1) and end[0] - start[0] < 9
        canvas.dimension(start, end, offset, "" if is_beside else words, optional=is_beside or len(lengths) > 7)
        if is_beside:
            x, y = end if number else start
            canvas.label(words, (x, y + offset + 1), "ne" if number else "nw")
    canvas.dimension(points[0], points[-1], offset + (7 if is_level else 13), view.tag("deck_width"))


def _ground(view: View, scene: Scene) -> list[Point]:
    """The surface on the page, through the ground at each pile."""
    seabed, right = view["seabed_level"], view["deck_width"] + _LAND / scene.scale
    known = list(zip(view.values("piles.position"), view.values("ground_level"), strict=True))
    left = -_SEA / scene.scale
    if not view.has("slope.gradient") or view.has("piles.ground_level"):
        points = [(left, seabed), (0, seabed), *known, (right, known[-1][1])]
        return [scene.at(*point) for point in points]
    toe, gradient = view["slope.toe"], view["slope.gradient"]
    soffit = max(view["deck_level"] - view["girder_depth"], known[-1][1])
    top = min(view["slope.top_level"], view["deck_level"]) if view.has("slope.top_level") else soffit
    corners = [x for x in (toe, toe + (top - seabed) * gradient) if left < x < right]
    surface = [scene.at(x, min(seabed + max(x - toe, 0) / gradient, top)) for x in (left, *corners, right)]
    if rising := [(low, high) for low, high in pairwise(surface) if high[1] > low[1] + 1]:
        (x_0, _), (x_1, _) = rising[0]
        bays = [(a + b) / 2 * scene.scale for a, b in pairwise(_stations(view))]
        x = min((x for x in bays if x_0 < x < x_1), key=lambda x: abs(2 * x - x_0 - x_1), default=(x_0 + x_1) / 2)
        at = x, height_at(rising[0], x) + 1
        scene.canvas.label(row("1 : ", view.digits("slope.gradient")), at, "n nw s", optional=True)
    return surface


def _reach(ground: Sequence[Point], height: float) -> float:
    """Where a level line from the sea meets the ground, or else leaves the drawing."""
    for (x_0, y_0), (x_1, y_1) in pairwise(ground):
        if y_0 <= height < y_1:
            return x_0 + (x_1 - x_0) * (height - y_0) / (y_1 - y_0)
    return ground[-1][0]


def _layers(view: View, scene: Scene, ground: Sequence[Point]) -> None:
    canvas, (right, top), seabed = scene.canvas, ground[-1], ground[0][1]
    for j, level in enumerate(view.values("layers.bottom_level"), 1):
        bottom = max(scene.y(level), 0)
        if bottom >= top:
            continue
        canvas.label(view.name_of(f"layers[{j}]"), (right, (top + bottom) / 2), "e", optional=True)
        if bottom > 0:
            canvas.trace([(_reach(ground, bottom) if bottom >= seabed else -_SEA, bottom), (right, bottom)])
            if abs(bottom - seabed) > 0.01:
                at, side = ((-_SEA - 2, bottom), "w") if bottom < seabed else ((right, bottom), "e")
                canvas.label(view.shown(f"layers[{j}].bottom_level"), at, side, optional=True)
        top = bottom


def _tides(view: View, scene: Scene, ground: Sequence[Point]) -> None:
    for name, side, mark in (("high_water_level", "nw", 5), ("low_water_level", "sw", 12)):
        if view.has(name):
            y = min(max(scene.y(view[name]), 0), scene.height + 10)
            signs.water(scene.canvas, -_SEA, _reach(ground, y), y, mark - _SEA)
            scene.canvas.label(view.named(name, view.shown(name)), (-_SEA, y + (-1.5 if side == "nw" else 1.5)), side)


def _piles(view: View, scene: Scene) -> None:
    canvas, positions, tips = scene.canvas, view.values("piles.position"), view.values("piles.tip_level")
    half = max(view["pile_diameter"] * scene.scale, _THINNEST) / 2
    wing = min([5.0, *(0.4 * span * scene.scale for span in view.values("span"))])
    for i, (position, tip) in enumerate(zip(positions, tips, strict=True), 1):
        x, bottom = scene.at(position, tip)
        canvas.rectangle((x - half, bottom), (x + half, scene.y(view["axis_level"])), WHITE)
        surface = scene.y(view[f"virtual_level[{i}]"])
        canvas.line((x - half - wing, surface), (x + half + wing, surface), weight=MEDIUM, dashes=DASHED)
        if i == 1 or tip != tips[i - 2]:
            canvas.label(view.digits(f"piles[{i}].tip_level"), (x, bottom), "s", optional=i > 1)


def pier_plan(canvas: Canvas, view: View) -> None:
    """One block of the pier in plan, with the face line along the bottom."""
    length, count, spacing = view["block_length"], round(view["bent_count"]), view["bent_spacing"]
    scene = Scene(canvas, Frame(0, 0, length, view["deck_width"]), (100, 44))
    first = (length - (count - 1) * spacing) / 2
    bents = [(first + k * spacing) * scene.scale for k in range(count)]
    lines = [scene.y(x) for x in _stations(view)]
    canvas.rectangle((0, 0), (scene.width, scene.height), LIGHT)
    for y in lines[1:-1]:
        canvas.trace([(0, y), (scene.width, y)], dashes=CHAIN)
    for k, x in enumerate(bents, 1):
        canvas.trace([(x, 0), (x, scene.height)], dashes=CHAIN)
        canvas.label(str(k), (x, -2.5), "s", optional=True)
        for y in lines[1:-1]:
            canvas.circle((x, y), max(view["pile_diameter"] * scene.scale, _THINNEST) / 2, WHITE)
        if view.has("fender.height") and k in (view.values("fender.bents") or [k]):
            half = min(1.6, 0.3 * spacing * scene.scale)
            canvas.rectangle((x - half, 0), (x + half, -min(view["fender.height"] * scene.scale, 2.5)), BLACK)
    for i, y in enumerate(lines[1:-1], 1):
        canvas.label(row(view.word("pile"), WORD_SPACE, str(i)), (scene.width, y), "e", optional=True)
    canvas.line((scene.width, 0), (scene.width + 16, 0), weight=THIN, dashes=CHAIN)
    canvas.label(view.word("face_line"), (scene.width + 16, 0), "e")
    canvas.label(view.word("sea"), (scene.width / 2, -7), "s")
    _across(canvas, view, [(0, y) for y in lines], 4)
    if count > 1:
        bays = row(f"{count - 1} × ", view.shown("bent_spacing"))
        canvas.dimension((bents[0], scene.height), (bents[-1], scene.height), 4, bays)
    canvas.dimension((0, scene.height), (scene.width, scene.height), 11 if count > 1 else 4, view.tag("block_length"))


FIGURES = {
    "layout.pier": {"section": pier_section, "plan": pier_plan},
}
