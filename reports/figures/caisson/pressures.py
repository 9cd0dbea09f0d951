"""The pressure on the walls in elevation, for every case of the chapter."""

import math
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from ....calc.record.ids import with_case
from ....calc.record.steps import Step
from ...drawing import signs
from ...drawing.canvas import Canvas
from ...drawing.pens import GREY, MEDIUM, THICK, THIN
from ...typeset.characters import shortened
from ..view import View
from ..wall_kinds import listed_walls

_MAX_PANELS = 6
_PANELS_ACROSS = 3
# In millimetres: the height of a wall, the length of the greatest pressure, and the room of a panel.
_HEIGHT = 34
_REACH = 14
_PANEL = (52, 54)
_ARROWS = 5
# In small Latin letters.
_TITLE_ROOM = 28


class _Load(NamedTuple):
    """The steps of a wall's load, and the height of that wall."""

    base: Step
    top: Step
    reach: Step
    height: Step


def pressures(canvas: Canvas, view: View) -> None:
    """A panel for each different load, to one scale of pressure. Too many leave only those of the case in hand."""
    height = view.step("height")
    cases = view.naming.record.cases.get(height.chapter)
    numbers = range(1, len(cases.names) + 1) if cases else [0]
    panels = [panel for case in numbers for panel in _panels(view, case)]
    if len(panels) > _MAX_PANELS:
        panels = list(_panels(view, height.case))[:_MAX_PANELS]
    greatest = max(abs(float(step.value)) for _, load in panels for step in (load.base, load.top))
    for place, (title, load) in enumerate(panels):
        line, column = divmod(place, _PANELS_ACROSS)
        _draw(canvas, view, load, (column * _PANEL[0], -line * _PANEL[1]), _REACH / greatest)
        canvas.label(title, (column * _PANEL[0], -line * _PANEL[1] - 7), "s")


def _loads(view: View, case: int) -> Iterator[_Load]:
    """The load of each wall in one case, which is a result for a grid and otherwise an input."""
    steps = view.naming.record.steps
    chapter = view.step("height").chapter

    def find(*names: str) -> Step | None:
        ids = (with_case(f"{chapter}.{name}", case) for name in names)
        return next((steps[name] for name in ids if name in steps), None)

    height = find("given.height")
    for i in count(1):
        keys = ("pressure", "top_pressure", "load_height")
        base, top, reach = (find(f"{key}[{i}]", f"given.walls[{i}].{key}") for key in keys)
        if base is None or top is None or reach is None or height is None:
            return
        yield _Load(base, top, reach, height)


def _panels(view: View, case: int) -> Iterator[tuple[str, _Load]]:
    """Each different load of a case, with the name of the case and the walls that carry it."""
    alike: dict[tuple[object, ...], tuple[_Load, list[int]]] = {}
    for wall, load in enumerate(_loads(view, case), 1):
        if load.base.value or load.top.value:
            alike.setdefault(tuple(step.value for step in load), (load, []))[1].append(wall)
    for load, walls in alike.values():
        title = view.word("numbered_wall").format(listed_walls(walls))
        if case:
            title = view.word("in_case").format(case=view.naming.case_name(load.height.chapter, case), walls=title)
        yield shortened(title, _TITLE_ROOM), load


def _draw(canvas: Canvas, view: View, load: _Load, origin: tuple[float, float], scale: float) -> None:
    """A wall seen from its start, so that a positive pressure comes from the left."""
    x, y = origin
    base = float(load.base.value) * scale
    top = float(load.top.value) * scale
    reach = _HEIGHT * float(load.reach.value) / float(load.height.value)
    outline = [(x, y), (x - base, y), (x - top, y + reach), (x, y + reach)]
    canvas.tint(*outline)
    canvas.line(*outline, weight=MEDIUM)
    for n in range(_ARROWS):
        share = (n + 0.5) / _ARROWS
        length = base + (top - base) * share
        if abs(length) > 3:
            canvas.arrow((x - length, y + reach * share), (x - math.copysign(0.6, length), y + reach * share))
    canvas.rectangle((x - 0.6, y), (x + 0.6, y + _HEIGHT), GREY, THIN)
    signs.wall(canvas, (x - 3, y), (x + 3, y), THICK)
    canvas.label(view.shown(load.base), (x - base / 2, y - 1.2), "s")
    if top:
        canvas.label(view.shown(load.top), (x - top, y + reach), "n")
    # The height stands on the side that the pressure leaves free.
    side = 1 if base + top >= 0 else -1
    edge = x + side * (0.6 + max(0, -side * base, -side * top))
    canvas.dimension((edge, y), (edge, y + reach), -side * 3, view.shown(load.reach))
