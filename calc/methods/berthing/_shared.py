"""Inputs and formulas that the berthing methods have in common."""

from ...kit import Expr, Inputs, Ref, customary, number, optional, ranges


class Approach(Inputs):
    virtual_weight = number("W", "tf", usual=ranges.SHIP_WEIGHT)
    velocity = customary(number("V", "m/s", usual=ranges.BERTHING_VELOCITY), "0.10 m/s", "0.25 m/s")
    gravity = customary(number("g", "m/s^2", default="9.80665 m/s^2", usual=ranges.GRAVITY), "9.7 m/s^2", "10 m/s^2")
    eccentricity_ratio = number("e/L", default=0.25, at_least=0, at_most=0.5, usual=ranges.SHARE)


class Impact(Inputs):
    total_energy = number("E_0", "tf*m", usual=ranges.BERTHING_ENERGY)
    # Iijima (1964), §2 iii c, eqs. (vii) and (viii): struck at its quarter point, 4/7 of a ship's mass acts.
    energy_factor = number("C_e", default="=4/7", at_most=1, usual=ranges.SHARE)
    hull_stiffness = optional(number("C_h", "tf/m", usual=ranges.STIFFNESS))


def in_series(first: Ref, second: Ref | None) -> Expr:
    """Return the stiffness of two springs in series. A second spring of None is rigid."""
    if second is None:
        return first
    return first * second / (first + second)
