"""What the walls of a caisson's grid are called, in its drawings and its tables."""

from collections.abc import Sequence
from itertools import groupby

from .view import View

# The sides of the plan, in the order in which their walls are numbered.
SIDES = ("left", "top", "right", "bottom")
# So many walls in a row, or more, are written as a range.
_MIN_RANGE = 3


def wall_kinds(view: View) -> list[str]:
    """The kind of each wall, as a key under `labels`. A plan that lists its walls has none."""
    along_x = len(view.steps("grid.x_spans"))
    along_y = len(view.steps("grid.y_spans"))
    if not along_x:
        return []
    kinds = []
    for side, count in zip(SIDES, (along_y, along_x) * 2, strict=True):
        kinds += [side_kind(view, side)] * count
    return kinds + ["partition"] * (len(view.steps("length")) - len(kinds))


def side_kind(view: View, side: str) -> str:
    """The kind of the walls on one side of the plan. They are all outer walls until the book names its front."""
    if not view.has("grid.front"):
        return "outer_wall"
    turns = (SIDES.index(side) - SIDES.index(view.choice("grid.front"))) % len(SIDES)
    return ("front_wall", "end_wall", "back_wall", "end_wall")[turns]


def listed_walls(walls: Sequence[int]) -> str:
    """Rising numbers, as `1, 2, 11–14`."""
    parts: list[str] = []
    for _, pairs in groupby(enumerate(walls), key=lambda pair: pair[1] - pair[0]):
        run = [str(wall) for _, wall in pairs]
        parts += [f"{run[0]}–{run[-1]}"] if len(run) >= _MIN_RANGE else run
    return ", ".join(parts)
