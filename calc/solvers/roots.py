"""Roots of a function of one variable."""

from collections.abc import Callable, Iterator


def bisect(function: Callable[[float], float], low: float, high: float) -> float:
    """Find a root between two points of unlike sign, to the last bit. It spares a short run the import of scipy."""
    starts_positive = function(low) > 0
    while low < (middle := (low + high) / 2) < high:
        if (function(middle) > 0) == starts_positive:
            low = middle
        else:
            high = middle
    return middle


def falling_roots(function: Callable[[float], float], start: float, end: float, intervals: int) -> Iterator[float]:
    """Yield each point where the function falls through zero, found by a scan and then refined."""
    before = start
    was_positive = function(start) > 0
    for number in range(1, intervals + 1):
        point = start + (end - start) * number / intervals
        is_positive = function(point) > 0
        if was_positive and not is_positive:
            yield bisect(function, before, point)
        before = point
        was_positive = is_positive
