"""The general drawing of a caisson quay: its section, and the plan of one caisson."""

from itertools import accumulate, pairwise

from ...drawing import signs
from ...drawing.canvas import Canvas
from ...drawing.labels import Frame
from ...drawing.pens import CHAIN, DASHED, GREY, THIN, WHITE
from ...drawing.scene import Scene, level_mark
from ...typeset.tree import row
from ..view import View

_FILL, _RUBBLE, _MOUND = 0.96, 0.9, 0.84


def _centres(view: View, spans: str, start: float) -> list[float]:
    """Of the walls, where the outer face of the first lies at `start`."""
    return list(accumulate(view.values(spans), initial=start + view["outer_wall"] / 2))


def _cells(view: View, centres: list[float]) -> list[tuple[float, float]]:
    halves = [view["outer_wall"] / 2, *[view["partition"] / 2] * (len(centres) - 2), view["outer_wall"] / 2]
    return [(a + near, b - far) for (a, b), (near, far) in zip(pairwise(centres), pairwise(halves), strict=True)]


def caisson_quay_section(canvas: Canvas, view: View) -> None:
    """The typical cross-section of the quay."""
    z_0, z_t, z_f, z_b, z_g = (view[f"{name}_level"] for name in ("crown", "top", "slab", "base", "ground"))
    toe, shoulder, rear, heel, crown, back, top, foot = (
        view[f"{name}_x"]
        for name in (
            "mound_toe", "shoulder", "rear_shoulder", "mound_heel",
            "crown_back", "back", "backfill_top", "backfill_foot",
        )
    )  # fmt: skip
    B, face, margin = view["base_width"], view["footing"], (foot - toe) / 25
    scene = Scene(canvas, Frame(toe - margin, z_g, foot + margin, z_0), (128, 66))
    at, end = scene.at, foot + 2 * margin

    scene.body([(crown, z_0), (crown, z_t), (top, z_t), (foot, z_g), (end, z_g), (end, z_0)], _FILL)
    scene.body(
        [(back, z_t), (back, z_f), (B, z_f), (B, z_b), (rear, z_b), (heel, z_g), (foot, z_g), (top, z_t)], _RUBBLE
    )
    scene.body([(toe, z_g), (heel, z_g), (rear, z_b), (shoulder, z_b)], _MOUND)
    signs.ground(canvas, 0, scene.width, 0)
    outline = [(0, z_b), (B, z_b), (B, z_f), (back, z_f), (back, z_t), (face, z_t), (face, z_f), (0, z_f)]
    canvas.shape(*(at(*corner) for corner in outline), fill=GREY)
    canvas.rectangle(at(face, z_t), at(crown, z_0), GREY)
    cells, under_lid = _cells(view, _centres(view, "spans_across", face)), z_t - view["lid"]
    for near, far in cells:
        canvas.rectangle(at(near, z_f), at(far, under_lid), WHITE, THIN)
        canvas.rectangle(at(near, under_lid), at(far, z_t), _RUBBLE, THIN)

    for name, along in (("high_water", 0.45), ("low_water", 0.7)):
        y, reach = scene.y(view[f"{name}_level"]), at(face, 0)[0]
        signs.water(canvas, 0, reach, y, along * reach)
        canvas.label(view.named(name, view.shown(f"{name}_level")), (0, y), "w nw sw")
    level_mark(canvas, at(shoulder, z_b), -at(shoulder, 0)[0], view.shown("base_level"))
    canvas.label(view.shown("ground_level"), (0, 0), "w sw")
    canvas.label(view.shown("crown_level"), (scene.width, scene.height), "e ne")
    level_mark(canvas, at(top, z_t), scene.width - at(top, 0)[0], view.shown("top_level"))
    canvas.dimension(at(face, z_0), at(crown, z_0), 3, view.shown("crown_width"))
    canvas.dimension(at(face, z_0), at(back, z_0), 10, view.tag("width"))
    canvas.dimension(at(back, z_0), at(top, z_0), 3, view.shown("backfill.top_width"))
    canvas.dimension(at(face, z_b), at(face, z_t), face * scene.scale + 3, view.tag("height"))
    for near, far, name in ((shoulder, 0, "mound.front_berm"), (0, B, "base_width"), (B, rear, "mound.rear_berm")):
        canvas.dimension(at(near, z_g), at(far, z_g), -5, (view.tag if name == "base_width" else view.shown)(name))
    for x in (shoulder, 0, B, rear):
        canvas.trace([at(x, z_b), at(x, z_g)], THIN, DASHED)

    middle = (z_t + z_b) / 2
    canvas.label(row("1:", view.digits("mound.front_slope")), at((toe + shoulder) / 2, (z_b + z_g) / 2), "w se")
    canvas.label(row("1:", view.digits("mound.rear_slope")), at((rear + heel) / 2, (z_b + z_g) / 2), "ne")
    canvas.label(row("1:", view.digits("backfill.slope")), at((top + foot) / 2, (z_t + z_g) / 2), "ne")
    names = {
        "mound": (B / 2, (z_b + z_g) / 2),
        "rubble": (back + (top + foot - 2 * back) / 4, (middle + z_b) / 2),
        "soil": (foot - (foot - top) / 5, (middle + z_t) / 2),
        "fill": (sum(cells[len(cells) // 2]) / 2, middle),
        "crown": ((face + crown) / 2, (z_t + z_0) / 2),
    }
    for key, point in names.items():
        canvas.label(view.word(key), at(*point), "c", optional=True)


def caisson_quay_plan(canvas: Canvas, view: View) -> None:
    """One caisson in plan. The berth runs across the page, with the sea below it."""
    B, L, face, back = view["base_width"], view["length"], view["footing"], view["back_x"]
    scene = Scene(canvas, Frame(0, 0, L, B), (84, 44))
    at = scene.at
    along, across = _centres(view, "spans_along", 0), _centres(view, "spans_across", face)
    rooms = _cells(view, along), _cells(view, across)
    canvas.rectangle(at(0, 0), at(L, B), _RUBBLE, THIN)
    canvas.rectangle(at(0, face), at(L, back), GREY)
    for left, right in rooms[0]:
        for near, far in rooms[1]:
            canvas.rectangle(at(left, near), at(right, far), WHITE, THIN)
    for x in along:
        canvas.trace([at(x, back), at(x, B)], THIN, CHAIN)
    for v, (left, right) in enumerate(pairwise(along), 1):
        canvas.dimension(at(left, B), at(right, B), 3, view.shown(f"spans_along[{v}]"), optional=True)
    canvas.dimension(at(0, B), at(L, B), 10, view.tag("length"))
    for u, (near, far) in enumerate(pairwise(across), 1):
        canvas.dimension(at(0, near), at(0, far), 3, view.shown(f"spans_across[{u}]"), optional=True)
    canvas.dimension(at(0, 0), at(0, B), 17, view.tag("base_width"))
    for near, far, name in ((0, face, "footing"), (face, back, "width"), (back, B, "footing")):
        canvas.dimension(at(L, near), at(L, far), -3, view.tag(name))
    walls = [("outer_wall", (sum(rooms[0][0]) / 2, across[0]), "sw")]
    if len(along) > 2:
        walls.append(("partition", (along[-2], sum(rooms[1][0]) / 2), "se"))
    for name, point, side in walls:
        x, y = at(*point)
        canvas.dot((x, y))
        canvas.line((x, y), (x + 3, -3), weight=THIN)
        canvas.label(view.tag(name), (x + 3, -3), side)
    canvas.label(view.word("sea_side"), (scene.width / 2, -7), "s")
