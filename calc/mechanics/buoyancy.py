"""Tells a saturated unit weight from one that has had its buoyancy taken off."""

from ..formulas.evaluate import holds
from ..formulas.expr import Expr

# A saturated weight may fall a little below the moist one when the two come from different tests or tables.
MIN_SATURATED_SHARE = 0.9


def seems_submerged(saturated: Expr, moist: Expr) -> bool:
    return holds(saturated < MIN_SATURATED_SHARE * moist)
