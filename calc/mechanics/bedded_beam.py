"""A free-ended beam on an elastic bed, under one load.

Lengths are times β: λ is the beam's, and the load stands `near` from one end and `far` from the other. `q` is the load
times β over the bed's modulus. Each end is calculated from its own side, so that no large terms cancel.
"""

from typing import NamedTuple

from ..formulas.expr import Expr, cos, cosh, sin, sinh


def end_deflection(q: Expr, λ: Expr, near: Expr, far: Expr) -> Expr:
    """Return the deflection of the end that is `near` from the load."""
    return 2 * q * ((sinh(λ) * cos(near) * cosh(far) - sin(λ) * cosh(near) * cos(far)) / _divisor(λ))


def end_slope(q: Expr, λ: Expr, near: Expr, far: Expr) -> Expr:
    """Return the slope at the end that is `near` from the load, divided by β so that it is a length."""
    first = sin(near) * cosh(far) - cos(near) * sinh(far)
    second = sinh(near) * cos(far) - cosh(near) * sin(far)
    return 2 * q * ((sinh(λ) * first + sin(λ) * second) / _divisor(λ))


def _divisor(λ: Expr) -> Expr:
    return sinh(λ) ** 2 - sin(λ) ** 2


class Stretch(NamedTuple):
    """The part of the beam between the load and an end, whose deflection is y_0 and whose slope is β y_1."""

    y_0: Expr
    y_1: Expr

    def deflection(self, at: Expr) -> Expr:
        """Return the deflection at a distance from the end."""
        return self.y_0 * cosh(at) * cos(at) + self.y_1 / 2 * (cosh(at) * sin(at) + sinh(at) * cos(at))

    def slope(self, at: Expr) -> Expr:
        """Return the slope at a distance from the end, divided by β."""
        return self.y_0 * (sinh(at) * cos(at) - cosh(at) * sin(at)) + self.y_1 * cosh(at) * cos(at)

    def moment(self, at: Expr) -> Expr:
        """Return the bending moment at a distance from the end, times β² over the bed's modulus."""
        return self.y_0 / 2 * sinh(at) * sin(at) + self.y_1 / 4 * (cosh(at) * sin(at) - sinh(at) * cos(at))
