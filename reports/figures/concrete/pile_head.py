"""The head of a pile in its beam, in elevation and in plan."""

import math

from ...drawing.canvas import Canvas
from ...drawing.geometry import arc, scale_to_fit
from ...drawing.pens import CHAIN, DASHED, GREY, LIGHT, MEDIUM, THICK, THIN, WHITE
from ...typeset.boxes import Point
from ..view import View
from .bars import in_millimetres

# In millimetres of the page: the room for the beam in each view, and the length of pile that shows below it.
_ROOM = (50, 44)
_STUB = 9
# From the end of the beam in elevation to its start in plan.
_GAP = 28


def pile_head(canvas: Canvas, view: View) -> None:
    """The joint to scale, with the bearing on the side of the pile and the surfaces on which it punches."""
    D = view["diameter"]
    widest = max(view[name] for name in ("punching_depth", "pull_depth") if view.has(name))
    reach = D / 2 + 1.25 * widest
    end = D / 2 + view["edge_depth"] if view.has("edge_depth") else reach
    breadth = min(view["width"], 2 * reach) if view.has("width") else 2 * reach
    scale = scale_to_fit(reach + end, max(view["height"], breadth), *_ROOM)
    _elevation(canvas, view, scale, (-reach * scale, end * scale))
    centre = (end + reach) * scale + _GAP, view["height"] * scale / 2
    _plan(canvas, view, scale, centre, (reach * scale, end * scale, breadth * scale / 2))


def _beam(canvas: Canvas, view: View, corner: Point, opposite: Point, *, has_sides: bool = True) -> None:
    """A length of the beam, which is cut off on the left, and on the right too unless it ends there."""
    left, bottom = corner
    right, top = opposite
    canvas.tint(corner, (right, bottom), opposite, (left, top), fill=LIGHT)
    for y in (bottom, top) if has_sides else ():
        canvas.line((left, y), (right, y), weight=THICK)
    if view.has("edge_depth"):
        canvas.line((right, bottom), opposite, weight=THICK)


def _elevation(canvas: Canvas, view: View, scale: float, ends: Point) -> None:
    left, right = ends
    r = view["diameter"] * scale / 2
    L = view["embedment"] * scale
    H = view["height"] * scale
    t = view["punching_depth"] * scale
    _beam(canvas, view, (left, 0), (right, H))
    canvas.shape((-r, -_STUB), (-r, L), (r, L), (r, -_STUB), fill=WHITE, weight=0)
    canvas.line((-r, -_STUB), (-r, L), (r, L), (r, -_STUB), weight=THICK)
    canvas.line((0, -_STUB - 1), (0, H + 1), weight=THIN, dashes=CHAIN)
    pressure = min(5, right - r, -left - r)
    canvas.shape((-r, 0), (-r - pressure, 0), (-r, L / 2), fill=GREY, weight=THIN)
    canvas.shape((r, L), (r + pressure, L), (r, L / 2), fill=GREY, weight=THIN)
    canvas.label(view.word("bearing"), (-r - pressure / 2, 0), "sw")
    for side, room in ((-1, -left - r), (1, right - r)):
        spread = min(t, room)
        canvas.line((side * r, L), (side * (r + spread), L + spread), weight=MEDIUM, dashes=DASHED)
    canvas.label(view.word("cone"), (0, H + 1), "n")

    canvas.dimension((-r, -_STUB), (r, -_STUB), -3, in_millimetres(view, "diameter"))
    canvas.dimension((left, 0), (left, L), 2, in_millimetres(view, "embedment"))
    canvas.dimension((left, L), (left, L + t), 2, in_millimetres(view, "punching_depth"))
    canvas.dimension((right, 0), (right, H), -3, in_millimetres(view, "height"))
    if view.has("edge_depth"):
        canvas.dimension((r, 0), (right, 0), -4, in_millimetres(view, "edge_depth"))
    if view.has("pull_depth"):
        t_t = view["pull_depth"] * scale
        canvas.line((-r - 1, t_t), (r + 1, t_t), weight=THICK)
        canvas.dimension((r, 0), (r, t_t), -2, in_millimetres(view, "pull_depth"))
    canvas.label(view.word("elevation"), ((left + right) / 2, -_STUB - 8), "s")


def _plan(canvas: Canvas, view: View, scale: float, centre: Point, size: tuple[float, float, float]) -> None:
    x, y = centre
    reach, end, half = size
    is_whole_width = view.has("width") and math.isclose(view["width"] * scale, 2 * half)
    _beam(canvas, view, (x - reach, y - half), (x + end, y + half), has_sides=is_whole_width)
    r = view["diameter"] * scale / 2
    canvas.circle(centre, r, WHITE, THICK)
    ring = r + view["punching_depth"] * scale / 2
    angle = math.degrees(math.asin(min(half / ring, 1)))
    for middle in (0, 180):
        canvas.trace(arc(centre, ring, middle - angle, middle + angle), MEDIUM, DASHED)
    canvas.line((x - ring, y), (x - ring, y + half + 2), weight=THIN)
    canvas.label(view.named("ring", in_millimetres(view, "punching_perimeter")), (x - ring, y + half + 2), "ne")
    if is_whole_width:
        canvas.dimension((x + end, y - half), (x + end, y + half), -3, in_millimetres(view, "width"))
    canvas.label(view.word("plan"), (x + (end - reach) / 2, -_STUB - 8), "s")
