"""Kirchhoff plates joined on rotating lines, by the Ritz method with twice integrated Legendre polynomials."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre

from ..errors import Refusal
from ..record import Solved
from .arrays import Floats
from .wall_model import ALONG, MOMENTS, UP, Model, Response, Wall, named_results, without_noise

# Above this share of the height, the moments on a joint line feel the singularity of the top corner.
SINGULAR_ABOVE = 0.95
# Entries of the walls' matrices, over all lengths, and of the joints' band: about a minute, and 400 MB.
_MOST_WALL_ENTRIES = 1e9
_MOST_BAND_ENTRIES = 5e7
_FEWER = "Lower `horizontal_terms` and `vertical_terms`, or calculate a part of the plan."


def is_singular(along: float, up: float) -> bool:
    return along in (0, 1) and up > SINGULAR_ABOVE


class _Basis:
    """Polynomials on [0, 1] that start with no value or slope. With `end_slopes`, the first two turn one end each."""

    def __init__(self, count: int, *, end_slopes: bool = False) -> None:
        series = legendre.legint(np.diag(np.sqrt(2 * np.arange(count) + 1.0)), 2, lbnd=-1, scl=0.5)
        if end_slopes:
            series[:, :2] = 0
            series[:4, 0] = legendre.legfromroots([-1, 1, 1]) / 8  # ξ(1 − ξ)²
            series[:4, 1] = legendre.legfromroots([-1, -1, 1]) / 8  # ξ²(ξ − 1)
        self.count = count
        self._derivatives = [legendre.legder(series, order, scl=2) for order in range(3)]
        nodes, weights = legendre.leggauss(count + 2)
        self.nodes, self.weights = (nodes + 1) / 2, weights / 2
        self._at_nodes = self.at(self.nodes)

    def at(self, places: Floats) -> list[Floats]:
        """The values and the first two derivatives, each by [place, function]."""
        powers = legendre.legvander(2 * places - 1, self.count + 1)
        return [powers[:, : len(series)] @ series for series in self._derivatives]

    def product(self, first: int, second: int) -> Floats:
        return np.asarray(self._at_nodes[first].T * self.weights @ self._at_nodes[second])

    def work(self, start: float, end: float, reach: float) -> Floats:
        """∫ p Y over 0 … `reach`, where p runs straight from `start` to `end`."""
        pressures = start + (end - start) * self.nodes
        return np.asarray(reach * (self.weights * pressures) @ self.at(reach * self.nodes)[0])


class _Condensed(NamedTuple):
    """A wall in terms of the rotations θ of its joints. Its inner coefficients are `sag − follow @ θ`."""

    unit_stiffness: Floats
    load: Floats
    follow: Floats
    sag: Floats


def _condense(model: Model[float], ν: float, X: _Basis, Y: _Basis) -> list[_Condensed]:
    """Walls of one length share a factorisation, since the rigidity only scales their matrix."""
    from scipy.linalg import cho_factor, cho_solve

    b, edge = model.height, 2 * Y.count
    by_length: dict[float, list[int]] = defaultdict(list)
    for number, wall in enumerate(model.walls):
        by_length[float(f"{wall.length:.13g}")].append(number)
    if len(by_length) * (X.count * Y.count) ** 2 > _MOST_WALL_ENTRIES:
        raise Refusal(f"walls of {len(by_length)} different lengths are too many for so many terms", _FEWER)
    bending_x, bending_y = np.kron(X.product(2, 2), Y.product(0, 0)), np.kron(X.product(0, 0), Y.product(2, 2))
    poisson = np.kron(X.product(2, 0), Y.product(0, 2))
    mixed = ν * (poisson + poisson.T) + 2 * (1 - ν) * np.kron(X.product(1, 1), Y.product(1, 1))
    spread = X.work(1, 1, 1)

    condensed = {}
    for a, numbers in by_length.items():
        k = b / a * bending_x + (a / b) ** 3 * bending_y + a / b * mixed
        walls = [model.walls[number] for number in numbers]
        works = [Y.work(wall.pressure, wall.top_pressure, wall.load_height / b) for wall in walls]
        loads = a**2 * b * np.kron(spread[:, None], np.transpose(works))
        inner = np.hstack([k[edge:, :edge], loads[edge:]])
        if len(inner):
            scale = 1 / np.sqrt(np.diag(k)[edge:, None])
            inner = scale * cho_solve(cho_factor(k[edge:, edge:] * scale * scale.T), scale * inner)
        follow, sags = inner[:, :edge], inner[:, edge:]
        stiffness = k[:edge, :edge] - k[:edge, edge:] @ follow
        for number, wall, load, sag in zip(numbers, walls, loads.T, sags.T, strict=True):
            condensed[number] = _Condensed(stiffness, load[:edge] - k[:edge, edge:] @ sag, follow, sag / wall.rigidity)
    return [condensed[number] for number in range(len(model.walls))]


def _ranks(model: Model[float]) -> dict[int, int]:
    """The joints that rotate, in an order that keeps the band narrow."""
    from scipy.sparse import csr_matrix
    from scipy.sparse.csgraph import reverse_cuthill_mckee

    starts, ends = np.array([wall[:2] for wall in model.walls]).T
    links = csr_matrix((np.ones(len(starts)), (starts, ends)), shape=(len(model.is_fixed),) * 2)
    order = (joint for joint in reverse_cuthill_mckee(links).tolist() if not model.is_fixed[joint])
    return {joint: rank for rank, joint in enumerate(order)}


def _rotations(model: Model[float], condensed: Sequence[_Condensed], ny: int) -> Floats:
    """The coefficients of θ(η), by [joint, function]."""
    from scipy.linalg import solveh_banded

    θ, ranks = np.zeros((len(model.is_fixed), ny)), _ranks(model)
    if not ranks:
        return θ
    reach = max(abs(ranks[w.start] - ranks[w.end]) if w.start in ranks and w.end in ranks else 0 for w in model.walls)
    if (reach + 1) * len(ranks) * ny**2 > _MOST_BAND_ENTRIES:
        raise Refusal(f"{len(ranks)} joints are too many for so many terms", _FEWER)
    band, load = np.zeros(((reach + 1) * ny, len(ranks) * ny)), np.zeros(len(ranks) * ny)
    for wall, part in zip(model.walls, condensed, strict=True):
        places = np.concatenate([ranks.get(joint, -1) * ny + np.arange(ny) for joint in (wall.start, wall.end)])
        rows, columns = np.nonzero((places[:, None] >= places) & (places >= 0))
        band[places[rows] - places[columns], places[columns]] += wall.rigidity * part.unit_stiffness[rows, columns]
        load[places[places >= 0]] += part.load[places >= 0]
    θ[list(ranks)] = solveh_banded(band, load, lower=True, overwrite_ab=True).reshape(-1, ny)
    return θ


def _fields(wall: Wall[float], b: float, ν: float, C: Floats, X: list[Floats], Y: list[Floats]) -> dict[str, Floats]:
    a, D = wall.length, wall.rigidity
    w_xx, w_yy = X[2] @ C @ Y[0].T / a, X[0] @ C @ Y[2].T * a / b**2
    return {
        "deflection": a * X[0] @ C @ Y[0].T,
        "horizontal_moment": -D * (w_xx + ν * w_yy),
        "vertical_moment": -D * (w_yy + ν * w_xx),
        "twisting_moment": -D * (1 - ν) * X[1] @ C @ Y[1].T / b,
    }


def _respond(model: Model[float], ν: float, nx: int, ny: int) -> tuple[Response, float]:
    """The response, and what the joints' equations leave out of balance."""
    X, Y, b = _Basis(nx, end_slopes=True), _Basis(ny), model.height
    try:
        condensed = _condense(model, ν, X, Y)
        θ = _rotations(model, condensed, ny)
    except np.linalg.LinAlgError:
        mend = "Check the lengths and thicknesses of the walls against the height, and their units."
        raise Refusal("the stiffness of the walls is singular", mend) from None
    C, unbalanced = [], np.zeros_like(θ)
    for wall, part in zip(model.walls, condensed, strict=True):
        ends = θ[[wall.start, wall.end]].ravel()
        C.append(np.concatenate([ends, part.sag - part.follow @ ends]).reshape(nx, ny))
        unbalanced[[wall.start, wall.end]] += (wall.rigidity * part.unit_stiffness @ ends - part.load).reshape(2, ny)
    unbalanced[list(model.is_fixed)] = 0
    residual = np.abs(unbalanced).max() / (max(np.abs(part.load).max() for part in condensed) or 1)

    along, up = X.at(ALONG), Y.at(UP)
    fields = [_fields(wall, b, ν, own, along, up) for wall, own in zip(model.walls, C, strict=True)]
    grid = {name: np.array([field[name] for field in fields]) for name in ("deflection", *MOMENTS)}
    steady = int(np.searchsorted(UP, SINGULAR_ABOVE))
    for name in MOMENTS:
        # The corners repeat the last steady value, which leaves them out of the extremes and of the drawings.
        grid[name][:, [0, -1], steady:] = grid[name][:, [0, -1], steady, None]
    at_points = [
        _fields(model.walls[round(wall) - 1], b, ν, C[round(wall) - 1], X.at(np.array([ξ])), Y.at(np.array([η])))
        for wall, ξ, η in model.points
    ]
    points = {name: np.array([point[name].item() for point in at_points]) for name in fields[0]}
    return without_noise(Response(grid, points, θ @ up[0][-1]), model), float(residual)


def ritz_plates(model: Model[float], poisson_ratio: float, term_counts: Sequence[Sequence[float]]) -> Solved:
    """Solve with each pair of term counts. The last gives the results, and the first shows how far they still move."""
    runs = [_respond(model, poisson_ratio, round(nx), round(ny)) for nx, ny in term_counts]
    (coarse, _), (response, residual) = runs[0], runs[-1]
    values, changes = named_results(response, model), []
    is_steady = np.array([not is_singular(along, up) for _, along, up in model.points], dtype=bool)
    for name in MOMENTS:
        wall = response.governing(name)[0]
        changes.append((response.points[name] - coarse.points[name])[is_steady])
        for key in (f"max_{name}", f"min_{name}"):
            trials = [run.extremes()[key] for run, _ in runs]
            values |= {f"trial_{key}[{n}]": float(trial[wall]) for n, trial in enumerate(trials, 1)}
            changes.append(trials[-1] - trials[0])
    values["moment_change"] = float(np.abs(np.concatenate(changes)).max()) / (response.peak_moment() or 1)
    nx, ny = map(round, term_counts[-1])
    unknowns = ny * (len(model.walls) * (nx - 2) + sum(not is_fixed for is_fixed in model.is_fixed))
    return Solved(values, {"unknowns": unknowns, "residual": residual}, response)
