"""Cuts the ground above a slip circle into vertical slices. The mass slides towards −x."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Generic, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from ..errors import Refusal
from .arrays import Floats
from .outlines import edges, height_at, spans

# A method fills these tuples with steps, and a solver receives them with floats.
T = TypeVar("T")

# Lengths in metres: what is mere noise, and the gap or graze that rounded coordinates may leave.
NOISE = 1e-7
GRAZE = 0.01
# The level of a layer or a water table that does not exist, far below any real one.
_NOWHERE = -1e9
_STAY_INSIDE = "A circle must enter and leave the ground below its centre, within the regions and clear of rigid ones."


class Region(NamedTuple, Generic[T]):
    points: Sequence[tuple[T, T]]
    unit_weight: T
    saturated_unit_weight: T
    # Friction angle, cohesion, its gradient and the level from which that counts. None for a rigid region.
    strength: tuple[T, T, T | float, T | float] | None


class Water(NamedTuple, Generic[T]):
    unit_weight: T
    front_level: T
    residual_level: T
    step_x: T | None


class Section(NamedTuple, Generic[T]):
    """A surcharge is (from x, to x, pressure), and a load is (force, x, level)."""

    regions: Sequence[Region[T]]
    water: Water[T] | None
    surcharges: Sequence[tuple[T, T, T]]
    loads: Sequence[tuple[T, T, T]]
    seismic_coefficient: T


class Circle(NamedTuple, Generic[T]):
    x: T
    level: T
    radius: T


class Inadmissible(Refusal):
    """The circle is no slip surface, for the reason given."""

    def __init__(self, reason: str, mend: str = _STAY_INSIDE) -> None:
        super().__init__(reason, mend)


class Outside(Inadmissible):
    """The circle leaves the ground that is drawn, by its `bottom` or by its `seaward` or `landward` end."""

    def __init__(self, border: str) -> None:
        super().__init__("leaves the regions")
        self.border = border


class Mass(NamedTuple):
    """An unbroken run of an arc below the surface: the angles that bound its pieces, and why it cannot slide."""

    cuts: Floats
    fault: Inadmissible | None


@dataclass(frozen=True)
class Slices:
    """One entry for each slice, from the exit to the entry; `borders` has one more. Moments are about the centre."""

    borders: Floats
    angle: Floats
    length: Floats
    region: NDArray[np.intp]
    cohesion: Floats
    friction: Floats
    weight: Floats
    effective_weight: Floats
    weight_moment: Floats
    # For a seismic coefficient of one.
    inertia_moment: Floats

    def turned_landward(self) -> "Slices":
        """Return the slices with the signs that they have in a slip towards +x."""
        return replace(self, angle=-self.angle, weight_moment=-self.weight_moment)


class Ground:
    """The regions, sorted once into vertical strips of trapezoids, so that any x finds its layers by one search."""

    def __init__(self, section: Section[float]) -> None:
        self.section = section
        regions = section.regions
        self._edges = np.array([edge for region in regions for edge in edges(region.points)])
        # Rounded, so that one x typed in two units leaves no empty strip.
        self._xs = np.unique(np.round([x for region in regions for x, _ in region.points], 9))
        self._lines, self._regions = self._strips()
        self._moist, self._saturated = np.array([region[1:3] for region in regions]).T
        self._is_rigid = np.array([region.strength is None for region in regions])
        self._strength = np.array([region.strength or (0, 0, 0, 0) for region in regions], dtype=float)
        self._water = section.water or Water(0.0, _NOWHERE, _NOWHERE, None)
        steps = [] if self._water.step_x is None else [self._water.step_x]
        self._cuts = np.array([*self._xs, *steps, *(x for strip in section.surcharges for x in strip[:2])])

    def _strips(self) -> tuple[Floats, NDArray[np.intp]]:
        """Tabulate each layer's bottom and top at both sides of each strip. An empty strip lies beyond either end."""
        strips = [
            [
                (number, [[height_at(edge, x) for x in sides] for edge in span])
                for number, region in enumerate(self.section.regions)
                for span in spans(region.points, sum(sides) / 2)
            ]
            for sides in pairwise(self._xs.tolist())
        ]
        shape = len(strips) + 2, max(map(len, strips))
        lines = np.full((*shape, 2, 2), _NOWHERE)
        regions = np.zeros(shape, dtype=np.intp)
        for strip, layers in enumerate(strips, 1):
            for layer, (number, heights) in enumerate(layers):
                regions[strip, layer] = number
                lines[strip, layer] = heights
        return lines, regions

    def layers(self, x: Floats, within: Floats | None = None) -> tuple[Floats, Floats, NDArray[np.intp]]:
        """Return the bottom, top and region of each layer at each x, in the strip that holds `within`."""
        strip = np.searchsorted(self._xs, x if within is None else within)
        inner = np.clip(strip, 1, len(self._xs) - 1)
        share = (x - self._xs[inner - 1]) / (self._xs[inner] - self._xs[inner - 1])
        lines = self._lines[strip]
        heights = lines[..., 0] + (lines[..., 1] - lines[..., 0]) * share[:, None, None]
        return heights[..., 0], heights[..., 1], self._regions[strip]

    def surface(self, x: Floats, within: Floats | None = None) -> Floats:
        """Return the level of the ground at each x, in the strip that holds `within`."""
        tops: Floats = self.layers(x, within)[1].max(axis=1)
        return tops

    def slices(self, circle: Circle[float], count: int, graze: float) -> Slices:
        """Cut the most landward mass of the circle, which is the one that slides seaward."""
        return self.cut(circle, self.masses(circle)[-1], count, graze)

    def cut(self, circle: Circle[float], mass: Mass, count: int, graze: float) -> Slices:
        """Cut a mass into slices of at most 1/`count` of its arc, which may enter a rigid region by `graze` metres."""
        if mass.fault:
            raise mass.fault
        cuts = mass.cuts
        spanned = np.diff(cuts)
        parts = np.maximum(1, np.ceil(spanned / (cuts[-1] - cuts[0]) * count - 1e-9)).astype(np.intp)
        widths = np.repeat(spanned / parts, parts)
        borders = cuts[0] + np.concatenate(([0], np.cumsum(widths)))
        angle = borders[:-1] + widths / 2
        arm = circle.radius * np.sin(angle)
        base = circle.level - circle.radius * np.cos(angle)
        x = circle.x + arm
        sides = circle.x + circle.radius * np.sin(borders)
        bottoms, tops, regions = self.layers(x)
        region = self._region_at(base, bottoms, tops, regions, graze)

        water = self._water
        b = np.diff(sides)
        is_behind = x > (math.inf if water.step_x is None else water.step_x)
        local = np.where(is_behind, water.residual_level, water.front_level)
        # Above the arc, each layer is wet from `low` up to `split`, and dry from there to its top.
        low = np.minimum(np.maximum(bottoms, base[:, None]), tops)
        split = np.clip(local[:, None], low, tops)
        wet = self._saturated[regions] * (split - low)
        dry = self._moist[regions] * (tops - split)
        surcharge = np.zeros_like(x)
        for start, end, pressure in self.section.surcharges:
            surcharge[(start < x) & (x < end)] += pressure
        weight = b * ((wet + dry).sum(axis=1) + surcharge)
        # This is the moment of the weights about level zero, for a unit width.
        lifted = (wet * (low + split) + dry * (split + tops)).sum(axis=1) / 2 + surcharge * tops.max(axis=1)
        below_local = b * (split - low).sum(axis=1)
        below_front = b * (np.clip(water.front_level, low, tops) - low).sum(axis=1)
        φ, c_0, gradient, z_0 = self._strength[region].T
        return Slices(
            borders=sides,
            angle=angle,
            length=circle.radius * widths,
            region=region,
            cohesion=c_0 + gradient * np.maximum(z_0 - base, 0),
            friction=np.tan(φ),
            weight=weight,
            effective_weight=np.maximum(weight - water.unit_weight * below_local, 0),
            weight_moment=(weight - water.unit_weight * below_front) * arm,
            inertia_moment=weight * circle.level - b * lifted,
        )

    def _region_at(
        self, base: Floats, bottoms: Floats, tops: Floats, regions: NDArray[np.intp], graze: float
    ) -> NDArray[np.intp]:
        """Find the nearest region that may be cut. An arc that touches a border belongs to the region above it."""
        z = base[:, None] + NOISE / 2
        distance = np.maximum(np.maximum(bottoms - z, z - tops), 0)
        if distance.min(axis=1).max() > GRAZE:
            raise Outside("bottom")
        is_rigid = self._is_rigid[regions]
        to_soil = np.where(is_rigid, math.inf, distance)
        allowed = np.where((is_rigid & (distance == 0)).any(axis=1), graze, GRAZE)
        if (to_soil.min(axis=1) > allowed).any():
            raise Inadmissible("cuts a rigid region")
        found: NDArray[np.intp] = regions[np.arange(len(base)), to_soil.argmin(axis=1)]
        return found

    def masses(self, circle: Circle[float]) -> list[Mass]:
        """List the runs of the arc below the surface, from the sea landward. There is at least one."""
        xc, zc, R = circle
        if R <= 0:
            raise Inadmissible("misses the ground")
        sines = (np.concatenate((self._cuts, self._crossings(circle))) - xc) / R
        cuts = np.arcsin(np.sort(np.concatenate(([-1, 1], sines[np.abs(sines) < 1 - 1e-12]))))
        cuts = cuts[np.concatenate(([True], np.diff(cuts) * R > NOISE))]
        middles = (cuts[:-1] + cuts[1:]) / 2
        inner = xc + R * np.sin(middles)
        surface = self.surface(inner)
        is_buried = surface > zc - R * np.cos(middles) + NOISE / 10
        if not is_buried.any():
            raise Inadmissible("misses the ground")

        def fault_at(end: int, piece: int, beyond: int, border: str) -> Inadmissible | None:
            """Say why a mass cannot end at cut `end`, between its own `piece` and the piece `beyond`, if it cannot."""
            if 0 <= beyond < len(middles) and surface[beyond] > _NOWHERE / 2:
                return None
            angle = cuts[end : end + 1]
            depth = self.surface(xc + R * np.sin(angle), inner[piece : piece + 1])[0] - (zc - R * np.cos(angle[0]))
            if 0 <= beyond < len(middles):
                return Outside(border) if depth > GRAZE else None
            return Inadmissible("is still underground at the level of its centre") if depth > 100 * NOISE else None

        masses = []
        changes = np.flatnonzero(np.diff(np.concatenate(([False], is_buried, [False]))))
        for start, stop in changes.reshape(-1, 2).tolist():
            fault = fault_at(start, start, start - 1, "seaward") or fault_at(stop, stop - 1, stop, "landward")
            masses.append(Mass(cuts[start : stop + 1], fault))
        return masses

    def _crossings(self, circle: Circle[float]) -> Floats:
        """Return the x of each point where the lower half circle passes through an edge."""
        start = self._edges[:, 0] - circle[:2]
        run = self._edges[:, 1] - self._edges[:, 0]
        square = (run**2).sum(axis=1)
        nearest = -(start * run).sum(axis=1) / square
        chord = circle.radius**2 - ((start + nearest[:, None] * run) ** 2).sum(axis=1)
        along = nearest + np.array([[-1], [1]]) * np.sqrt(np.maximum(chord, 0) / square)
        x, z = (start[:, axis] + along * run[:, axis] for axis in (0, 1))
        found: Floats = circle.x + x[(chord > 1e-12 * circle.radius**2) & (along >= 0) & (along <= 1) & (z <= 0)]
        return found
