"""The depth 1/β of a long pile whose subgrade modulus is the mean over that same depth."""

from collections.abc import Sequence

from ..errors import Refusal
from ..record.steps import Solved
from .roots import bisect


def consistent_depth(
    layers: Sequence[Sequence[float]], youngs_modulus: float, second_moment: float, diameter: float
) -> Solved:
    """Solve z³ ∫k dz = 4EI/D, each layer being (thickness, k). The left side only rises."""

    def excess(depth: float) -> float:
        integral = 0.0
        rest = depth
        for thickness, modulus in layers:
            integral += modulus * min(max(rest, 0), thickness)
            rest -= thickness
        return depth**3 * integral * diameter / (4 * youngs_modulus * second_moment) - 1

    bottom = sum(thickness for thickness, _ in layers)
    if excess(bottom) < -1e-12:
        raise Refusal("the fixed point lies below the last layer", "List the layers further down.")
    depth = bisect(excess, 0, bottom)
    return Solved({"averaging_depth": depth}, {"residual": abs(excess(depth))})
