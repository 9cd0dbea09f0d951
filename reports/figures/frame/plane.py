"""Figures of `frame.plane`: its model, its loads, and the diagrams of a case."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from ....calc.solvers.frame_model import FREEDOMS
from ...drawing import frames, signs
from ...drawing.canvas import Canvas
from ...drawing.diagrams import Bar, deflected_shape, force_diagram, greatest_size, moment_diagram
from ...drawing.geometry import midpoint, scale_to_fit, shifted, sides_facing, towards
from ...drawing.pens import BLACK, MEDIUM, THICK
from ...typeset.boxes import Point
from ...typeset.tree import EQUALS, Math, Text, row
from ..members import draw_loads, intensity_scale, peak_digits
from ..view import View

_WIDTH = 160


class _Frame:
    """The frame as it stands on the page, with the corner of its extent at `origin`."""

    def __init__(self, view: View) -> None:
        self.view = view
        self.nodes = {view.choice(f"{e}.name"): (view[f"{e}.x"], view[f"{e}.y"]) for e in view.entries("nodes", "name")}
        self.members = {
            e: (view.choice(f"{e}.start"), view.choice(f"{e}.end")) for e in view.entries("members", "name")
        }
        self.xs, self.ys = (sorted({place[axis] for place in self.nodes.values()}) for axis in (0, 1))
        self.origin: Point = (0, 0)
        self.scale = 1.0

    def fit(self, width: float, height: float) -> float:
        """The scale at which the frame fits a width and a height."""
        return scale_to_fit(self.xs[-1] - self.xs[0], self.ys[-1] - self.ys[0], width, height)

    @property
    def size(self) -> Point:
        """The frame's width and height on the page."""
        return (self.xs[-1] - self.xs[0]) * self.scale, (self.ys[-1] - self.ys[0]) * self.scale

    def place(self, x: float, y: float) -> Point:
        """Where a point of the frame lies on the page."""
        return shifted(self.origin, (x - self.xs[0], y - self.ys[0]), self.scale)

    def at(self, node: str) -> Point:
        """Where a node lies on the page."""
        return self.place(*self.nodes[node])

    def ends(self, member: str) -> tuple[Point, Point]:
        """Where a member starts and ends on the page."""
        return self.at(self.members[member][0]), self.at(self.members[member][1])

    def length(self, member: str) -> float:
        """A member's true length."""
        return math.dist(*(self.nodes[node] for node in self.members[member]))

    def panels(self, count: int, margin: Point, height: float, drop: float) -> Iterator[Point]:
        """Moves to each of up to six panels in turn, and yields the place of its title, `drop` below it."""

        def scale(columns: int) -> float:
            room = _WIDTH / columns - margin[0], height / math.ceil(count / columns) - margin[1] - drop
            return self.fit(min(110, max(room[0], 1)), min(45, max(room[1], 1)))

        # One row takes less of the page, and is worth a somewhat smaller scale.
        columns = max(
            (count if count <= 4 else 3, min(2, count), 1), key=lambda n: scale(n) * (1.3 if n == count else 1)
        )
        self.scale = scale(columns)
        width, tall = self.size
        pitch = min(_WIDTH / columns, max(width + margin[0] + 10, 50))
        for n in range(count):
            self.origin = (n % columns * pitch, -(n // columns) * (tall + margin[1] + drop))
            yield self.origin[0] + width / 2, self.origin[1] - drop

    @property
    def has_member_at_foot(self) -> bool:
        """Whether a member runs along the lowest level."""
        return any(all(self.nodes[node][1] == self.ys[0] for node in ends) for ends in self.members.values())

    @property
    def depth(self) -> float:
        """How far from its member the greatest value of a diagram is drawn."""
        return min(6, max(2.5, 0.4 * sorted(map(self.length, self.members))[len(self.members) // 4] * self.scale))

    def bars(self, quantity: str, c: int) -> list[Bar]:
        """Each member with the samples of a quantity along it, in combination `c`."""
        samples: dict[float, list[tuple[float, float]]] = defaultdict(list)
        for m, *sample in zip(
            *(self.view.series(f"diagram_{name}[{c}]") for name in ("member", "position", quantity)), strict=True
        ):
            samples[m].append((sample[0], sample[1]))
        return [
            Bar(*self.ends(member), [s / along[-1][0] for s, _ in along], [value for _, value in along])
            for member, along in zip(self.members, samples.values(), strict=True)
        ]

    def draw(self, canvas: Canvas) -> None:
        """Draw the members, supports and pins."""
        for member in self.members:
            canvas.line(*self.ends(member), weight=THICK if len(self.members) <= 30 else MEDIUM)
        for entry in self.view.entries("supports", "node"):
            node = self.view.choice(f"{entry}.node")
            names = (f"{entry}.fixed[{n}]" for n in (1, 2, 3))
            fixed = [self.view.choice(name) for name in names if self.view.has(name)]
            sprung = [self.view.has(f"{entry}.spring_{freedom}") for freedom in FREEDOMS]
            frames.support(canvas, self.at(node), self.away(node), [each in fixed for each in FREEDOMS], sprung)
        self.draw_pins(canvas)

    def draw_pins(self, canvas: Canvas) -> None:
        """Draw a circle for each pin at or within a member's ends."""
        for member in self.members:
            start, end = self.ends(member)
            for key, near, far in (("pinned_start", start, end), ("pinned_end", end, start)):
                if self.view.has(f"{member}.{key}") and self.view[f"{member}.{key}"]:
                    signs.hinge(canvas, towards(near, far, 1.1))
            for name in filter(self.view.has, (f"{member}.pins[{p}]" for p in (1, 2))):
                signs.hinge(canvas, towards(start, end, self.view[name] * self.scale))

    def away(self, node: str) -> Point:
        """The direction from a node in which its members leave most room."""
        others = [end if start == node else start for start, end in self.members.values() if node in (start, end)]
        ways = [towards(self.nodes[other], self.nodes[node], 1) for other in others]
        x, y = (
            sum(way[axis] - self.nodes[other][axis] for way, other in zip(ways, others, strict=True)) for axis in (0, 1)
        )
        return towards((0, 0), (x, y), 1) if math.hypot(x, y) > 0.2 else (0, -1)


def plane_model(canvas: Canvas, view: View) -> None:
    """The frame with its supports, its named nodes and its numbered members."""
    frame = _Frame(view)
    frame.scale = frame.fit(105, 55)
    frame.draw(canvas)
    is_crowded = len(frame.members) > 12
    for entry, node in zip(view.entries("nodes", "name"), frame.nodes, strict=True):
        canvas.circle(frame.at(node), 0.45, BLACK)
        canvas.label(view.name_of(entry), frame.at(node), "ne nw se sw n", optional=is_crowded, clear=1)
    for m, member in enumerate(frame.members, 1):
        start, end = frame.ends(member)
        middle = midpoint(start, end)
        canvas.arrow(towards(middle, end, -1.1), towards(middle, end, 1.1))
        sides = "e w" if abs(end[1] - start[1]) > abs(end[0] - start[0]) else "s n"
        canvas.label(f"({m})", middle, sides, optional=is_crowded, clear=0.6)
    unit_of = "member_length" if view.has("member_length") else "reach"
    digits = peak_digits(view, unit_of, max(frame.size) / frame.scale)
    left, bottom = -13, -12
    for a, b in pairwise(frame.place(x, 0)[0] for x in frame.xs):
        canvas.dimension((a, bottom), (b, bottom), -2, digits((b - a) / frame.scale), optional=True)
    for a, b in pairwise(frame.place(0, y)[1] for y in frame.ys):
        canvas.dimension((left, a), (left, b), 2, digits((b - a) / frame.scale), optional=True)
    corner = (frame.size[0] + 14, bottom)
    for way, axis in (((1, 0), "x"), ((0, 1), "y")):
        canvas.arrow(corner, shifted(corner, way, 7))
        canvas.label(Text(axis, "italic"), shifted(corner, way, 7), sides_facing(way))
    canvas.label(view.in_units("dimensions", unit_of), (corner[0] + 3, bottom - 3), "s")


def plane_loads(canvas: Canvas, view: View, first: int, last: int) -> None:
    """The load cases from `first` to `last`, each in a panel."""
    frame, cases = _Frame(view), view.entries("load_cases", "name")[first - 1 : last]
    panels = frame.panels(
        len(cases), (38 if len(cases) <= 4 else 28, 20), 116, 9 if view.has("supports.spring_y") else 6
    )
    for c, (case, title_at) in enumerate(zip(cases, panels, strict=True), first):
        frame.draw(canvas)
        canvas.label(
            row(Text("c", "italic"), EQUALS, f"{c}  {view.name_of(case)}"),
            title_at,
            "s",
        )
        _member_loads(canvas, view, frame, case)
        _node_actions(canvas, view, frame, f"{case}.node_loads", ("force_x", "force_y", "moment"))
        _node_actions(canvas, view, frame, f"{case}.settlements", ("displacement_x", "displacement_y", "rotation"))


def _member_loads(canvas: Canvas, view: View, frame: _Frame, case: str) -> None:
    loads: dict[str, tuple[list[tuple[str, Point]], list[tuple[str, Point]]]] = defaultdict(lambda: ([], []))
    members = {view.choice(f"{member}.name"): member for member in frame.members}
    for kind, name in enumerate(("point_loads", "distributed_loads")):
        for entry in view.entries(f"{case}.{name}", "member"):
            member = members[view.choice(f"{entry}.member")]
            start, end = frame.ends(member)
            x, y = towards((0, 0), (end[0] - start[0], end[1] - start[1]), 1)
            ways = {"x": (1, 0), "y": (0, 1), "axial": (x, y), "normal": (-y, x)}
            loads[member][kind].append((entry, ways[view.choice(f"{entry}.direction")]))
    strips = [entry for _, listed in loads.values() for entry, _ in listed]
    scale = min((intensity_scale(view, entry, 4) for entry in strips), default=1)
    named: set[tuple[float, float]] = set()
    for member, listed in loads.items():
        draw_loads(canvas, view, frame.ends(member), (0, frame.length(member)), listed, scale, named)


def _node_actions(canvas: Canvas, view: View, frame: _Frame, name: str, keys: tuple[str, str, str]) -> None:
    listed = view.entries(name, "node")
    for entry in listed:
        node, (*pushes, turn) = view.choice(f"{entry}.node"), (f"{entry}.{key}" for key in keys)
        at = frame.at(node)
        for push, way, room in zip(pushes, ((1, 0), (0, 1)), frame.away(node), strict=True):
            if value := view[push]:
                # An arrow that would lie on a member pulls from the other side instead.
                tip = shifted(at, way, math.copysign(7.5, value)) if room * math.copysign(1, value) > 0.5 else at
                frames.point_load(canvas, tip, way, value, view.shown(push), 7, optional=len(listed) > 4)
        if view[turn]:
            frames.couple(canvas, at, view[turn] > 0, view.shown(turn), 3)


def plane_moments(canvas: Canvas, view: View, first: int, last: int) -> None:
    """The combinations from `first` to `last`, each in a panel."""
    frame, combinations = _Frame(view), view.entries("combinations", "name")[first - 1 : last]
    panels = frame.panels(len(combinations), (24, 14), 108, 11 if frame.has_member_at_foot else 4.5)
    for c, (combination, title_at) in enumerate(zip(combinations, panels, strict=True), first):
        canvas.label(view.name_of(combination), title_at, "s")
        along = frame.bars("moment", c)
        moment_diagram(canvas, along, frame.depth, peak_digits(view, "start_moment", greatest_size(along)))
        frame.draw_pins(canvas)
    canvas.label(view.in_units("moment", "start_moment"), (0, title_at[1] - 5), "se")


def plane_diagrams(canvas: Canvas, view: View, c: int) -> None:
    """The forces and the deflected shape of combination `c`."""
    frame = _Frame(view)
    panels = frame.panels(4, (27, 14), 114, 11 if frame.has_member_at_foot else 4.5)

    def open_panel(quantity: str, unit_of: str) -> None:
        canvas.label(view.in_units(quantity, unit_of), next(panels), "s")

    for quantity, draw in (("moment", moment_diagram), ("shear", force_diagram), ("axial", force_diagram)):
        open_panel(quantity, f"start_{quantity}")
        along = frame.bars(quantity, c)
        draw(
            canvas,
            along,
            frame.depth * (1 if quantity == "moment" else 0.7),
            peak_digits(view, f"start_{quantity}", greatest_size(along)),
        )
        frame.draw_pins(canvas)
    open_panel("deflection", "displacement_x")
    in_x, in_y = frame.bars("shift_x", c), frame.bars("shift_y", c)
    digits = peak_digits(view, "displacement_x", max(greatest_size(in_x), greatest_size(in_y)))

    def shift(axis: int, value: float) -> Math:
        return row(Text("uv"[axis], "italic"), EQUALS, digits(value))

    deflected_shape(canvas, in_x, in_y, 4.5, shift)
