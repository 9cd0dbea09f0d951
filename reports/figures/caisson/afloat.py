"""A caisson afloat: its section with the centres of gravity and buoyancy, and its plan."""

from itertools import accumulate

from ...drawing import signs
from ...drawing.canvas import Canvas
from ...drawing.geometry import scale_to_fit
from ...drawing.pens import GREY, THIN, WHITE
from ...drawing.scene import level_marks
from ...typeset.boxes import Point
from ...typeset.tree import Math
from ..view import View

# In millimetres of the page.
_SECTION_ROOM = (46, 62)
_PLAN_ROOM = (24, 62)
_SEA = 7
_CENTRES = {"gravity_height": "gravity", "buoyancy_height": "buoyancy", "metacentre_height": "metacentre"}


def afloat(canvas: Canvas, view: View) -> None:
    """The section across the caisson as it floats, and the plan of its cells at a scale of its own."""
    footing = view["footing"]
    scale = scale_to_fit(view["width"] + 2 * footing, view["height"], *_SECTION_ROOM)
    _section(canvas, view, scale)
    right = _centres(canvas, view, scale, (view["width"] + footing) * scale + 3)
    _plan(canvas, view, right + footing * scale + 4)


def _cells(view: View, clear: str) -> list[Point]:
    """Where each cell starts and ends, in metres from the outer face."""
    sizes = view.values(clear)
    partition = view["partition"] if len(sizes) > 1 else 0
    starts = accumulate((size + partition for size in sizes), initial=view["outer_wall"])
    return [(start, start + size) for start, size in zip(starts, sizes, strict=False)]


def _section(canvas: Canvas, view: View, scale: float) -> None:
    B = view["width"] * scale
    H = view["height"] * scale
    slab = view["slab"] * scale
    footing = view["footing"] * scale
    toe = view["footing_thickness"] * scale if footing else 0
    cells = [(start * scale, end * scale) for start, end in _cells(view, "clear_across")]
    top = [point for start, end in cells for point in ((start, H), (start, slab), (end, slab), (end, H))]
    base = [(B, toe), (B + footing, toe), (B + footing, 0), (-footing, 0), (-footing, toe), (0, toe)]
    canvas.shape((0, H), *top, (B, H), *base, fill=GREY)
    if view.has("ballast_weight"):
        _ballast(canvas, view, cells, slab, slab + view["ballast_depth"] * scale)

    # A caisson that sinks is drawn just under the surface.
    surface = min(view["draught"] * scale, H + 3)
    edge = -footing - _SEA
    signs.water(canvas, edge, 0, surface, edge + _SEA / 2)
    canvas.line((B, surface), (B + footing + 2, surface), weight=THIN)
    canvas.dimension((edge, 0), (edge, surface), 1.5, view.tag("draught"))
    if view["freeboard"] > 0:
        canvas.dimension((edge, surface), (edge, H), 1.5, view.tag("freeboard"))
    canvas.dimension((0, H), (B, H), 4, view.tag("width"))
    if footing:
        canvas.dimension((-footing, 0), (0, 0), -3, "")
        canvas.label(view.tag("footing"), (-footing / 2, -3.6), "s")
    canvas.label(view.word("section"), (B / 2, -9), "s")


def _ballast(canvas: Canvas, view: View, cells: list[Point], bottom: float, top: float) -> None:
    for start, end in cells:
        outline = [(start, bottom), (end, bottom), (end, top), (start, top)]
        canvas.tint(*outline)
        if view.choice("ballast") == "solid":
            canvas.hatch(outline, "sand")
        canvas.line((start, top), (end, top), weight=THIN)


def _centres(canvas: Canvas, view: View, scale: float, edge: float) -> float:
    """Mark the heights beside the section, and return the right end of their labels."""
    B = view["width"] * scale
    H = view["height"] * scale
    marks: list[tuple[Point, Math]] = [((B, H), view.named("top", view.tag("height")))]
    if view.has("ballast_weight"):
        level = (view["slab"] + view["ballast_depth"]) * scale
        marks.append(((B - view["outer_wall"] * scale, level), view.named("ballast", view.tag("ballast_depth"))))
    heights = {name: view[name] * scale for name in _CENTRES if view.has(name)}
    # The metacentre of a very wide caisson lies too far above it to be drawn.
    centres = {name: (B / 2, y) for name, y in heights.items() if 0 <= y <= H}
    marks += [(at, view.named(_CENTRES[name], view.tag(name))) for name, at in centres.items()]
    level_marks(canvas, marks, edge)
    for name, at in centres.items():
        canvas.circle(at, 0.8, 0 if name == "gravity_height" else WHITE)
    return edge + 3 + max(canvas.size_of(words)[0] for _, words in marks)


def _plan(canvas: Canvas, view: View, left: float) -> None:
    scale = scale_to_fit(view["width"] + 2 * view["footing"], view["length"], *_PLAN_ROOM)
    B = view["width"] * scale
    L = view["length"] * scale
    footing = view["footing"] * scale
    canvas.rectangle((left - footing, 0), (left + B + footing, L), weight=THIN)
    canvas.rectangle((left, 0), (left + B, L), GREY)
    for start, end in _cells(view, "clear_across"):
        for near, far in _cells(view, "clear_along"):
            canvas.rectangle((left + start * scale, near * scale), (left + end * scale, far * scale), WHITE, THIN)
    canvas.dimension((left, L), (left + B, L), 4, view.tag("width"))
    right = left + B + footing
    canvas.dimension((right, 0), (right, L), -3, view.tag("length"))
    canvas.label(view.word("plan"), (left + B / 2, -9), "s")
