"""A plot whose second axis points down the page, as depths and settlements do."""

from collections.abc import Sequence

from ..typeset.boxes import Point
from .canvas import MEDIUM, Canvas, Lettering
from .plot import Axis, Plot


class _Mirror(Canvas):
    """Passes lines and labels on to another canvas, upside down."""

    def __init__(self, canvas: Canvas) -> None:
        self._canvas = canvas

    def line(self, *points: Point, weight: float = MEDIUM, dashes: Sequence[float] = ()) -> None:
        self._canvas.line(*((x, -y) for x, y in points), weight=weight, dashes=dashes)

    def label(self, words: Lettering, at: Point, sides: str = "n", *, optional: bool = False, clear: float = 0) -> None:
        mirrored = sides.translate(str.maketrans("ns", "sn"))
        self._canvas.label(words, (at[0], -at[1]), mirrored, optional=optional, clear=clear)


class DownwardPlot(Plot):
    """Its top left corner is the origin of the canvas."""

    def __init__(self, canvas: Canvas, x: Axis, y: Axis, size: Point) -> None:
        super().__init__(_Mirror(canvas), x, y, size=size)
        self.canvas = canvas

    def at(self, x: float, y: float) -> Point:
        along, down = super().at(x, y)
        return along, -down
