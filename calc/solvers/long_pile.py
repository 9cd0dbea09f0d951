"""Chang's long pile, in numbers."""

from collections.abc import Callable

from ..formulas.expr import Expr, lift
from ..mechanics.long_pile import LongPile, characteristic_value, first_fixed_depth, ground_moment, modulus_in_sand
from ..record.steps import Solved
from .roots import bisect
from .sampling import function_of


def deflected_shape(beta: float, free_length: float, head: str) -> Callable[[float], float]:
    """Return the deflection as a function of depth (negative above the ground), in units of H / EI."""
    β = lift(beta)
    one = lift(1)
    pile = LongPile(one, ground_moment(one, β, lift(free_length), head), β, one, one)
    below = function_of(pile.deflection)
    above = function_of(lambda x: pile.deflection_above(x, pile.ground_deflection(), pile.ground_slope()))
    return lambda depth: below(depth) if depth >= 0 else above(depth)


def fixed_depth_in_sand(gradient: float, free_length: float, modulus: float, second_moment: float, head: str) -> Solved:
    """Find the depth l_0 that gives a soil modulus under which the first zero of the deflection is again l_0."""

    def found(assumed: Expr) -> Expr:
        β = characteristic_value(modulus_in_sand(lift(gradient), assumed), lift(modulus), lift(second_moment))
        return first_fixed_depth(β, lift(free_length), head)

    # (β l_0)⁴ = (l_0 / scale)⁵, and β l_0 lies between π/4 and 3π/4.
    scale = (12 * modulus * second_moment / gradient) ** 0.2
    again = function_of(found)
    depth = bisect(lambda assumed: again(assumed) - assumed, scale / 2, 3 * scale)
    return Solved({"assumed_fixed_depth": depth}, {"residual": abs(again(depth) / depth - 1)})
