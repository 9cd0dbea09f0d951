"""Loads along a line, integrated exactly, and the statics of a member that carries them."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from .sampling import spaced

# Three Gauss points on 0 to 1 integrate a linear load times a cubic exactly.
_GAUSS = ((0.5 - math.sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + math.sqrt(0.15), 5 / 18))
# A member's diagrams are drawn with so many intervals, besides their peaks.
_INTERVALS = 12


class LineLoad(NamedTuple):
    """`points` are (position, force), and `strips` are (from, to, intensity, end intensity).

    `couples` are (position, moment). A positive one turns from the line toward a positive force.
    """

    points: Sequence[Sequence[float]] = ()
    strips: Sequence[Sequence[float]] = ()
    couples: Sequence[Sequence[float]] = ()

    def integral(self, s: float, order: int, *, beyond: bool = False) -> float:
        """Return Σ P⟨s − a⟩ⁿ/n! for the order n. A load at `s` itself counts only just `beyond` it."""

        def is_passed(at: float) -> bool:
            return at < s or (beyond and at == s)

        found = sum(force * (s - at) ** order for at, force in self.points if is_passed(at))
        if order:
            # A couple is the limit of two opposite forces, so its term is the derivative of a force's.
            found -= sum(moment * order * (s - at) ** (order - 1) for at, moment in self.couples if is_passed(at))
        for start, end, first, last in self.strips:
            if (reach := min(s, end) - start) > 0:
                slope = (last - first) / (end - start)
                found += reach * sum(
                    weight * (first + slope * share * reach) * (s - start - share * reach) ** order
                    for share, weight in _GAUSS
                )
        return found / math.factorial(order)

    def jumps(self) -> set[float]:
        """Return the places where a point load or a couple acts."""
        return {at for at, _ in (*self.points, *self.couples)}

    def breaks(self) -> set[float]:
        """Return the places where a load acts, starts or stops."""
        return self.jumps() | {at for strip in self.strips for at in strip[:2]}

    def intensities(self, low: float, high: float) -> tuple[float, float]:
        """Return the intensities at the two ends of a stretch within which no load starts or stops."""
        covering = [strip for strip in self.strips if strip[0] <= low and high <= strip[1]]
        first, last = (sum(w + (w_b - w) * (s - a) / (b - a) for a, b, w, w_b in covering) for s in (low, high))
        return first, last


class Span(NamedTuple):
    """A member with its moment and shear at the start. M″ is the load, and Q = M′."""

    length: float
    load: LineLoad
    start_moment: float
    start_shear: float

    @classmethod
    def between(cls, length: float, load: LineLoad, start_moment: float, end_moment: float) -> "Span":
        """Build the span from the moments at its two ends."""
        of_loads = load.integral(length, 1, beyond=True)
        return cls(length, load, start_moment, (end_moment - start_moment - of_loads) / length)

    def moment(self, s: float, *, beyond: bool = False) -> float:
        return self.start_moment + self.start_shear * s + self.load.integral(s, 1, beyond=beyond)

    def shear(self, s: float, *, beyond: bool = False) -> float:
        return self.start_shear + self.load.integral(s, 0, beyond=beyond)

    def bend(self, s: float) -> float:
        """Return EI times the deflection from the tangent at the start."""
        return self.start_moment * s**2 / 2 + self.start_shear * s**3 / 6 + self.load.integral(s, 3)

    def turning_points(self) -> Iterator[float]:
        """Yield every place where the moment or the shear can be extreme."""
        breaks = sorted({0.0, self.length, *self.load.breaks()})
        yield from breaks
        for low, high in pairwise(breaks):
            (first, last) = self.load.intensities(low, high)
            h = high - low
            shares = _roots((last - first) * h / 2, first * h, self.shear(low, beyond=True))
            yield from (low + share * h for share in [*shares, *_roots(0, last - first, first)] if 0 < share < 1)

    def stations(self, also: Iterable[float] = ()) -> list[float]:
        """Return enough places to draw its diagrams, with every peak among them."""
        return sorted({*self.turning_points(), *spaced(0, self.length, _INTERVALS), *also})


def _roots(a: float, b: float, c: float) -> list[float]:
    """Return the real roots of ax² + bx + c, in the form that loses no digits when a is small."""
    discriminant = b * b - 4 * a * c
    if discriminant < 0:
        return []
    half = -(b + math.copysign(math.sqrt(discriminant), b)) / 2
    return [above / below for above, below in ((c, half), (half, a)) if below]
