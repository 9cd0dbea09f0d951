"""The polygons of a section, as the inputs give them."""

from ...drawing.scene import short
from ...typeset.boxes import Point
from ...typeset.tree import Text
from ..view import View


def outlines(view: View, key: str) -> dict[int, list[Point]]:
    """By the number of each entry of the list `key`."""
    return {
        i: [(view[f"{point}.x"], view[f"{point}.level"]) for point in entries(view, f"{body}.points", "x")]
        for i, body in enumerate(entries(view, key, "name"), 1)
    }


def entries(view: View, key: str, member: str) -> list[str]:
    """`loads[1]`, `loads[2]` and so on, for as long as they have this member."""
    found: list[str] = []
    while view.has(f"{key}[{len(found) + 1}].{member}"):
        found.append(f"{key}[{len(found) + 1}]")
    return found


def name_of(view: View, entry: str) -> str:
    """In the language of the book, and cut to fit a drawing."""
    name = view.shown(f"{entry}.name")
    return short(name.text) if isinstance(name, Text) else ""
