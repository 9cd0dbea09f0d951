"""A free-ended beam on an elastic bed, under one load. `q` is the load times β over the bed's modulus."""

from collections.abc import Callable
from math import cos, cosh, sin, sinh

from ..record import Solved
from .roots import falling_roots

INTERVALS = 400


def _shape(near: float, far: float, at: float) -> tuple[float, float]:
    """y/q and its slope at βx = `at`, between an end and the load, which stands `near` from that end."""
    span = near + far
    scale = 2 / (sinh(span) ** 2 - sin(span) ** 2)
    y_0 = scale * (sinh(span) * cos(near) * cosh(far) - sin(span) * cosh(near) * cos(far))
    y_1 = scale * (
        sinh(span) * (sin(near) * cosh(far) - cos(near) * sinh(far))
        + sin(span) * (sinh(near) * cos(far) - cosh(near) * sin(far))
    )
    deflection = y_0 * cosh(at) * cos(at) + y_1 * (cosh(at) * sin(at) + sinh(at) * cos(at)) / 2
    return deflection, y_0 * (sinh(at) * cos(at) - cosh(at) * sin(at)) + y_1 * cosh(at) * cos(at)


def _line(beta: float, length: float, load_at: float, x: float) -> tuple[float, float]:
    near, far = beta * load_at, beta * (length - load_at)
    if x <= load_at:
        return _shape(near, far, beta * x)
    deflection, slope = _shape(far, near, beta * (length - x))
    return deflection, -slope


def deflection_line(beta: float, length: float, load_at: float, q: float) -> Callable[[float], float]:
    return lambda x: q * _line(beta, length, load_at, x)[0]


def greatest_deflection(beta: float, length: float, load_at: float, q: float) -> Solved:
    """The greatest deflection is at an end, or where the slope is zero."""

    def slope(x: float) -> float:
        return _line(beta, length, load_at, x)[1]

    line = deflection_line(beta, length, load_at, q)
    crests = list(falling_roots(slope, 0, length, INTERVALS))
    place = max([0.0, length, *crests], key=line)
    residual = abs(q * slope(place) / line(place)) if place in crests else 0.0
    return Solved({"max_position": place, "max_deflection": line(place)}, {"residual": residual})
