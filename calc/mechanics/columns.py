"""A column that is clamped at its foot. Its head is `fixed` against rotation, or else free to turn."""

from ..expr import Expr


def sway_stiffness(youngs_modulus: Expr, second_moment: Expr, length: Expr, head: str) -> Expr:
    return (12 if head == "fixed" else 3) * youngs_modulus * second_moment / length**3
