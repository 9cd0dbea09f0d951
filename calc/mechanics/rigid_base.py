"""A rigid body on a level base that takes no tension, per unit length: its sums of forces, and its base pressure.

Arms of vertical forces run from the toe, and those of horizontal forces from the base. An eccentricity is positive
towards the toe.
"""

from collections.abc import Iterable
from typing import NamedTuple

from ..formulas.evaluate import holds
from ..formulas.expr import Expr, lift, total


class Force(NamedTuple):
    size: Expr
    arm: Expr


class BasePressure(NamedTuple):
    toe: Expr
    heel: Expr
    contact_width: Expr


def force_sum(forces: Iterable[Force]) -> Expr:
    return total(force.size for force in forces)


def moment_sum(forces: Iterable[Force]) -> Expr:
    return total(force.size * force.arm for force in forces)


def sliding_resistance(friction_coefficient: Expr, vertical_force: Expr) -> Expr:
    return friction_coefficient * vertical_force


def resultant_distance(resisting_moment: Expr, overturning_moment: Expr, vertical_force: Expr) -> Expr:
    """From the toe to where the resultant meets the base."""
    return (resisting_moment - overturning_moment) / vertical_force


def eccentricity(width: Expr, distance: Expr) -> Expr:
    return width / 2 - distance


def stands(width: Expr, eccentricity: Expr) -> Expr:
    """The condition that the resultant meets the base."""
    return abs(eccentricity) < width / 2


def base_pressure(vertical_force: Expr, width: Expr, eccentricity: Expr) -> BasePressure | None:
    """A trapezoid within the middle third and a triangle beyond it; None for a body that overturns."""
    V, B, e = vertical_force, width, eccentricity
    if not holds(stands(B, e)):
        return None
    if holds(abs(e) < B / 6):
        return BasePressure(V / B * (1 + 6 * e / B), V / B * (1 - 6 * e / B), B)
    leans_to_toe = holds(e > 0)
    contact = 3 * (B / 2 - e if leans_to_toe else B / 2 + e)
    peak, lifted = 2 * V / contact, lift(0)
    return BasePressure(peak, lifted, contact) if leans_to_toe else BasePressure(lifted, peak, contact)
