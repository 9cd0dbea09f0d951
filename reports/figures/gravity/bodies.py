"""The polygons of a section, as the inputs give them."""

from ...drawing.scene import Scene
from ...typeset.boxes import Point
from ..view import View


def outlines(view: View, key: str) -> dict[int, list[Point]]:
    """The outline of each entry of the list `key`, by the entry's number."""
    return {i: polyline(view, f"{body}.points") for i, body in enumerate(view.entries(key, "name"), 1)}


def polyline(view: View, key: str) -> list[Point]:
    """The points of the list `key`."""
    return [(view[f"{point}.x"], view[f"{point}.level"]) for point in view.entries(key, "x")]


def is_breakwater(view: View) -> bool:
    """Whether the toe is in the harbour. Such a section is drawn mirrored, so that the sea stays on the left."""
    return view.has("toe_side") and view.choice("toe_side") == "harbour"


def name_sides(scene: Scene, view: View, gap: float = 0) -> None:
    """Say which side is which above a breakwater, whose toe is in the harbour. Labels stand `gap` outside it."""
    if is_breakwater(view):
        scene.canvas.label(view.word("toe_side"), (-gap, scene.height + 10), "ne nw")
        scene.canvas.label(view.word("heel_side"), (scene.width + gap, scene.height + 10), "nw ne")
