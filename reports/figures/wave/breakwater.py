"""The typical cross-section of a caisson breakwater, with the sea on the left."""

from itertools import accumulate, pairwise

from ...drawing import signs
from ...drawing.canvas import Canvas, Lettering
from ...drawing.labels import Frame
from ...drawing.pens import DASHED, GREY, LIGHT, THIN, WHITE
from ...drawing.scene import Scene, level_marks
from ...typeset.boxes import Point
from ...typeset.tree import row
from ..view import View

# In millimetres: the most that the section takes, less the levels beside it.
_ROOM = (128, 80)
_ARMOUR = 0.8


def breakwater_section(canvas: Canvas, view: View) -> None:
    """The caisson on its mound, with its levels and dimensions."""
    left = -view["sea_armour_x"]
    right = -view["harbour_armour_x"]
    margin = (right - left) / 50
    scene = Scene(canvas, Frame(left - margin, view["seabed_level"], right + margin, view["crown_level"]), _ROOM)
    _mound(scene, view)
    _caisson(scene, view)
    _levels(scene, view)
    _dimensions(scene, view)


def _at(scene: Scene, x: float, level: float) -> Point:
    """The method's x runs toward the sea, and so to the left."""
    return scene.at(-x, level)


def _mound(scene: Scene, view: View) -> None:
    canvas = scene.canvas
    z_s, z_b, z_m = (view[f"{name}_level"] for name in ("seabed", "base", "armour"))
    for side, end in (("sea", view["base_width"]), ("harbour", 0)):
        shoulder, foot, outer = (view[f"{side}_{corner}_x"] for corner in ("shoulder", "foot", "armour"))
        armour = [(end, z_b), (end, z_m), (shoulder, z_m), (outer, z_s), (foot, z_s), (shoulder, z_b)]
        canvas.shape(*(_at(scene, *corner) for corner in armour), fill=_ARMOUR, weight=THIN)
        middle = _at(scene, (shoulder + outer) / 2, (z_m + z_s) / 2)
        canvas.label(row("1:", view.digits(f"mound.{side}_slope")), middle, "nw" if side == "sea" else "ne")
    core = {"sea_foot_x": z_s, "sea_shoulder_x": z_b, "harbour_shoulder_x": z_b, "harbour_foot_x": z_s}
    scene.body([(-view[x], level) for x, level in core.items()], LIGHT, material="rubble")
    canvas.label(view.word("mound"), _at(scene, view["base_width"] / 2, (z_s + z_b) / 2), "c", optional=True)
    signs.ground(canvas, 0, scene.width, 0)


def _caisson(scene: Scene, view: View) -> None:
    canvas = scene.canvas
    B, near, far = view["base_width"], view["footing"], view["back_x"]
    z_c, z_t, z_f, z_b = (view[f"{name}_level"] for name in ("crown", "top", "slab", "base"))
    outline = [(0, z_b), (B, z_b), (B, z_f), (far, z_f), (far, z_t), (near, z_t), (near, z_f), (0, z_f)]
    canvas.shape(*(_at(scene, *corner) for corner in outline), fill=GREY)
    canvas.rectangle(_at(scene, near, z_t), _at(scene, far, z_c), GREY)
    canvas.label(view.word("cap"), _at(scene, B / 2, (z_t + z_c) / 2), "c", optional=True)

    spans = view.values("spans_across")
    centres = accumulate(spans, initial=near + view["outer_wall"] / 2)
    walls = [view["outer_wall"], *[view["partition"]] * (len(spans) - 1), view["outer_wall"]]
    under_lid = z_t - view["lid"]
    for cell, ((start, first), (end, second)) in enumerate(pairwise(zip(centres, walls, strict=True))):
        sides = (start + first / 2, end - second / 2)
        canvas.rectangle(_at(scene, sides[0], z_f), _at(scene, sides[1], under_lid), WHITE, THIN)
        canvas.rectangle(_at(scene, sides[0], under_lid), _at(scene, sides[1], z_t), LIGHT, THIN)
        if cell == len(spans) // 2:
            canvas.label(view.word("fill"), _at(scene, sum(sides) / 2, (z_f + z_t) / 2), "c", optional=True)


def _levels(scene: Scene, view: View) -> None:
    """The tides on the sea side, and the levels of the structure on the harbour side."""
    canvas = scene.canvas
    face = _at(scene, view["back_x"], 0)[0]
    for name, side, mark in (("high_water", "ne", 2), ("low_water", "se", 6)):
        y = scene.y(view[f"{name}_level"])
        signs.water(canvas, 0, face, y, mark)
        canvas.label(view.named(name, view.in_metres(f"{name}_level")), (8, y), side)
    places = {
        "crown": view["footing"],
        "top": view["footing"],
        "armour": view["harbour_shoulder_x"],
        "base": view["harbour_shoulder_x"],
        "seabed": view["harbour_armour_x"],
    }
    marks: list[tuple[Point, Lettering]] = [
        (_at(scene, x, view[f"{name}_level"]), view.named(name, view.in_metres(f"{name}_level")))
        for name, x in places.items()
    ]
    level_marks(canvas, marks, scene.width + 1)
    canvas.label(view.word("sea_side"), (8, scene.height + 4), "ne")
    canvas.label(view.word("harbour_side"), (scene.width - 8, scene.height + 4), "nw")


def _dimensions(scene: Scene, view: View) -> None:
    canvas = scene.canvas
    B, near, far = view["base_width"], view["footing"], view["back_x"]
    z_c, z_t, z_b, z_s = (view[f"{name}_level"] for name in ("crown", "top", "base", "seabed"))
    canvas.dimension(_at(scene, far, z_c), _at(scene, near, z_c), 3, view.tag("width"))
    canvas.dimension(_at(scene, near, z_b), _at(scene, near, z_t), -near * scene.scale - 3, view.tag("height"))
    places = [view["sea_foot_x"], view["sea_shoulder_x"], B, 0, view["harbour_shoulder_x"], view["harbour_foot_x"]]
    for left, right in pairwise(places):
        words = view.tag("base_width") if (left, right) == (B, 0) else view.metres(left - right)
        canvas.dimension(_at(scene, left, z_s), _at(scene, right, z_s), -4, words)
    for x in places[1:-1]:
        canvas.trace([_at(scene, x, z_b), _at(scene, x, z_s)], THIN, DASHED)
    canvas.label(view.metres_note("crown_level"), (scene.width + 3, -5), "se")
