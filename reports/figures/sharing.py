"""Figures of the sharing methods."""

from bisect import bisect

from ..drawing import frames, signs
from ..drawing.canvas import Canvas
from ..drawing.pens import DASHED, LIGHT, MEDIUM, THICK, THIN, WHITE
from ..typeset.tree import row
from .view import View


def by_stiffness_members(canvas: Canvas, view: View) -> None:
    """The members under their deck, with the share of the load that each takes."""
    forces = view.values("member_force")
    pitch = min(30, 120 / len(forces))
    lengths = {i: view[f"members[{i}].length"] for i in range(1, len(forces) + 1) if view.has(f"members[{i}].length")}
    frames.deck(canvas, -4, pitch * len(forces) - pitch / 4, view.tag("block_load"))
    canvas.label(view.in_units("force", "member_force"), (-5, -8), "w")
    for i, force in enumerate(forces, 1):
        x, foot = pitch * (i - 1), -(16 + 12 * lengths[i] / max(lengths.values())) if i in lengths else -22
        is_free = view.has(f"members[{i}].head") and view.choice(f"members[{i}].head") == "free"
        frames.column(canvas, x, foot, pitch, is_pinned=is_free)
        canvas.arrow((x, -8), (x + 0.7 * pitch * force / (max(forces) or 1), -8))
        canvas.label(view.digits(f"member_force[{i}]"), (x + 0.5, -7.4), "ne", optional=True)
        canvas.label(view.tag(f"member_stiffness[{i}]"), (x, foot - 1.5), "s", optional=True)
        if view[f"members[{i}].count"] > 1:
            canvas.label(row("× ", view.shown(f"members[{i}].count")), (x + 0.5, -14), "e", optional=True)


def blocks_plan(canvas: Canvas, view: View) -> None:
    """The blocks in plan, with the force in each bent. Displacements are enlarged."""
    bents, joints, loads = (view.values(f"{name}.position") for name in ("bents", "joints", "loads"))
    forces, pushes = view.values("bent_force"), view.values("loads.horizontal_load")
    margin = 0.03 * (max(bents + loads) - min(bents + loads))
    edges = [min(bents + loads) - margin, *joints, max(bents + loads) + margin]
    scale, depth = min(135, 85 * (len(edges) - 1)) / (edges[-1] - edges[0]), 9

    def movement(j: int, at: float) -> float:
        turn = view[f"net_moment[{j}]"] / view[f"block_rotation_stiffness[{j}]"]
        return view[f"net_load[{j}]"] / view[f"block_stiffness[{j}]"] + turn * (at - view[f"block_centre[{j}]"])

    ends = {j: [(at, movement(j, at)) for at in edges[j - 1 : j + 1]] for j in range(1, len(edges))}
    enlarged = 4 / (max(abs(moved) for pair in ends.values() for _, moved in pair) or 1)
    for j, pair in ends.items():
        top = [(at * scale, -moved * enlarged) for at, moved in pair]
        canvas.shape(*top, *((x, y - depth) for x, y in reversed(top)), fill=LIGHT, weight=MEDIUM)
        middle = (pair[0][0] + pair[1][0]) / 2
        canvas.label(
            f"{view.word('block')} {j}",
            (middle * scale, -movement(j, middle) * enlarged - depth / 2),
            "c",
            optional=True,
        )
    canvas.line((edges[0] * scale - 4, 0), (edges[-1] * scale + 4, 0), weight=THIN, dashes=DASHED)
    for k, (at, push) in enumerate(zip(loads, pushes, strict=True), 1):
        near = max(0, -movement(bisect(joints, at) + 1, at) * enlarged) + 0.3
        far = near + 3 + 11 * abs(push) / (max(map(abs, pushes)) or 1)
        canvas.force((at * scale, far), (at * scale, near), push)
        canvas.label(view.arrow_tag(f"loads[{k}].horizontal_load"), (at * scale, far), "n", optional=len(loads) > 6)
    base = -depth - 6
    for i, (at, force) in enumerate(zip(bents, forces, strict=True), 1):
        share = abs(force) / (max(map(abs, forces)) or 1)
        # Only the arrow tells the sense, so even a small force has a shaft.
        far = base - max(12 * share, 3.5 if share > 1e-6 else 0)
        canvas.circle((at * scale, -movement(bisect(joints, at) + 1, at) * enlarged - depth), 0.7, WHITE)
        canvas.force((at * scale, far), (at * scale, base), force)
        canvas.label(view.size_digits(f"bent_force[{i}]"), (at * scale, far), "s", optional=True)
    for at in (min(bents), *joints, max(bents)):
        canvas.line((at * scale, base - 18), (at * scale, base - 19.5), weight=THIN)
    canvas.line((edges[0] * scale, base - 18), (edges[-1] * scale, base - 18), weight=THIN)
    named = [f"bents[{bents.index(end(bents)) + 1}].position" for end in (min, max)] + [
        f"joints[{j}].position" for j in range(1, len(joints) + 1)
    ]
    for name in named:
        canvas.label(view.tag(name), (view[name] * scale, base - 19.5), "s", optional=True)
    canvas.label(view.in_units("force", "bent_force"), (edges[-1] * scale, base - 24.5), "sw")


def elastic_bed_beam(canvas: Canvas, view: View) -> None:
    """The beam on its springs, above its deflection."""
    scale = 105 / view["length"]
    length, load_at = view["length"] * scale, view["load_position"] * scale
    canvas.rectangle((0, 0), (length, 3), LIGHT, THICK)
    count = min(25, max(1, int(view["length"] / view["bent_spacing"] + 1e-9)) + 1)
    pitch = min(view["bent_spacing"] * scale, length / (count - 1)) if count < 25 else length / 24
    first = (length - pitch * (count - 1)) / 2
    for n in range(count):
        signs.spring(canvas, (first + n * pitch, 0), (first + n * pitch, -8), 1.2, 3)
    signs.ground(canvas, -2, length + 2, -8)
    canvas.label(view.tag("bed_modulus"), (length + 2, -4), "e")
    canvas.arrow((load_at, 13), (load_at, 3.3), view.tag("horizontal_load"), "e" if load_at < 0.8 * length else "n")
    canvas.dimension((0, 3), (load_at, 3), 4, view.tag("load_position"))
    canvas.dimension((0, -9), (length, -9), -4, view.tag("length"))

    deflections = view.series("deflection")
    enlarged = 13 / (max(0, *deflections) - min(0, *deflections))
    datum = -24 + min(0, *deflections) * enlarged
    line = [(x * scale, datum - y * enlarged) for x, y in zip(view.series("position"), deflections, strict=True)]
    canvas.shape((0, datum), *line, (length, datum), fill=LIGHT, weight=THIN)
    canvas.line(*line, weight=THICK)
    canvas.dot(line[0], view.tag("start_deflection"), "w")
    canvas.dot(line[-1], view.tag("end_deflection"), "e")
    peak = min(line, key=lambda point: point[1])
    if peak not in (line[0], line[-1]):
        canvas.dot(peak, view.tag("max_deflection"), "s")


FIGURES = {
    "sharing.blocks": {"plan": blocks_plan},
    "sharing.by_stiffness": {"members": by_stiffness_members},
    "sharing.elastic_bed": {"beam": elastic_bed_beam},
}
