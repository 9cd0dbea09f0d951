"""A pair of axes on a canvas. Values go in as SI, and the scales read in the book's units."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal

from ...calc.formulas.quantities import Quantity
from ...calc.formulas.rounding import needs_power_of_ten
from ...calc.formulas.units import ONE, Unit
from ..typeset.atoms import bracketed_unit, number_math
from ..typeset.boxes import Point
from ..typeset.tree import row
from .canvas import THICK, THIN, Canvas, Lettering


def figure_of(number: Decimal) -> Quantity:
    """A round number on a scale or a contour."""
    if needs_power_of_ten(number):
        return Quantity(number.normalize(), ONE, scientific=True)
    return Quantity(Decimal(f"{number:f}") if number else Decimal(0), ONE)


@dataclass(frozen=True)
class Axis:
    """An axis that covers `values` and, unless told otherwise, zero."""

    title: Lettering
    unit: Unit
    values: Sequence[float]
    from_zero: bool = True

    def ticks(self) -> list[Decimal]:
        shown = [value / self.unit.scale for value in self.values] + [0.0] * self.from_zero
        low, high = min(shown), max(shown)
        rough = (high - low or abs(high) or 1) / 6
        decade = Decimal(1).scaleb(math.floor(math.log10(rough)))
        step = next(decade * n for n in (1, 2, 5, 10) if float(decade * n) >= rough).normalize()
        first = math.floor(low / float(step) + 1e-9)
        return [step * n for n in range(first, max(first + 1, math.ceil(high / float(step) - 1e-9)) + 1)]


class Plot:
    def __init__(self, canvas: Canvas, x: Axis, y: Axis, origin: Point = (0, 0), size: Point = (90, 42)) -> None:
        self.canvas, self.origin, self.size = canvas, origin, size
        self._axes, self._ticks = (x, y), (x.ticks(), y.ticks())
        self._draw_axes()

    def at(self, x: float, y: float) -> Point:
        return self._along(0, x / self._axes[0].unit.scale), self._along(1, y / self._axes[1].unit.scale)

    def _along(self, axis: int, shown: float) -> float:
        low, high = float(self._ticks[axis][0]), float(self._ticks[axis][-1])
        return self.origin[axis] + self.size[axis] * (shown - low) / (high - low)

    def curve(self, points: Iterable[Point], weight: float = THICK, dashes: Sequence[float] = ()) -> None:
        self.canvas.line(*(self.at(*point) for point in points), weight=weight, dashes=dashes)

    def area(self, points: Iterable[Point], fill: float) -> None:
        self.canvas.tint(*(self.at(*point) for point in points), fill=fill)

    def level(self, y: float, words: Lettering, dashes: Sequence[float]) -> None:
        """A horizontal line across the plot, such as a limit."""
        height, right = self.at(0, y)[1], self.origin[0] + self.size[0]
        self.canvas.line((self.origin[0], height), (right, height), weight=THIN, dashes=dashes)
        self.canvas.label(words, (right, height), "e")

    def _draw_axes(self) -> None:
        canvas, (left, bottom), (width, height) = self.canvas, self.origin, self.size
        canvas.line((left, bottom + height + 2), (left, bottom), (left + width + 2, bottom))
        for axis, side in enumerate("sw"):
            for tick in self._ticks[axis]:
                along = self._along(axis, float(tick))
                ends = [(along, bottom), (along, bottom - 1)] if axis == 0 else [(left, along), (left - 1, along)]
                canvas.line(*ends, weight=THIN)
                canvas.label(number_math(figure_of(tick)), ends[1], side)
        x, y = (row(axis.title, bracketed_unit(axis.unit)) for axis in self._axes)
        canvas.label(x, (left + width / 2, bottom - 5), "s")
        canvas.label(y, (left, bottom + height + 2.5), "n")
