"""Where a search for the worst slip circle starts, as it follows from the shape of the section."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from .outlines import Vertex, height_at
from .slices import GRAZE, SEAWARD, Circle, Ground

# Of the faces of the surface, and of the corners that a circle may pass through, only so many are looked at closely.
MAX_FACES = 6
MAX_CORNERS = 8
# Trial depths below the lowest surface, as shares of the section's size. They go on growing by the last ratio.
_DEPTHS = (0.1, 0.25, 0.5, 0.8)
_DEPTH_RATIO = 1.5
_MAX_DEPTHS = 14
_DIP = 0.025
# Heights of the first centres above a face, as shares of the circle's depth below it.
_RISES = (0.0, 0.3, 0.8, 1.8)
_COLUMNS = 6
# A circle that is deeper than so many times a face's own size belongs to the section as a whole.
_LOCAL_DEPTH = 1.5


class Family(NamedTuple):
    """The circles that touch one `level`, or that pass through the point at `x` and that level."""

    level: float
    x: float | None = None

    def circle(self, x: float, level: float) -> Circle[float]:
        """Return its circle about this centre."""
        if self.x is None:
            return Circle(x, level, level - self.level)
        return Circle(x, level, math.dist((x, level), (self.x, self.level)))


class Face(NamedTuple):
    """A stretch that may drive a slip: a slope, a wall, or the edge of a load."""

    left: float
    right: float
    top: float
    size: float


class Shape:
    """The relief, faces and boundaries of a section, for a slip in its own sense."""

    def __init__(self, ground: Ground) -> None:
        self._ground = ground
        self._sense = ground.section.sense
        self._profile = list(self._surface_points())
        levels = [level for _, level in self._profile]
        self.top = max(levels)
        self.lowest = min(levels)
        self.bottoms = self._soil_bottoms()
        self.bottom = min(self.bottoms, default=self.lowest)
        self.slopes = self._slopes()
        faces = [*self.slopes, *self._load_edges()]
        if not faces:
            middle = (self._profile[0][0] + self._profile[-1][0]) / 2
            faces = [Face(middle, middle, self.top, self.top - self.bottom)]
        self._faces = sorted(faces, key=lambda face: -face.size)[:MAX_FACES]
        self.size = max(self.top - self.lowest, self._faces[0].size, GRAZE)
        self.whole = Face(min(face.left for face in faces), max(face.right for face in faces), self.top, math.inf)

    def _surface_points(self) -> Iterator[Vertex]:
        strips = self._ground.strips
        for sides, parts in zip(pairwise(strips.sides), strips.contents, strict=True):
            if parts:
                yield from ((x, max(height_at(part.top, x) for part in parts)) for x in sides)

    def _soil_bottoms(self) -> list[float]:
        """List the levels at which a soil ends, from the top down. A weak soil fails along its bottom."""
        strips = self._ground.strips
        lowest: dict[int, float] = {}
        flats = set()
        for sides, parts in zip(pairwise(strips.sides), strips.contents, strict=True):
            for part in parts:
                if self._ground.is_rigid[part.material]:
                    continue
                left, right = (height_at(part.bottom, x) for x in sides)
                lowest[part.material] = min(left, right, lowest.get(part.material, math.inf))
                if left == right:
                    flats.add(left)
        return sorted({round(level, 9) for level in (*lowest.values(), *flats)}, reverse=True)

    def _slopes(self) -> list[Face]:
        """List the unbroken stretches of the surface that fall the way of the slip."""
        runs: list[list[Vertex]] = []
        is_falling = False
        for start, end in pairwise(self._profile):
            if math.dist(start, end) < GRAZE / 100:
                continue
            was_falling = is_falling
            is_falling = self._sense * (end[1] - start[1]) > GRAZE / 100
            if is_falling and was_falling:
                runs[-1][1] = end
            elif is_falling:
                runs.append([start, end])
        return [Face(start[0], end[0], max(start[1], end[1]), abs(end[1] - start[1])) for start, end in runs]

    def _load_edges(self) -> Iterator[Face]:
        """Yield the edge of each surcharge from which it would slide, and the place of each horizontal load."""
        section = self._ground.section
        # Under a wide load on level ground, only the depth of the soil gives the slip a size.
        most = (self.top - self.lowest) or (self.top - self.bottom) / 2
        places = [(x, most / 2) for force, x, _ in section.loads if force]
        for start, end, pressure in section.surcharges:
            if pressure:
                places.append((start if self._sense == SEAWARD else end, min(end - start, most)))
        for x, size in places:
            if self._profile[0][0] < x < self._profile[-1][0]:
                yield Face(x, x, self._level_at(x), size)

    def _level_at(self, x: float) -> float:
        return max(float(self._ground.surface(np.array([x - GRAZE, x + GRAZE])).max()), self.lowest)

    def levels(self, least_depth: float, unit: float) -> list[float]:
        """List the levels that the first circles touch: the bottom of each soil, and others between them."""
        relief = self.top - self.lowest
        between = [self.top - relief * share for share in (1 / 3, 2 / 3, 1)]
        between += [face.top - depth for face in self._faces for depth in (face.size, 1.02 * least_depth + unit)]
        shares = list(_DEPTHS)
        while len(shares) < _MAX_DEPTHS:
            shares.append(shares[-1] * _DEPTH_RATIO)
        between += [self.lowest - share * self.size for share in shares]
        found = [level for level in self.bottoms if level < self.top - least_depth]
        for level in between:
            apart = (self.top - level) / 15
            if self.bottom < level < self.top - least_depth and all(abs(level - other) > apart for other in found):
                found.append(self.top - unit * round((self.top - level) / unit))
        # Sand under clay is weak at low stress, so a circle that just dips into the next soil may be the worst.
        dips = (level - unit * math.ceil(_DIP * (self.top - level) / unit) for level in self.bottoms)
        found += [level for level in dips if self.bottom < level < self.top - least_depth]
        return sorted(set(found), reverse=True)

    def corners(self) -> list[Family]:
        """List the points at which the factor jumps: the feet of slopes, rigid corners and the far ends of loads."""
        feet = [(face.top - face.size, face.left if self._sense == SEAWARD else face.right) for face in self.slopes]
        regions = [region for region in self._ground.section.regions if region.strength is None]
        rigid = sorted({(level, x) for region in regions for x, level in region.points if level > self.bottom})
        strips = (strip for strip in self._ground.section.surcharges if strip[2])
        ends = (end if self._sense == SEAWARD else start for start, end, _ in strips)
        loaded = [(self._level_at(x), x) for x in ends if self._profile[0][0] < x < self._profile[-1][0]]
        points = [*feet[:MAX_FACES], *rigid[: MAX_CORNERS // 2], *loaded]
        return [Family(*point) for point in dict.fromkeys(points)][:MAX_CORNERS]

    def centres(self, family: Family) -> Iterator[tuple[float, float, float]]:
        """Yield the x and level of the first centres of a family, each with the distance to the next."""
        if family.x is not None:
            yield from self._centres_through(family.x, family.level)
            return
        for face in (self.whole, *self._faces):
            depth = face.top - family.level
            if not GRAZE < depth <= _LOCAL_DEPTH * face.size:
                continue
            ahead, behind = (0.6, 0.25) if self._sense == SEAWARD else (0.25, 0.6)
            columns = _COLUMNS + 2 if face is self.whole else _COLUMNS
            xs = np.linspace(face.left - ahead * depth, face.right + behind * depth, columns).tolist()
            yield from _grid(xs, face.top, depth)

    def _centres_through(self, x: float, level: float) -> Iterator[tuple[float, float, float]]:
        faces = [face for face in (self.whole, *self._faces) if face.top >= level - GRAZE]
        for top in dict.fromkeys(face.top for face in faces):
            # A point on top of the ground, such as the end of a load, takes its scale from the faces before it.
            depth = top - level if top - level > GRAZE else max(self.size, abs(x - self.whole.left) / 2)
            xs = [x - self._sense * share * depth for share in (-0.5, 0, 0.3, 0.6, 1, 1.5, 2.2)]
            yield from _grid(xs, top, depth)


def _grid(xs: Sequence[float], top: float, depth: float) -> Iterator[tuple[float, float, float]]:
    for x, rise in product(xs, _RISES):
        yield x, top + rise * depth, depth / 4
