"""The share of a ship's energy that a berth takes when it is struck away from the ship's centre of mass."""

from ..formulas.expr import Expr, cos


def eccentricity_factor(offset: Expr, gyration_radius: Expr) -> Expr:
    """Return the share for a contact without friction, at `offset` along the ship from its centre of mass."""
    return 1 / (1 + (offset / gyration_radius) ** 2)


def oblique_eccentricity_factor(distance: Expr, velocity_angle: Expr, gyration_radius: Expr) -> Expr:
    """Return the share for a contact that does not slip, at `distance` and at an angle to the velocity."""
    return (gyration_radius**2 + distance**2 * cos(velocity_angle) ** 2) / (gyration_radius**2 + distance**2)
