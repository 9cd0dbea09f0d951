"""Inputs of soil and water that several families have in common."""

from ..kit import Field, Ref, number, ranges

# A depth this near to a boundary, in metres, lies on it.
ON_BOUNDARY = 1e-9


def water_unit_weight() -> Field[Ref]:
    """Declare the unit weight of water. Its default is that of sea water in recalled practice."""
    return number("γ_w", "tf/m^3", default="10.1 kN/m^3", default_remark="unconfirmed", usual=ranges.WATER_UNIT_WEIGHT)


def seismic_coefficient() -> Field[Ref]:
    """Declare a horizontal seismic coefficient, which is zero by default."""
    return number("k", default=0, at_least=0, at_most=0.5, usual=ranges.SEISMIC_COEFFICIENT)


def friction_angle() -> Field[Ref]:
    """Declare a soil's friction angle, which is zero by default."""
    return number("φ", "deg", default=0, at_least=0, at_most="50 deg", usual=ranges.FRICTION_ANGLE)


def cohesion(symbol: str = "c") -> Field[Ref]:
    """Declare a soil's cohesion, which is zero by default."""
    return number(symbol, "tf/m^2", default=0, at_least=0, usual=ranges.COHESION)
