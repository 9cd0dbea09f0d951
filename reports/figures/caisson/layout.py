"""The joints and walls of a chapter, whether they were listed or came from a grid."""

from ..view import View


def wall_ends(view: View) -> list[tuple[int, int]]:
    """The joints of each wall, counted from 0."""
    ends = zip(view.series("wall_start"), view.series("wall_end"), strict=True)
    return [(round(start) - 1, round(end) - 1) for start, end in ends]


def of_wall(view: View, key: str, wall: int) -> str:
    """The name of a wall's thickness or load: a result for a grid, and otherwise an input."""
    return f"{key}[{wall}]" if view.has(key) else f"walls[{wall}].{key}"


def is_fixed(view: View, joint: int) -> bool:
    """Whether a joint, counted from 0, is held against turning."""
    return view.has("joints.name") and view.choice(f"joints[{joint + 1}].restraint") == "fixed"
