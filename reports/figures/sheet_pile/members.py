"""Sheet piles, their waling and their ties, in plan. The sea is at the bottom."""

from itertools import pairwise

from ...drawing.canvas import Canvas
from ...drawing.geometry import arc
from ...drawing.pens import DASHED, GREY, LIGHT, MEDIUM, THICK, THIN, WHITE
from ...typeset.boxes import Point
from ..view import View

# In millimetres on the page: one pitch of the wall, its depth, and its plate and the loss of one face as drawn.
_PITCH = 44
_DEPTH = 14
_PLATE = 2.6
_LOSS = 0.7
# The corners of the middle line of one pitch, as shares of the pitch and the depth.
_OUTLINES = {
    "u": ((0, 0.5), (0.08, 0), (0.42, 0), (0.58, 1), (0.92, 1), (1, 0.5)),
    "hat": ((0, 1), (0.16, 1), (0.32, 0), (0.68, 0), (0.84, 1), (1, 1)),
}


def section_plan(canvas: Canvas, view: View) -> None:
    """Two pitches of the wall, with the corroded outline dashed."""
    if view.choice("shape") == "pipe":
        _draw_pipes(canvas, view)
    else:
        _draw_rolled(canvas, view)


def _draw_rolled(canvas: Canvas, view: View) -> None:
    shape = view.choice("shape")
    corners = _OUTLINES[shape]
    middle = [(0.0, corners[0][1] * _DEPTH)]
    middle += [((n + x) * _PITCH, y * _DEPTH) for n in range(2) for x, y in corners[1:]]
    canvas.shape(*_offset(middle, _PLATE / 2), *reversed(_offset(middle, -_PLATE / 2)), fill=LIGHT)
    for name, side in (("front_loss", -1), ("back_loss", 1)):
        if view[name]:
            canvas.trace(_offset(middle, side * (_PLATE / 2 - _LOSS)), THIN, DASHED)
    joints = 4 if shape == "u" else 2
    for n in range(joints + 1):
        canvas.circle((2 * _PITCH * n / joints, middle[0][1]), 1.7, WHITE)
    trough = _PITCH * (corners[1][0] + corners[2][0] if shape == "u" else 1) / 2
    canvas.label(view.tag("thickness"), (trough + _PITCH, -_PLATE), "s")
    _name_sides(canvas, view, (trough, -_PLATE), (_PITCH, _DEPTH + _PLATE + 1), "not_to_scale")


def _offset(line: list[Point], distance: float) -> list[Point]:
    """A line of straight pieces moved to its left, with mitred corners."""
    normals = []
    for (x_0, y_0), (x_1, y_1) in pairwise(line):
        length = ((x_1 - x_0) ** 2 + (y_1 - y_0) ** 2) ** 0.5
        normals.append(((y_0 - y_1) / length, (x_1 - x_0) / length))
    moved = []
    for (x, y), before, after in zip(line, [normals[0], *normals], [*normals, normals[-1]], strict=True):
        reach = distance / (1 + before[0] * after[0] + before[1] * after[1])
        moved.append((x + reach * (before[0] + after[0]), y + reach * (before[1] + after[1])))
    return moved


def _draw_pipes(canvas: Canvas, view: View) -> None:
    pitch = 32
    radius = max(pitch * view["diameter"] / view["pitch"] / 2, 2 * _PLATE)
    canvas.line((0, 0), (2 * pitch, 0), weight=THICK)
    for n in range(3):
        centre = n * pitch, 0
        canvas.circle(centre, radius, LIGHT)
        canvas.circle(centre, radius - _PLATE, WHITE)
        for name, start in (("back_loss", 0), ("front_loss", 180)):
            if view[name]:
                canvas.trace(arc(centre, radius - _LOSS, start, start + 180), THIN, DASHED)
    canvas.label(view.tag("thickness"), (2 * pitch + radius, 0), "e")
    canvas.dimension((0, -radius), (0, radius), radius + 3, view.tag("diameter"))
    canvas.dimension((0, 0), (pitch, 0), radius + 2, view.tag("pitch"))
    _name_sides(canvas, view, (pitch, -radius - 1), (pitch, radius + 7), "exaggerated")


def _name_sides(canvas: Canvas, view: View, sea: Point, land: Point, note: str) -> None:
    canvas.label(view.named("sea", view.tag("front_loss")), sea, "s")
    canvas.label(view.named("land", view.tag("back_loss")), land, "n")
    canvas.label(view.word(note), (land[0], sea[1] - 6), "s")


def tie_plan(canvas: Canvas, view: View) -> None:
    """The wall with its waling and three ties, and the forces on one of them."""
    spacing = 30
    right = 3 * spacing
    corners = _OUTLINES["hat"]
    canvas.line(*(((n + x) * spacing / 2, 4 * y - 4) for n in range(6) for x, y in corners), weight=THICK)
    canvas.label(view.word("sheet_piles"), (right, -2), "e se")
    if view.has("waling_moment"):
        canvas.rectangle((0, 0.3), (right, 2.8), GREY, MEDIUM)
        canvas.label(view.word("waling"), (right, 2), "e ne")
    for n in range(3):
        x = (n + 0.5) * spacing
        canvas.line((x, 0), (x, 19), weight=THICK)
        canvas.rectangle((x - 2, -0.8), (x + 2, 0), 0)
    canvas.arrow((1.5 * spacing, 18), (1.5 * spacing, 25))
    canvas.label(view.tag("tie_force"), (1.5 * spacing, 25), "n")
    words = view.named("tie", view.tag("diameter")) if view.has("diameter") else view.word("tie")
    canvas.label(words, (2.5 * spacing, 14), "e")
    canvas.dimension((0.5 * spacing, 11), (1.5 * spacing, 11), 0.5, view.tag("spacing"))
    for n in range(13):
        canvas.arrow((right * n / 12, -5), (right * n / 12, -9))
    canvas.line((0, -5), (right, -5), weight=THIN)
    canvas.label(view.tag("tie_reaction"), (right / 2, -9), "s")
    canvas.label(view.word("sea"), (-2, -7), "w")
    canvas.label(view.word("land"), (-2, 14), "w")
