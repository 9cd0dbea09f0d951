"""A gravity wall to scale, with its loads, its resultant and its base pressure."""

from ...drawing import footing, signs
from ...drawing.canvas import Canvas
from ...drawing.labels import frame_around
from ...drawing.pens import THICK, WHITE
from ...drawing.scene import Scene, level_mark, roomiest
from ...typeset.boxes import Point
from ...typeset.tex import read_tex
from ..earth import DIAGRAMS, Diagram, draw_diagram
from ..view import View
from .bodies import outlines

_MAX_DIAGRAMS = 4
_FEW = 6


def stability_section(canvas: Canvas, view: View) -> None:
    """The wall in section, with its forces and its base pressure."""
    blocks, loads = outlines(view, "blocks"), view.entries("loads", "name")
    B, z_b, x_R = view["base_width"], view["base_level"], view["resultant_distance"]
    pushes = [load for load in loads if _acts(view, load, "horizontal_load", "level")]
    weights = [load for load in loads if _acts(view, load, "vertical_load", "x")]
    diagrams = _diagrams(view, pushes)
    shown = [(0, z_b), (B, z_b), *(point for outline in blocks.values() for point in outline)]
    shown += [(0, view[f"{load}.level"]) for load in pushes] + [(view[f"{load}.x"], z_b) for load in weights]
    shown += [(0, level) for _, diagram in diagrams.values() for _, level in diagram]
    is_near = -B <= x_R <= 2 * B
    scene = Scene(canvas, frame_around([*shown, (x_R if is_near else 0, z_b)]), (56, 54))
    toe, heel = scene.at(0, z_b), scene.at(B, z_b)

    drawn = {i: scene.body(outline, _tint(view, i)) for i, outline in blocks.items()}
    canvas.line(toe, heel, weight=THICK)
    level_mark(canvas, toe, -toe[0] - 18, view.shown("base_level"))
    _crown(scene, view, blocks)
    if view.has("water_level") and view["water_level"] > z_b:
        y = min(scene.y(view["water_level"]), scene.height + 12)
        signs.water(canvas, -18, scene.width + 2, y, -13)
        canvas.label(view.shown("water_level"), (-18, y), "w")
    _own_forces(scene, view)
    for load in weights:
        x = scene.at(view[f"{load}.x"], 0)[0]
        canvas.force((x, scene.height + 8), (x, scene.height + 1), view[f"{load}.vertical_load"])
        canvas.label(view.symbol(f"{load}.vertical_load"), (x, scene.height + 8), "n", optional=len(loads) > _FEW)
    _pushes(scene, view, pushes, diagrams)

    if is_near:
        tip = scene.at(x_R, z_b)
        footing.resultant(canvas, tip, view["horizontal_force"], view["vertical_force"], read_tex("R"), 12)
        words = (view.tag if abs(tip[0] - toe[0]) > 22 else view.symbol)("resultant_distance")
        canvas.dimension((toe[0], 0), (tip[0], 0), -3.5 if x_R > 0 else 3.5, words)
    else:
        canvas.label(view.word("resultant_beyond"), (0 if x_R < 0 else scene.width, -3), "sw" if x_R < 0 else "se")
    centre = scene.at(view["weight_arm"], 0)[0]
    for i, outline in drawn.items():
        if inside := roomiest(outline, (centre - 8, centre + 2)):
            canvas.label(f"({i})", inside, "c n s e w", optional=len(blocks) > _FEW)
    canvas.dimension((toe[0], 0), (heel[0], 0), -10, view.tag("base_width"))
    if view.has("toe_pressure"):
        pressures = view["toe_pressure"], view["heel_pressure"]
        tags = view.tag("toe_pressure"), view.tag("heel_pressure")
        contact = min(B, view["contact_width"]) * scene.scale
        footing.pressure_block(canvas, (toe[0], -16), B * scene.scale, contact, pressures, tags, 10)


def _tint(view: View, i: int) -> float:
    """The heavier a block, the darker."""
    weights = sorted(set(view.values("blocks.unit_weight")), reverse=True)
    return 0.78 + 0.17 * weights.index(view[f"blocks[{i}].unit_weight"]) / max(1, len(weights) - 1)


def _crown(scene: Scene, view: View, blocks: dict[int, list[Point]]) -> None:
    corners = [(-z, x, i, j) for i, outline in blocks.items() for j, (x, z) in enumerate(outline, 1)]
    depth, x, i, j = min(corners)
    start = scene.at(x, -depth)
    level_mark(scene.canvas, start, -start[0] - 18, view.shown(f"blocks[{i}].points[{j}].level"), optional=True)


def _acts(view: View, load: str, force: str, place: str) -> bool:
    return view.has(f"{load}.{force}") and view.has(f"{load}.{place}") and bool(view[f"{load}.{force}"])


def _diagrams(view: View, loads: list[str]) -> dict[str, tuple[str, Diagram]]:
    """For each load that is the resultant of an earlier chapter's pressure, that method and its diagram."""
    found: dict[str, tuple[str, Diagram]] = {}
    for load in loads:
        if source := view.source(f"{load}.horizontal_load"):
            method, result, other = source
            if method in DIAGRAMS and result == "horizontal_force" and len(found) < _MAX_DIAGRAMS:
                found[load] = method, DIAGRAMS[method](other)
    return found


def _own_forces(scene: Scene, view: View) -> None:
    canvas, window = scene.canvas, scene.window
    x, y = scene.at(*window.nearest((view["weight_arm"], view["base_level"] + view["weight_height"])))
    canvas.arrow((x, y), (x, y - 8))
    canvas.label(view.symbol("weight"), (x, y - 4), "e w", clear=0.5)
    if view["inertia_force"]:
        canvas.arrow((x, y), (x - 8, y))
        canvas.label(view.symbol("inertia_force"), (x - 7, y), "n")
    canvas.dot((x, y), fill=WHITE)
    if view.has("buoyancy_arm"):
        x, y = scene.at(*window.nearest((view["buoyancy_arm"], view["base_level"])))
        canvas.arrow((x, y + 1), (x, y + 8))
        canvas.label(view.symbol("buoyancy"), (x, y + 4), "e w")


def _pushes(scene: Scene, view: View, loads: list[str], diagrams: dict[str, tuple[str, Diagram]]) -> None:
    """Diagrams stand side by side to one scale, each with its resultant. Dynamic water pressure pulls on the front."""
    canvas = scene.canvas
    peaks = {load: max(abs(pressure) for pressure, _ in diagram) for load, (_, diagram) in diagrams.items()}
    scale = (20 if len(peaks) < _MAX_DIAGRAMS else 10) / (max(peaks.values(), default=0) or 1)
    scale = min(scale, 30 / (sum(peaks.values()) or 1))
    axis, is_front_free = scene.width + 3, True
    for load in loads:
        name, y = f"{load}.horizontal_load", scene.y(view[f"{load}.level"])
        if load not in diagrams:
            start = scene.width + 0.5
            canvas.force((start + 11, y), (start, y), view[name])
            words = view.symbol(name) if diagrams else view.tag(name)
            canvas.label(words, (start + 11, y), "e ne se", optional=len(loads) > _FEW)
            continue
        (method, diagram), reach = diagrams[load], max(6, peaks[load] * scale + 3)
        title = view.name_of(load)
        if method == "earth.dynamic_water" and is_front_free:
            draw_diagram(scene, diagram, -2, -scale)
            canvas.arrow((-2, y), (-2 - reach, y))
            canvas.label(view.symbol(name), (-2 - reach, y), "w nw")
            canvas.label(title, (-2, scene.y(diagram[-1][1])), "sw", optional=True)
            is_front_free = False
            continue
        curve = draw_diagram(scene, diagram, axis, scale)
        canvas.label(title, ((axis + curve[-1][0]) / 2, curve[-1][1]), "s se", optional=True)
        canvas.arrow((axis + reach, y), (axis + 0.2, y), view.symbol(name), "ne n e")
        axis += reach + 8
