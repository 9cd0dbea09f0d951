"""The polygons of a section, as the inputs give them."""

from ...typeset.boxes import Point
from ..view import View


def outlines(view: View, key: str) -> dict[int, list[Point]]:
    """The outline of each entry of the list `key`, by the entry's number."""
    return {i: polyline(view, f"{body}.points") for i, body in enumerate(view.entries(key, "name"), 1)}


def polyline(view: View, key: str) -> list[Point]:
    """The points of the list `key`."""
    return [(view[f"{point}.x"], view[f"{point}.level"]) for point in view.entries(key, "x")]
