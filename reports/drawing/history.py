"""Long records: strips against time, panels against depth, and a plot on logarithmic axes. Values go in as SI."""

import math
from collections.abc import Sequence
from decimal import Decimal

from ...calc.formulas.units import Unit
from ..typeset.atoms import bracketed_unit, number_math
from ..typeset.boxes import Point
from ..typeset.tree import Math, row
from .canvas import DOTTED, MEDIUM, THIN, WHITE, Canvas, Lettering
from .plot import Axis, figure_of

# Finer than this, the strokes of a curve merge in print.
_SPANS_PER_MM = 4
_ROUND = ("1", "1.5", "2", "3", "4", "5", "6", "8", "10")


def thinned(values: Sequence[float], spans: int) -> list[int]:
    """The samples worth drawing: the two ends, and the least and greatest of each span, so that no peak is lost."""
    kept = {0, len(values) - 1}
    length = math.ceil(len(values) / spans)
    for start in range(0, len(values), length):
        span = range(start, min(start + length, len(values)))
        kept |= {min(span, key=values.__getitem__), max(span, key=values.__getitem__)}
    return sorted(kept)


def peak_of(values: Sequence[float]) -> int:
    """Where the greatest magnitude first occurs."""
    return max(range(len(values)), key=lambda n: abs(values[n]))


def round_limit(value: float, unit: Unit) -> Decimal:
    """The least round figure, in the unit, that is not below the value."""
    shown = value / unit.scale or 1
    decade = math.floor(math.log10(shown))
    return next(limit for digits in _ROUND if (limit := Decimal(digits).scaleb(decade)) >= shown * (1 - 1e-9))


def _tick_text(tick: Decimal) -> Math:
    return number_math(figure_of(tick.normalize()))


class TimeStrip:
    """A quantity against time, about a line of zero that starts at `origin`."""

    def __init__(self, canvas: Canvas, time: Axis, reach: float, unit: Unit, origin: Point, size: Point) -> None:
        self.canvas, self.origin, self.size, self._time = canvas, origin, size, time
        limit, (left, zero) = round_limit(reach, unit), origin
        self._scale = size[1] / 2 / (float(limit) * unit.scale)
        self.top, self.bottom, self.right = zero + size[1] / 2, zero - size[1] / 2, left + size[0]
        canvas.rectangle((left, self.bottom), (self.right, self.top), weight=THIN)
        canvas.line(origin, (self.right, zero), weight=THIN)
        for tick, height in ((limit, self.top), (Decimal(0), zero), (-limit, self.bottom)):
            canvas.label(_tick_text(tick), (left, height), "w")
        self._ticks = [tick for tick in time.ticks() if float(tick) <= time.values[-1] * (1 + 1e-9)]
        for tick in self._ticks:
            x = self.at(float(tick), 0)[0]
            canvas.line((x, self.bottom), (x, self.bottom + 1), weight=THIN)

    def at(self, time: float, value: float) -> Point:
        return self.origin[0] + self.size[0] * time / self._time.values[-1], self.origin[1] + value * self._scale

    def curve(self, values: Sequence[float]) -> None:
        """With a ring on its peak."""
        times = self._time.values
        kept = thinned(values, round(_SPANS_PER_MM * self.size[0]))
        self.canvas.trace([self.at(times[n], values[n]) for n in kept], 0.4)
        if values[peak := peak_of(values)]:
            self.canvas.dot(self.at(times[peak], values[peak]), fill=WHITE)

    def head(self, title: Lettering, note: Lettering) -> None:
        self.canvas.label(title, (self.origin[0], self.top + 0.6), "ne")
        self.canvas.label(note, (self.right, self.top + 0.6), "nw")

    def time_scale(self) -> None:
        for tick in self._ticks:
            self.canvas.label(_tick_text(tick), (self.at(float(tick), 0)[0], self.bottom - 1.3), "s", optional=True)
        title = row(self._time.title, bracketed_unit(self._time.unit))
        self.canvas.label(title, (self.origin[0] + self.size[0] / 2, self.bottom - 5.2), "s")


class DepthPanel:
    """A quantity drawn sideways against height on the page, with a scale along its top."""

    def __init__(
        self, canvas: Canvas, axis: Axis, span: Point, heights: Sequence[float], *, signed: bool = True
    ) -> None:
        """`heights` are those of the top, of any lines to rule across, and of the bottom."""
        (left, right), limit = span, round_limit(max(map(abs, axis.values)), axis.unit)
        self.canvas, self.middle, self.bottom = canvas, (left + right) / 2, heights[-1]
        self._zero = self.middle if signed else left
        self._scale = (right - self._zero) / (float(limit) * axis.unit.scale)
        canvas.rectangle((left, heights[-1]), (right, heights[0]), weight=THIN)
        canvas.line((self._zero, heights[0]), (self._zero, heights[-1]), weight=THIN)
        for height in heights[1:-1]:
            canvas.trace([(left, height), (right, height)], THIN, DOTTED)
        canvas.label(_tick_text(-limit if signed else Decimal(0)), (left - 1.5, heights[0] + 0.5), "ne")
        canvas.label(_tick_text(limit), (right + 1.5, heights[0] + 0.5), "nw")
        canvas.label(row(axis.title, bracketed_unit(axis.unit)), (self.middle, heights[0] + 4.8), "n")

    def at(self, height: float, value: float) -> Point:
        return self._zero + value * self._scale, height

    def curve(
        self, heights: Sequence[float], values: Sequence[float], weight: float = MEDIUM, dashes: Sequence[float] = ()
    ) -> None:
        kept = thinned(values, round(_SPANS_PER_MM * abs(heights[0] - heights[-1])) + 1)
        self.canvas.trace([self.at(heights[n], values[n]) for n in kept], weight, dashes)

    def note(self, words: Lettering, line: int = 0) -> None:
        self.canvas.label(words, (self.middle, self.bottom - 0.4 - 4.2 * line), "s")


class LogPlot:
    """The level axis spans its values. The upright one spans whole decades."""

    def __init__(self, canvas: Canvas, x: Axis, y: Axis, size: Point) -> None:
        self._canvas, self._size, self._units = canvas, size, (x.unit, y.unit)
        across, (low, high) = ([_power(end(axis.values), axis.unit) for end in (min, max)] for axis in (x, y))
        self._ranges = across, [math.floor(low), math.floor(high) + 1]
        canvas.rectangle((0, 0), size, weight=THIN)
        for axis in (1, 0):
            self._scale(axis)
        canvas.label(row(x.title, bracketed_unit(x.unit)), (size[0] / 2, -5), "s")
        canvas.label(row(y.title, bracketed_unit(y.unit)), (0, size[1] + 0.8), "ne")

    def _scale(self, axis: int) -> None:
        first, last = self._ranges[axis]
        room = self._size[axis] / (last - first)
        for digit in range(1, 10) if room > 8 else (1,):
            for decade in range(math.floor(first), math.ceil(last) + 1):
                if first - 1e-9 <= (power := decade + math.log10(digit)) <= last + 1e-9:
                    along, reach = self._along(axis, power), self._size[1 - axis] if digit == 1 else 0.8
                    ends = [(along, 0.0), (along, reach)] if axis == 0 else [(0.0, along), (reach, along)]
                    self._canvas.trace(ends, THIN, DOTTED if digit == 1 else ())
                    if digit == 1 or (digit in (2, 5) and room > 30):
                        text = _tick_text(Decimal(digit).scaleb(decade))
                        self._canvas.label(text, ends[0], "sw"[axis], optional=True, clear=1 - axis)

    def _along(self, axis: int, power: float) -> float:
        first, last = self._ranges[axis]
        return self._size[axis] * (power - first) / (last - first)

    def at(self, x: float, y: float) -> Point:
        return self._along(0, _power(x, self._units[0])), self._along(1, _power(y, self._units[1]))


def _power(value: float, unit: Unit) -> float:
    return math.log10(max(value / unit.scale, 1e-30))
