"""Tells a saturated unit weight from one that has had its buoyancy taken off."""

from ..formulas.evaluate import holds
from ..formulas.expr import Expr

# A saturated weight may fall a little below the moist one when the two come from different tests or tables.
MIN_SATURATED_SHARE = 0.9


def seems_submerged(saturated: Expr, moist: Expr) -> bool:
    """Whether a weight given as saturated is so far below the moist one that it is probably a submerged weight."""
    return holds(saturated < MIN_SATURATED_SHARE * moist)
