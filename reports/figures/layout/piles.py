"""The names and places of a pier's piles, which its section and its plan both show."""

from collections.abc import Sequence
from itertools import pairwise

from ...drawing.canvas import Canvas
from ...typeset.boxes import Point
from ..origins import entry_names
from ..view import View

# The least width of a pile on the page, in millimetres.
THINNEST = 0.7


def pile_names(view: View, room: float = 24) -> list[str]:
    """The author's names for the piles, or else their numbers."""
    numbered = [f"{view.word('pile')} {i}" for i in range(1, len(view.values("piles.position")) + 1)]
    return entry_names(view, "piles", "position", room=room) or numbered


def stations(view: View) -> list[float]:
    """The face line, the piles and the rear edge, from the face line."""
    return [0, *view.values("piles.position"), view["deck_width"]]


def dimension_across(canvas: Canvas, view: View, points: Sequence[Point], offset: float) -> None:
    """The overhangs and spans, and beyond them the whole width."""
    is_level = points[0][1] == points[-1][1]
    lengths = [view.metres(landward - seaward) for seaward, landward in pairwise(stations(view))]
    for number, (words, (start, end)) in enumerate(zip(lengths, pairwise(points), strict=True)):
        is_beside = is_level and number in (0, len(lengths) - 1) and end[0] - start[0] < 6.5
        canvas.dimension(start, end, offset, "" if is_beside else words, optional=is_beside or len(lengths) > 7)
        if is_beside:
            x, y = end if number else start
            canvas.label(words, (x, y + offset), "e" if number else "w", clear=0.3)
    canvas.dimension(points[0], points[-1], offset + (6 if is_level else 13), view.tag("deck_width"))
