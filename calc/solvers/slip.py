"""The safety of a slip circle by the method of slices, and the search for the worst circle."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, product
from typing import NamedTuple

import numpy as np

from ..errors import Refusal
from ..record import Solved
from .arrays import Floats
from .slices import GRAZE, NOISE, Circle, Ground, Inadmissible, Section, Slices

# Up to so many slices are reported one by one. More are added up in about `_BANDS` bands.
LISTED_SLICES = 40
_BANDS = 12
_MOST_ITERATIONS = 200


class Balance(NamedTuple):
    """A factor of safety, and the strength of each slice's base. Bishop's equation may have no root."""

    factor: float
    strengths: Floats
    iterations: int = 0
    has_root: bool = True


class Sliced(NamedTuple):
    """The slices of a circle; for each band its slices and its region; and the loads on the mass, from 0."""

    slices: Slices
    surface: Floats
    bands: list[tuple[slice, int]]
    loads: list[int]


class Searched(NamedTuple):
    """Which size gave the least factor; whether it lies on the border; and (x, level, least factor) of each centre."""

    size: int
    is_on_border: bool
    centres: list[tuple[float, float, float]]


def slip_slices(section: Section[float], circle: Circle[float], count: float, is_bishop: bool) -> Solved:
    """The ends of the sliding mass and the sums of each band, with what twice the slices would change."""
    ground = Ground(section)
    (slices, balance), (_, finer) = (
        _analyse(ground, circle, round(count) * times, is_bishop, GRAZE) for times in (1, 2)
    )
    sums = {
        "band_length": slices.length,
        "band_weight": slices.weight,
        "band_effective_weight": slices.effective_weight,
        "band_moment": slices.weight_moment,
        "band_inertia": slices.inertia_moment,
        "band_cohesion": slices.cohesion * slices.length,
        "band_normal": _normal_forces(slices, section.seismic_coefficient),
    }
    values = {"exit_x": slices.borders[0], "entry_x": slices.borders[-1]}
    bands = list(_bands(slices))
    for m, (band, _) in enumerate(bands, 1):
        values[f"band_end[{m}]"] = slices.borders[band.stop]
        values[f"band_angle[{m}]"] = np.average(slices.angle[band], weights=slices.length[band])
        values |= {f"{name}[{m}]": column[band].sum() for name, column in sums.items()}
    change = abs(finer.factor - balance.factor) / (balance.factor or 1)
    middles = circle.x + circle.radius * np.sin(slices.angle)
    details = Sliced(slices, ground.surface(middles), bands, _loads_on(section, slices))
    return Solved(_without_dust(values), {"slices": len(slices.angle), "refinement": change}, details)


def bishop_factor(section: Section[float], circle: Circle[float], count: float, driving_moment: float) -> Solved:
    """The root F of R Σ (c b + W′ tan φ) / (F cos α + sin α tan φ) = M_d."""
    slices = Ground(section).slices(circle, round(count), GRAZE)
    balance = _bishop(slices, driving_moment / circle.radius)
    if not balance.has_root:
        cause = f"Bishop's equation has no root for the circle at x = {circle.x:g} m, level {circle.level:g} m"
        raise Refusal(cause, "No factor holds the mass: check the strengths and loads, or use `modified_fellenius`.")
    values = {f"band_strength[{m}]": balance.strengths[band].sum() for m, (band, _) in enumerate(_bands(slices), 1)}
    residual = abs(circle.radius * balance.strengths.sum() / (balance.factor * driving_moment) - 1)
    return Solved({"safety_factor": balance.factor, **values}, {"iterations": balance.iterations, "residual": residual})


def weakest_slice(section: Section[float], circle: Circle[float], count: float, factor: float) -> Solved:
    """The angle of the slice with the least m_α. The details are its region, from 0."""
    slices = Ground(section).slices(circle, round(count), GRAZE)
    least = (np.cos(slices.angle) + np.sin(slices.angle) * slices.friction / factor).argmin()
    return Solved({"weakest_angle": slices.angle[least]}, {"slices": len(slices.angle)}, int(slices.region[least]))


def worst_circle(
    section: Section[float],
    grid: Sequence[Sequence[float]],
    rule: str,
    sizes: Sequence[float],
    count: float,
    is_bishop: bool,
) -> Solved:
    """The least factor on a grid of centres, given as (from, to, number) along x and then upward.

    By the `rule`, the `sizes` are `radii`, `tangent_levels`, or the x and level of a point to pass `through`.
    """
    ground, reasons = Ground(section), Counter[str]()
    xs, levels = (np.linspace(start, end, round(number)).tolist() for start, end, number in grid)
    factors = np.full((len(xs), len(levels), 1 if rule == "through" else len(sizes)), math.inf)
    for (column, x), (row, level) in product(enumerate(xs), enumerate(levels)):
        for size, radius in enumerate(_radii(rule, sizes, x, level)):
            try:
                _, balance = _analyse(ground, Circle(x, level, radius), round(count), is_bishop, NOISE)
                factors[column, row, size] = balance.factor
            except Inadmissible as reason:
                reasons[reason.cause] += 1
    if reasons.total() == factors.size:
        counted = "; ".join(f"{number} × {reason}" for reason, number in reasons.most_common())
        raise Inadmissible(f"holds no admissible circle ({counted})")

    column, row, size = map(int, np.unravel_index(factors.argmin(), factors.shape))
    searched = [(xs[column], xs), (levels[row], levels), *([] if rule == "through" else [(sizes[size], sizes)])]
    is_on_border = any(min(tried) < max(tried) and best in (min(tried), max(tried)) for best, tried in searched)
    least = factors.min(axis=2)
    centres = [(xs[i], levels[j], float(least[i, j])) for i, j in np.argwhere(np.isfinite(least))]
    return Solved(
        _without_dust({"centre_x": xs[column], "centre_level": levels[row]}),
        {"circles": factors.size, "admissible": factors.size - reasons.total()},
        Searched(size, is_on_border, centres),
    )


def _radii(rule: str, sizes: Sequence[float], x: float, level: float) -> Sequence[float]:
    if rule == "through":
        return [math.dist((x, level), sizes)]
    return sizes if rule == "radii" else [level - tangent for tangent in sizes]


def _analyse(
    ground: Ground, circle: Circle[float], count: int, is_bishop: bool, graze: float
) -> tuple[Slices, Balance]:
    if circle.radius <= 0:
        raise Inadmissible("misses the ground")
    section, k = ground.section, ground.section.seismic_coefficient
    slices = ground.slices(circle, count, graze)
    loads = (section.loads[n] for n in _loads_on(section, slices))
    driving = slices.weight_moment.sum() + k * slices.inertia_moment.sum()
    driving += sum(force * (circle.level - level) for force, _, level in loads)
    if driving <= 1e-9 * np.abs(slices.weight_moment).sum():
        raise Inadmissible("has no moment that drives it seaward")
    if is_bishop:
        return slices, _bishop(slices, driving / circle.radius)
    strengths = slices.cohesion * slices.length + _normal_forces(slices, k) * slices.friction
    return slices, Balance(float(circle.radius * strengths.sum() / driving), strengths)


def _loads_on(section: Section[float], slices: Slices) -> list[int]:
    exit_x, entry_x = slices.borders[0] - 1e-6, slices.borders[-1] + 1e-6
    return [n for n, (_, x, _) in enumerate(section.loads) if exit_x <= x <= entry_x]


def _normal_forces(slices: Slices, k: float) -> Floats:
    normal: Floats = slices.effective_weight * np.cos(slices.angle) - k * slices.weight * np.sin(slices.angle)
    return np.maximum(normal, 0)


def _bishop(slices: Slices, shear: float) -> Balance:
    """Newton's method inside a bracket. Above the last pole the sum falls steadily, so there is at most one root."""
    cosine, lean = np.cos(slices.angle), np.sin(slices.angle) * slices.friction
    capacity = slices.cohesion * np.diff(slices.borders) + slices.effective_weight * slices.friction
    pole = max(0.0, float((-lean / cosine).max()))
    low, high = pole + 1e-9, pole + float((capacity / cosine).sum()) / shear + 1e-9
    if (capacity / (low * cosine + lean)).sum() <= shear:
        return Balance(pole, capacity, has_root=False)
    factor, iterations = high, 0
    while iterations < _MOST_ITERATIONS:
        iterations += 1
        divisor = factor * cosine + lean
        mobilised = capacity / divisor
        held = float(mobilised.sum())
        if abs(held - shear) <= 1e-13 * shear or high - low <= 1e-15 * high:
            break
        low, high = (factor, high) if held > shear else (low, factor)
        # The reciprocal of the sum is nearly straight in F.
        newton = factor + (held - shear) * held / shear / float((mobilised * cosine / divisor).sum())
        factor = newton if low < newton < high else (low + high) / 2
    return Balance(factor, factor * mobilised, iterations)


def _bands(slices: Slices) -> Iterator[tuple[slice, int]]:
    """Runs of neighbouring slices whose bases lie in one region."""
    count, start = len(slices.angle), 0
    most = 1 if count <= LISTED_SLICES else count / _BANDS
    for region, run in groupby(slices.region.tolist()):
        length = len(list(run))
        parts = math.ceil(length / most)
        for part in range(parts):
            yield slice(start + length * part // parts, start + length * (part + 1) // parts), region
        start += length


def _without_dust(values: dict[str, float]) -> dict[str, float]:
    return {name: float(value) if abs(value) > 1e-9 else 0.0 for name, value in values.items()}
