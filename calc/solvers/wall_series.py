"""D (w_xxxx + w_yyyy) = p by cantilever modes up the height, with slope-deflection equations for each mode."""

import math
from collections.abc import Mapping, Sequence
from typing import Generic, NamedTuple

import numpy as np

from ..errors import Refusal
from ..record.steps import Solved
from .arrays import Floats
from .wall_model import ALONG, MOMENTS, UP, Model, N, Response, Wall, cleaned, named_results, without_noise

_MAX_SWEEPS = 400
_PARTIAL_SUMS = (1, 2, 3, 4, 5, 10, 20, 50, 100, 200, 500, 1000)


class Mode(NamedTuple, Generic[N]):
    eigenvalue: N
    wave_number: N
    sigma: N
    tau: N


class WorkedTerm(NamedTuple, Generic[N]):
    """A term that the book works by formulas: q, μ, S, T and F of each wall, and θ of each joint that is not fixed.

    `end_moments` are those of the walls for which the book works them too.
    """

    constants: Sequence[Sequence[N]]
    rotations: Mapping[int, N]
    end_moments: Mapping[int, Sequence[N]]


def _eigenvalues(count: int) -> Floats:
    """Newton's method from (m − ½)π. It doubles the digits each time, and only the first root starts far off."""
    roots = (np.arange(count) + 0.5) * math.pi
    for _ in range(8):
        decay = np.exp(-roots)
        sech = 2 * decay / (1 + decay**2)
        roots = roots + (np.cos(roots) + sech) / (np.sin(roots) + sech * np.tanh(roots))
    return roots


def cantilever_roots(count: int) -> Solved:
    roots = _eigenvalues(count)
    residual = float(np.abs(np.cos(roots) + 1 / np.cosh(roots)).max())
    return Solved({f"eigenvalue[{m}]": root for m, root in enumerate(roots.tolist(), 1)}, {"residual": residual})


def _modes(count: int, height: float, worked: Sequence[Mode[float]]) -> Mode[Floats]:
    β = _eigenvalues(count)
    e = np.exp(-β)
    Δ = 1 - e**2 + 2 * e * np.sin(β)
    columns = np.array([β, β / height, (1 + e**2 + 2 * e * np.cos(β)) / Δ, (np.sin(β) - np.cos(β) - e) / Δ])
    columns[:, : len(worked)] = np.reshape(worked, (-1, 4)).T
    if columns[:2].min() <= 0:
        raise Refusal("an eigenvalue or a wave number is not positive", "Adopt positive values.")
    return Mode(*columns)


def _mode_shape(modes: Mode[Floats], order: int, up: Floats) -> Floats:
    """The derivative of that order over β to that power, by [level, term]. No large terms cancel in this form."""
    β, _, σ, τ = modes
    η = up[:, None]
    phase = β * η + order * math.pi / 2
    ends = τ * np.exp(-β * (1 - η)) + (-1) ** order * (1 + σ) / 2 * np.exp(-β * η)
    # The base is fixed and the top is free, however the constants were rounded.
    return np.where(η == (0 if order < 2 else 1), 0.0, ends - np.cos(phase) + σ * np.sin(phase))


def _constants(model: Model[float], modes: Mode[Floats]) -> Floats:
    """q, μ, S, T and F, each by [wall, term]."""
    β, κ, σ, _ = modes
    a, D, p0, p1, reach = np.array([wall[2:] for wall in model.walls]).T[:, :, None]
    c = reach / model.height
    Y2, Y3 = (_mode_shape(modes, order, c[:, 0]) for order in (2, 3))
    q = (p1 * Y3 + 2 * σ * p0) / β - (p1 - p0) * (Y2 - 2) / (c * β**2)
    μ = κ * a / math.sqrt(2)
    z = (1 + 1j) * μ
    Z, gap = np.exp(-z), -np.expm1(-2 * z)
    J0, J1, K0 = ((1 + 1j) * (1 + Z**2) / gap).imag, ((1 + 1j) * Z / gap).imag, ((1 + 1j) * gap / (1 + Z) ** 2).real
    scale = math.sqrt(2) * κ * D / (J0**2 - 4 * J1**2)
    return np.array([q, μ, scale * J0, -2 * scale * J1, q / κ**2 * K0 / (J0 - 2 * J1)])


class _Joints:
    """The ends of all walls, starts first, gathered by joint."""

    def __init__(self, ends: Sequence[Sequence[int]], is_fixed: Sequence[bool]) -> None:
        starts, stops = np.array(ends).T
        self.near, self.far = np.concatenate([starts, stops]), np.concatenate([stops, starts])
        self.is_free = ~np.array(is_fixed)[:, None]
        self._order = np.argsort(self.near, kind="stable")
        self._firsts = np.searchsorted(self.near[self._order], np.arange(len(is_fixed)))

    def total(self, at_ends: Floats) -> Floats:
        return np.add.reduceat(at_ends[self._order], self._firsts)

    def rotations(self, diagonal: Floats, carry_over: Floats, load: Floats) -> tuple[Floats, float]:
        """θ by [joint, term], and the residual.

        |T| ≤ S/2, so each Jacobi sweep halves the error at least: the work is linear in the number of walls.
        """
        if diagonal.min() <= 0:
            raise Refusal("a joint has no stiffness against rotation", "Adopt positive stiffnesses.")
        coupling, load = np.concatenate([carry_over, carry_over]), load * self.is_free
        scale = np.abs(load).max(axis=0) + np.finfo(float).tiny
        θ = np.zeros_like(load)
        for _ in range(_MAX_SWEEPS):
            unbalanced = (load - diagonal * θ - self.total(coupling * θ[self.far])) * self.is_free
            residual = float((np.abs(unbalanced) / scale).max())
            if residual < 1e-14:
                return θ, residual
            if residual > 1e20:
                break
            θ += unbalanced / diagonal
        raise Refusal("the joint equations have no stable solution", "Check the adopted stiffnesses: |T| is below S.")


def joint_rotations(
    ends: Sequence[Sequence[int]], count: int, equations: Mapping[int, Sequence[float]], carry_over: list[float], m: int
) -> Solved:
    """One term. `equations` holds the diagonal and the right side of each joint that is not fixed."""
    diagonal, load = np.array([equations.get(j, (1.0, 0.0)) for j in range(count)]).T[:, :, None]
    joints = _Joints(ends, [j not in equations for j in range(count)])
    θ, residual = joints.rotations(diagonal, np.array(carry_over)[:, None], load)
    θ = cleaned(θ, float(np.abs(θ).max()))
    values = {f"rotation[{m}][{j + 1}]": float(θ[j, 0]) for j in range(count)}
    return Solved(values, {"unknowns": len(equations), "residual": residual})


class _Series:
    def __init__(self, model: Model[float], modes: Mode[Floats], worked: Sequence[WorkedTerm[float]]) -> None:
        self.walls: Sequence[Wall[float]] = model.walls
        self.modes = modes
        constants = _constants(model, modes)
        joints = _Joints([wall[:2] for wall in model.walls], model.is_fixed)
        self.q, self.μ, S, T, F = constants
        self.θ, self.residual = joints.rotations(joints.total(np.vstack([S, S])), T, joints.total(np.vstack([F, -F])))
        for m, term in enumerate(worked):
            constants[:, :, m] = np.transpose(term.constants)
            self.θ[list(term.rotations), m] = list(term.rotations.values())
        if self.μ.min() <= 0:
            raise Refusal("a relative length μ is not positive", "Adopt a positive value.")
        θ_r, θ_e = np.split(self.θ[joints.near], 2)
        self.end_moments = np.array([S * θ_r + T * θ_e - F, -T * θ_r - S * θ_e - F])
        for m, term in enumerate(worked):
            for wall, moments in term.end_moments.items():
                self.end_moments[:, wall, m] = moments

    def along_wall(self, wall: int, along: Floats) -> dict[str, Floats]:
        """The factor of the mode shape in each quantity, by [place, term]."""
        κ, D, z = self.modes.wave_number, self.walls[wall].rigidity, (1 + 1j) * self.μ[wall]
        u, v = np.expm1(-z * along[:, None]), np.expm1(-z * (1 - along[:, None]))
        gap = np.expm1(-2 * z)
        M_r, M_e = self.end_moments[:, wall]
        held = (M_r * (1 + u) * v * (2 + v) + M_e * (1 + v) * u * (2 + u)) / gap  # M (G − iH), from both ends
        loaded = self.q[wall] / κ**2 * u * v / (1 + np.exp(-z))  # (q/κ²)(1 − Q + iP)
        sag = loaded.real - held.imag
        return {"deflection": sag / (D * κ**2), "horizontal_moment": loaded.imag + held.real, "vertical_moment": -sag}

    def up_wall(self, up: Floats) -> dict[str, Floats]:
        shape = _mode_shape(self.modes, 0, up)
        return {"deflection": shape, "horizontal_moment": shape, "vertical_moment": _mode_shape(self.modes, 2, up)}

    def terms_at(self, wall: int, along: float, up: float) -> dict[str, Floats]:
        shapes = self.up_wall(np.array([up]))
        return {name: (part * shapes[name])[0] for name, part in self.along_wall(wall, np.array([along])).items()}


def partial_counts(terms: int) -> list[int]:
    return [*(count for count in _PARTIAL_SUMS if count < terms), terms]


def series_sum(
    model: Model[float], terms: float, modes: Sequence[Mode[float]], worked: Sequence[WorkedTerm[float]]
) -> Solved:
    """The first modes and terms are taken as the book has them, and the rest are worked here in the same way."""
    count = round(terms)
    series = _Series(model, _modes(count, model.height, modes), worked)
    shapes = series.up_wall(UP)
    grid = {name: np.empty((len(model.walls), len(ALONG), len(UP))) for name in shapes}
    for wall in range(len(model.walls)):
        for name, part in series.along_wall(wall, ALONG).items():
            grid[name][wall] = part @ shapes[name].T
    at_points = [series.terms_at(round(wall) - 1, along, up) for wall, along, up in model.points]
    points = {name: np.array([point[name].sum() for point in at_points]) for name in shapes}
    response = without_noise(Response(grid, points, series.θ @ shapes["deflection"][-1]), model)

    values, change = named_results(response, model), 0.0
    for name in MOMENTS:
        wall = response.governing(name)[0]
        field = response.grid[name][wall]
        for extreme, place in (("max", field.argmax()), ("min", field.argmin())):
            along, up = divmod(int(place), len(UP))
            sums = cleaned(series.terms_at(wall, ALONG[along], UP[up])[name].cumsum(), response.peak_moment())
            values |= {f"partial_{extreme}_{name}[{m}]": float(sums[m - 1]) for m in partial_counts(count)}
            change = max(change, abs(sums[-1] - (sums[count // 2 - 1] if count > 1 else 0)))
    evidence = {"terms": count, "residual": series.residual, "last_half": change / (response.peak_moment() or 1)}
    return Solved(values, evidence, response)
