"""The monochrome patterns by which logs and sections show their soils."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ..typeset.boxes import DOT, MM, Path, Point
from .labels import Frame, frame_around
from .pens import THIN

# Lighter than the lines of the drawing, which must stand out from it.
_GREY = 0.4
# In millimetres, round a label.
_CLEARANCE = 0.5

Span = tuple[float, float]


class _Pattern(NamedTuple):
    """Rows `rise` apart, of marks `pitch` apart. A mark is its strokes; without one, each row is a line."""

    rise: float
    pitch: float = 0
    strokes: Sequence[Sequence[Point]] = ()
    weight: float = THIN
    dashes: Sequence[float] = ()


_RING = [(0.6 * math.cos(n * math.pi / 5), 0.6 * math.sin(n * math.pi / 5)) for n in range(11)]
_STONE = [(-0.9, -0.3), (-0.4, 0.7), (0.6, 0.6), (0.9, -0.2), (0.1, -0.7), (-0.9, -0.3)]
_PATTERNS = {
    "clay": _Pattern(1.5),
    "silt": _Pattern(1.5, 3.0, dashes=(1.8 * MM, 1.2 * MM)),
    "sand": _Pattern(1.4, 1.6, weight=0.8, dashes=(DOT, 1.6 * MM - DOT)),
    "gravel": _Pattern(2.2, 2.8, [_RING]),
    "rubble": _Pattern(2.4, 3.2, [_STONE]),
    "rock": _Pattern(2.4, 2.8, [[(-0.7, 0), (0.7, 0)], [(0, -0.7), (0, 0.7)]]),
    "fill": _Pattern(2.6, 3.6, [[(-0.5, -0.5), (0.5, 0.5)], [(-0.5, 0.5), (0.5, -0.5)]]),
    "organic": _Pattern(2.4, 2.8, [[(-0.6, 0.6), (0, 0), (0.6, 0.6)], [(0, 0), (0, -0.6)]]),
}


class Hatch(NamedTuple):
    """A polygon and what it is made of. A material without a pattern, and a band too thin for one, stay blank."""

    outline: Sequence[Point]
    material: str

    def paths(self, labels: Sequence[Frame]) -> Iterator[Path]:
        """The pattern, less what would touch a label."""
        pattern = _PATTERNS.get(self.material)
        if pattern and self.outline and (pieces := list(self._pieces(pattern, labels))):
            yield Path(pieces[0], pattern.weight, dashes=pattern.dashes, grey=_GREY, further=pieces[1:])

    def _pieces(self, pattern: _Pattern, labels: Sequence[Frame]) -> Iterator[Sequence[Point]]:
        frame = frame_around(self.outline)
        count = int((frame.top - frame.bottom) / pattern.rise + 0.2)
        reach = max((abs(x) for stroke in pattern.strokes for x, _ in stroke), default=0)
        for number in range(count):
            y = frame.top - (number + 0.5) * (frame.top - frame.bottom) / count
            for left, right in _outside(self._spans(y), labels, y, reach):
                if not pattern.pitch:
                    yield [(left, y), (right, y)]
                    continue
                # Every row keeps to one grid, so that a label does not shift the marks beyond it.
                shift = number % 2 / 2
                first = math.ceil((left + reach + 0.2) / pattern.pitch - shift)
                last = math.floor((right - reach - 0.2) / pattern.pitch - shift)
                xs = [(n + shift) * pattern.pitch for n in range(first, last + 1)]
                if xs and pattern.dashes:
                    yield [(xs[0], y), (right, y)]
                for x in xs:
                    yield from ([(x + dx, y + dy) for dx, dy in stroke] for stroke in pattern.strokes)

    def _spans(self, y: float) -> list[Span]:
        """Where a level line lies within the polygon."""
        edges = pairwise([*self.outline, self.outline[0]])
        xs = sorted(x0 + (x1 - x0) * (y - y0) / (y1 - y0) for (x0, y0), (x1, y1) in edges if (y0 > y) != (y1 > y))
        return list(zip(xs[::2], xs[1::2], strict=True))


def _outside(spans: list[Span], labels: Sequence[Frame], y: float, reach: float) -> list[Span]:
    """What the labels leave of a row whose marks reach so far above and below it."""
    for label in labels:
        if label.bottom - reach - _CLEARANCE < y < label.top + reach + _CLEARANCE:
            before = [(left, min(right, label.left - _CLEARANCE)) for left, right in spans]
            after = [(max(left, label.right + _CLEARANCE), right) for left, right in spans]
            spans = [(left, right) for left, right in before + after if left < right]
    return spans
