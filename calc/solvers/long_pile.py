"""Chang's long pile in uniform soil."""

from collections.abc import Callable
from math import cos, exp, sin


def deflected_shape(beta: float, free_length: float, head: str) -> Callable[[float], float]:
    """The deflection at a depth below the ground (negative above it), in units of H / 2EIβ³."""
    # The moment at the ground is the load times this arm, here already multiplied by β.
    arm = (beta * free_length - 1) / 2 if head == "fixed" else beta * free_length

    def deflection(depth: float) -> float:
        u = beta * depth
        if u >= 0:
            return exp(-u) * ((1 + arm) * cos(u) - arm * sin(u))
        return 1 + arm - u * (1 + 2 * arm) + arm * u**2 + u**3 / 3

    return deflection
