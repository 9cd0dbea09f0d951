"""The axial spring of a pile whose shaft sheds its load evenly, at the full adhesion."""

from ..formulas.expr import Expr, constant

# A stiffer clay does not grip a shaft with its whole cohesion. This is the cap of present practice, as recalled.
MAX_ADHESION = constant("100 kN/m^2")


def shedding_length(force: Expr, cohesion: Expr, perimeter: Expr) -> Expr:
    """Return the length of shaft that passes the whole force to the soil."""
    return abs(force) / (cohesion * perimeter)


def axial_spring(area: Expr, youngs_modulus: Expr, free_length: Expr, length: Expr, needed: Expr | None = None) -> Expr:
    """Return the axial stiffness of a pile whose shaft bears over `length`.

    If more than that is `needed`, the tip takes the rest.
    """
    strained = free_length + length / 2 if needed is None else free_length + length - length**2 / (2 * needed)
    return area * youngs_modulus / strained
