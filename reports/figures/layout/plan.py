"""One block of a pier in plan."""

from ...drawing.canvas import Canvas
from ...drawing.labels import Frame
from ...drawing.pens import BLACK, CHAIN, LIGHT, THIN, WHITE
from ...drawing.scene import Scene
from ...typeset.tree import row
from ..view import View
from .piles import THINNEST, dimension_across, pile_names, stations


def pier_plan(canvas: Canvas, view: View) -> None:
    """One block of the pier in plan, with the face line along the bottom."""
    length, count, spacing = view["block_length"], round(view["bent_count"]), view["bent_spacing"]
    scene = Scene(canvas, Frame(0, 0, length, view["deck_width"]), (100, 38))
    first = (length - (count - 1) * spacing) / 2
    bents = [(first + k * spacing) * scene.scale for k in range(count)]
    lines = [scene.y(x) for x in stations(view)]
    canvas.rectangle((0, 0), (scene.width, scene.height), LIGHT)
    for y in lines[1:-1]:
        canvas.trace([(0, y), (scene.width, y)], dashes=CHAIN)
    for k, x in enumerate(bents, 1):
        canvas.trace([(x, 0), (x, scene.height)], dashes=CHAIN)
        canvas.label(str(k), (x, -2.5), "s", optional=True)
        for y in lines[1:-1]:
            canvas.circle((x, y), max(view["pile_diameter"] * scene.scale, THINNEST) / 2, WHITE)
        if view.has("fender.height") and k in (view.values("fender.bents") or [k]):
            half = min(1.6, 0.3 * spacing * scene.scale)
            canvas.rectangle((x - half, 0), (x + half, -min(view["fender.height"] * scene.scale, 2.5)), BLACK)
    for name, y in zip(pile_names(view), lines[1:-1], strict=True):
        canvas.label(name, (scene.width, y), "e", optional=True)
    canvas.line((scene.width, 0), (scene.width + 16, 0), weight=THIN, dashes=CHAIN)
    canvas.label(view.word("face_line"), (scene.width + 16, 0), "e")
    canvas.label(view.word("sea"), (scene.width + 16, -4), "e")
    canvas.label(view.word("bent"), (-1, -2.5), "sw")
    dimension_across(canvas, view, [(0, y) for y in lines], 4)
    if count > 1:
        for edge, bent, side in ((0, bents[0], "w"), (scene.width, bents[-1], "e")):
            canvas.dimension((min(edge, bent), scene.height), (max(edge, bent), scene.height), 4, "")
            canvas.label(view.metres(first), (edge, scene.height + 4), side, clear=0.3)
        bays = row(f"{count - 1} × ", view.shown("bent_spacing"))
        canvas.dimension((bents[0], scene.height), (bents[-1], scene.height), 4, bays)
    canvas.dimension((0, scene.height), (scene.width, scene.height), 10 if count > 1 else 4, view.tag("block_length"))
