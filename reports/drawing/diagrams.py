"""Diagrams along the members of a frame: moment, shear, axial force and the deflected shape."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from ..typeset.boxes import Point
from .canvas import Canvas, Lettering
from .geometry import shifted, sides_facing, towards
from .pens import DASHED, MEDIUM, THICK, THIN

# In a frame of more members, only the peak of the whole diagram is sure of its label.
_FEW = 6
# A value below this share of the largest is not worth a label.
_SLIGHT = 0.02


class Bar(NamedTuple):
    """A member on the page, and a quantity at `shares` of its length."""

    start: Point
    end: Point
    shares: Sequence[float]
    values: Sequence[float]

    def at(self, share: float, aside: float = 0) -> Point:
        """The point at a share of the member's length, and `aside` to its left."""
        return towards(self.start, self.end, share * math.dist(self.start, self.end), aside)

    def peaks(self) -> Iterator[tuple[float, float]]:
        """The share and value of its greatest and least, and then of its ends. A level peak is taken at its middle."""
        slack = 1e-6 * max(map(abs, self.values))
        found: list[float] = []
        for value in (*sorted((max(self.values), min(self.values)), key=abs)[::-1], self.values[0], self.values[-1]):
            if all(abs(value - other) > slack for other in found):
                found.append(value)
                level = [n for n, other in enumerate(self.values) if abs(other - value) <= slack]
                last = level[-1] if level[-1] - level[0] == len(level) - 1 else level[0]
                yield (self.shares[level[0]] + self.shares[last]) / 2, value


def greatest_size(bars: Sequence[Bar]) -> float:
    """The greatest magnitude on any of the members."""
    return max(abs(value) for bar in bars for value in bar.values)


def force_diagram(canvas: Canvas, bars: Sequence[Bar], depth: float, words: Callable[[float], Lettering]) -> None:
    """Draw a force along each member. The largest stands `depth` to its left, seen from its start, if positive."""
    largest = greatest_size(bars)
    scale = depth / (largest or 1)
    marks = []
    for bar in bars:
        outline = [bar.start, *(bar.at(s, scale * v) for s, v in zip(bar.shares, bar.values, strict=True)), bar.end]
        canvas.tint(*outline)
        canvas.line(*outline, weight=THIN)
        canvas.line(bar.start, bar.end, weight=THICK if len(bars) <= 3 * _FEW else MEDIUM)
        marks += [(rank, bar, *peak) for rank, peak in enumerate(bar.peaks()) if abs(peak[1]) > _SLIGHT * largest]
    if not largest:
        canvas.label(words(0), bars[0].at(0.5), "n w")
    for order, (rank, bar, share, value) in enumerate(sorted(marks, key=lambda mark: -abs(mark[3]))):
        foot, tip = bar.at(share), bar.at(share, scale * value)
        inward = bar.at(share + (0.5 - share) / (math.dist(bar.start, bar.end) or 1), math.copysign(1, scale * value))
        is_sure = order == 0 or (len(bars) <= _FEW and rank < 2 and abs(value) > (0.3 if rank else 0.1) * largest)
        sides = sides_facing((inward[0] - foot[0], inward[1] - foot[1]))
        canvas.label(words(value), tip, sides, optional=not is_sure)


def moment_diagram(canvas: Canvas, bars: Sequence[Bar], depth: float, words: Callable[[float], Lettering]) -> None:
    """Draw the moments on the side in tension, which a positive moment has on its right."""
    force_diagram(canvas, bars, -depth, words)


def deflected_shape(
    canvas: Canvas, in_x: Sequence[Bar], in_y: Sequence[Bar], depth: float, words: Callable[[int, float], Lettering]
) -> None:
    """Draw the frame displaced, by `depth` at most. `words` labels the greatest shift along each axis, 0 or 1."""
    largest = max(greatest_size(in_x), greatest_size(in_y))
    moved: list[tuple[Point, Point]] = []
    for bar, other in zip(in_x, in_y, strict=True):
        shifts = list(zip(bar.values, other.values, strict=True))
        line = [shifted(bar.at(s), shift, depth / (largest or 1)) for s, shift in zip(bar.shares, shifts, strict=True)]
        canvas.line(bar.start, bar.end, weight=THIN, dashes=DASHED)
        canvas.line(*line, weight=THICK)
        moved += zip(line, shifts, strict=True)
    for axis in (0, 1):
        at, shift = max(moved, key=lambda pair: abs(pair[1][axis]))
        if abs(shift[axis]) > _SLIGHT * largest:
            canvas.dot(at, words(axis, shift[axis]), "n ne nw s" if axis == 0 or shift[1] > 0 else "s n se sw")
