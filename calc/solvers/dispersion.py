"""The length of a small wave in water of a given depth."""

import math

from ..record.steps import Solved
from .roots import bisect


def wave_length(deep_length: float, depth: float) -> Solved:
    """Solve L = L0 tanh(2π h / L). The right side falls as L grows, so there is one root."""

    def excess(length: float) -> float:
        return length - deep_length * math.tanh(2 * math.pi * depth / length)

    # A wave is no longer than L0, and the right side at L0 is therefore no longer than the wave.
    shortest = deep_length * math.tanh(2 * math.pi * depth / deep_length)
    length = bisect(excess, shortest / 2, deep_length)
    return Solved({"wave_length": length}, {"residual": abs(excess(length)) / length})
