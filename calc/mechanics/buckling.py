"""The stress at which a straight column buckles."""

from ..formulas.expr import Expr, pi


def euler_stress(youngs_modulus: Expr, slenderness: Expr) -> Expr:
    """Return the stress at which an elastic column buckles."""
    return pi**2 * youngs_modulus / slenderness**2


def tetmajer_stress(intercept: Expr, slope: Expr, slenderness: Expr) -> Expr:
    """Return the buckling stress of a stocky column, by Tetmajer's straight line."""
    return intercept - slope * slenderness
