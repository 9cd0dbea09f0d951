"""The deflected line of a beam on an elastic bed, and its greatest deflection."""

from collections.abc import Callable
from functools import partial

from ..formulas.evaluate import value_of
from ..formulas.expr import Expr, lift
from ..mechanics.bedded_beam import Stretch, end_deflection, end_slope
from ..record.steps import Solved
from .roots import falling_roots
from .sampling import function_of

# The slope is scanned for its zeros at so many intervals.
INTERVALS = 400


def _along(
    quantity: Callable[[Stretch, Expr], Expr], beta: float, length: float, load_at: float, q: float
) -> Callable[[float], float]:
    """Return a quantity as a function of the distance from the start.

    Beyond the load, it is seen from the other end.
    """

    def from_end(near: float, far: float) -> Callable[[float], float]:
        shape = lift(q), lift(beta * length), lift(beta * near), lift(beta * far)
        stretch = Stretch(lift(value_of(end_deflection(*shape))), lift(value_of(end_slope(*shape))))
        return function_of(partial(quantity, stretch))

    before = from_end(load_at, length - load_at)
    beyond = from_end(length - load_at, load_at)
    return lambda x: before(beta * x) if x <= load_at else beyond(beta * (length - x))


def deflection_line(beta: float, length: float, load_at: float, q: float) -> Callable[[float], float]:
    """Return the deflection as a function of the distance from the start. `q` is as in `mechanics.bedded_beam`."""
    return _along(Stretch.deflection, beta, length, load_at, q)


def greatest_deflection(beta: float, length: float, load_at: float, q: float) -> Solved:
    """Find the greatest deflection, which is at an end or where the slope is zero."""
    line = deflection_line(beta, length, load_at, q)
    towards_load = _along(Stretch.slope, beta, length, load_at, q)

    def slope(x: float) -> float:
        return towards_load(x) if x <= load_at else -towards_load(x)

    crests = list(falling_roots(slope, 0, length, INTERVALS))
    place = max([0.0, length, *crests], key=line)
    residual = abs(slope(place) / line(place)) if place in crests else 0.0
    return Solved({"max_position": place, "max_deflection": line(place)}, {"residual": residual})
