"""A beam on an elastic bed, and Chang's long pile."""

from ..expr import Expr, atan2, root


def characteristic_value(soil_modulus: Expr, youngs_modulus: Expr, second_moment: Expr) -> Expr:
    """β of a beam on an elastic bed, whose reaction per length is `soil_modulus` times its deflection."""
    return root(soil_modulus / (4 * youngs_modulus * second_moment), 4)


def first_fixed_depth(beta: Expr, free_length: Expr, head: str) -> Expr:
    """The first zero of Chang's deflection. A plain arctangent would fail for βh ≤ 1."""
    reach = beta * free_length
    return atan2(reach + 1, reach - 1 if head == "fixed" else reach) / beta
