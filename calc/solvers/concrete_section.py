"""The neutral axis of a rectangular reinforced-concrete section, where no formula gives it.

`layers` are the area of each face's bars, and their depth below the compressed face.
"""

import math
from collections.abc import Callable, Sequence

from ..record.steps import Solved
from .roots import bisect

Pair = tuple[float, float]

# The search at failure starts this share of the height below the face, where every bar has long since yielded.
_MIN_DEPTH_RATIO = 1e-12


def cracked_axis(name: str, size: Pair, layers: Sequence[Pair], n: float, forces: Pair, sign: int) -> Solved:
    """Find the axis about which elastic stresses balance a moment and an axial force that is not zero.

    `sign` is that of a moment that stretches the tension face.
    """
    b, h = size
    moment, N = forces

    def second_moment(x: float) -> float:
        return b * x**3 / 3 + n * sum(A * (x - y) ** 2 for A, y in layers)

    def imbalance(x: float) -> float:
        first_moment = b * x**2 / 2 + n * sum(A * (x - y) for A, y in layers)
        return (sign * moment + N * (x - h / 2)) * first_moment - N * second_moment(x)

    t = n * sum(A for A, _ in layers) / b
    x_0 = math.sqrt(t**2 + 2 * n * sum(A * y for A, y in layers) / b) - t
    x = _rising_root(imbalance, x_0, h) if N > 0 else _rising_root(imbalance, 0, x_0)
    scale = (abs(moment) / h + abs(N)) * second_moment(x)
    return Solved({name: x}, {"residual": abs(imbalance(x)) / scale})


def ultimate_axis(
    name: str, size: Pair, layers: Sequence[Pair], concrete: Sequence[float], steel: Pair, N: float
) -> Solved:
    """Find the axis at which the stress block and the bars balance an axial force, as the concrete is crushed."""
    b, h = size
    k_1, f_cd, β, ε_cu = concrete
    E_s, f_yd = steel

    def imbalance(x: float) -> float:
        bars = sum(A * max(-f_yd, min(E_s * ε_cu * (x - y) / x, f_yd)) for A, y in layers)
        return k_1 * f_cd * b * β * x + bars - N

    x = _rising_root(imbalance, _MIN_DEPTH_RATIO * h, h)
    scale = abs(N) + f_yd * sum(A for A, _ in layers)
    return Solved({name: x}, {"residual": abs(imbalance(x)) / scale})


def _rising_root(function: Callable[[float], float], low: float, high: float) -> float:
    """The root of a function that rises through zero. At an end of its range, rounding may hide the change of sign."""
    if function(low) >= 0:
        return low
    if function(high) <= 0:
        return high
    return bisect(function, low, high)
