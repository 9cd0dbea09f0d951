"""The polynomials in which a wall's displacements are expanded."""

from typing import Self

import numpy as np
from numpy.polynomial import legendre

from .arrays import Floats


def _integrated_twice(count: int) -> Floats:
    return np.asarray(legendre.legint(np.diag(np.sqrt(2 * np.arange(count) + 1.0)), 2, lbnd=-1, scl=0.5))


def _with_end_slopes(count: int) -> Floats:
    series = _integrated_twice(count)
    series[:, :2] = 0
    series[:4, 0] = legendre.legfromroots([-1, 1, 1]) / 8  # ξ(1 − ξ)²
    series[:4, 1] = legendre.legfromroots([-1, -1, 1]) / 8  # ξ²(ξ − 1)
    return series


class Basis:
    """Polynomials on [0, 1]. Each column of `series` holds the Legendre coefficients of one."""

    def __init__(self, series: Floats) -> None:
        self.count = series.shape[1]
        self._derivatives = [legendre.legder(series, order, scl=2) for order in range(3)]
        nodes, weights = legendre.leggauss(len(series))
        self.nodes = (nodes + 1) / 2
        self.weights = weights / 2
        self._at_nodes = self.at(self.nodes)

    @classmethod
    def clamped(cls, count: int) -> Self:
        """Return functions that each start with no value and no slope."""
        return cls(_integrated_twice(count))

    @classmethod
    def sheared(cls, count: int) -> Self:
        """Return the clamped functions and then a straight ramp, which gives the start a slope."""
        ramp = np.zeros((count + 2, 1))
        ramp[:2] = 0.5
        return cls(np.hstack([_integrated_twice(count), ramp]))

    @classmethod
    def turning(cls, count: int) -> Self:
        """Return two functions that turn one end each, and more that have no value and no slope at either end."""
        return cls(_with_end_slopes(count))

    @classmethod
    def moving(cls, count: int) -> Self:
        """Return two functions that move one end each without turning it, and then the turning ones."""
        shifts = np.zeros((count + 2, 2))
        shifts[:4, 0] = legendre.legfromroots([1, 1, -2]) / 4  # (1 − ξ)²(1 + 2ξ)
        shifts[:4, 1] = -legendre.legfromroots([-1, -1, 2]) / 4  # ξ²(3 − 2ξ)
        return cls(np.hstack([shifts, _with_end_slopes(count)]))

    def at(self, places: Floats) -> list[Floats]:
        """Return the values and the first two derivatives, each by [place, function]."""
        powers = legendre.legvander(2 * places - 1, len(self._derivatives[0]) - 1)
        return [powers[:, : len(series)] @ series for series in self._derivatives]

    def product(self, first: int, second: int) -> Floats:
        """Integrate each pair of functions, of which these derivatives are taken."""
        return np.asarray(self._at_nodes[first].T * self.weights @ self._at_nodes[second])

    def work(self, start: float, end: float, reach: float) -> Floats:
        """Return ∫ p Y over 0 … `reach`, where p runs straight from `start` to `end`."""
        pressures = start + (end - start) * self.nodes
        return np.asarray(reach * (self.weights * pressures) @ self.at(reach * self.nodes)[0])
