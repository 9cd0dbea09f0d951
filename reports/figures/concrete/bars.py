"""A rectangular section with its bars and dimensions."""

from itertools import pairwise
from typing import NamedTuple

from ....calc.formulas.quantities import Quantity, read_unit
from ....calc.formulas.units import ONE
from ...drawing.canvas import Canvas
from ...drawing.geometry import scale_to_fit
from ...drawing.pens import BLACK, LIGHT, MEDIUM, THICK
from ...drawing.scene import level_marks
from ...typeset.atoms import number_math
from ...typeset.boxes import Point
from ...typeset.tree import EQUALS, Math, row
from ..view import View

# In millimetres of the page: the room for the section, and the least size at which its bars can be told apart.
_ROOM = (46, 56)
_LEAST = (20, 23)
_MAX_BARS_DRAWN = 30
_MAX_LEGS_DRAWN = 8
_MM = read_unit("mm")


class Drawn(NamedTuple):
    """The size of the section on the page, and the right end of the labels beside it."""

    width: float
    height: float
    right: float


class _Row(NamedTuple):
    """A row of bars. Its level is above the bottom face, and all its lengths are in metres."""

    level: float
    diameter: float
    number: float
    spacing: float
    label: str


def millimetres(view: View, length: float) -> Math:
    """The digits of a length in millimetres, as a drawing of bars gives them."""
    is_whole = abs(length * 1000 - round(length * 1000)) < 0.05
    shown = view.rounding.to_place(length, _MM, 0 if is_whole else -1)
    return number_math(Quantity(shown.number, ONE))


def in_millimetres(view: View, name: str) -> Math:
    """A length's symbol and its digits in millimetres."""
    return row(view.symbol(name), EQUALS, millimetres(view, view[name]))


def bare_section(canvas: Canvas, view: View) -> None:
    """The section alone."""
    draw_section(canvas, view)


def draw_section(canvas: Canvas, view: View) -> Drawn:
    """Draw the section with its lower left corner at the origin. A very flat or narrow one is not to scale."""
    b = view["width"]
    h = view["height"]
    scale = scale_to_fit(b, h, *_ROOM)
    width = max(b * scale, _LEAST[0])
    height = max(h * scale, _LEAST[1])
    canvas.rectangle((0, 0), (width, height), LIGHT, THICK)
    rows = [*_rows(view, "bottom_bars"), *reversed(_rows(view, "top_bars"))]
    cover = min(min(bars.level, h - bars.level) for bars in rows) * height / h
    side = min(max(cover * width / height * h / b, 2.0), width / 5)
    marks = []
    for bars in rows:
        y = bars.level * height / h
        marks.append(((_draw_bars(canvas, bars, y, width, side, width / b), y), bars.label))
    if view.has("stirrups.size"):
        marks.append(_draw_stirrups(canvas, view, width, height, (side - 1, max(cover - 1, 0.6))))
    level_marks(canvas, marks, width + 2)

    levels = [0, *(bars.level for bars in rows), h]
    for low, high in pairwise(levels):
        canvas.dimension((0, low * height / h), (0, high * height / h), 4, millimetres(view, high - low))
    canvas.dimension((-13, 0), (-13, height), 2, millimetres(view, h))
    canvas.dimension((0, height), (width, height), 4, millimetres(view, b))
    is_to_scale = (width, height) == (b * scale, h * scale)
    canvas.label(view.word("millimetres" if is_to_scale else "not_to_scale"), (width / 2, -2), "s")
    return Drawn(width, height, width + 5 + max(canvas.size_of(words)[0] for _, words in marks))


def _rows(view: View, face: str) -> list[_Row]:
    b = view["width"]
    rows = []
    for entry in view.entries(face, "size"):
        size = view.choice(f"{entry}.size")
        distance = view[f"{entry}.distance"]
        level = distance if face == "bottom_bars" else view["height"] - distance
        spacing = view[f"{entry}.spacing"] if view.has(f"{entry}.spacing") else 0
        label = f"{size}@{spacing * 1000:.4g}" if spacing else size
        if view.has(f"{entry}.count"):
            count = view[f"{entry}.count"]
            label = f"{count:.4g}-{label}"
        else:
            count = b / spacing
        rows.append(_Row(level, int(size.removeprefix("D")) / 1000, count, spacing, label))
    return rows


def _draw_bars(canvas: Canvas, bars: _Row, y: float, width: float, side: float, scale: float) -> float:
    """Draw one row about the centre line, and return where its last bar stands."""
    count = min(max(round(bars.number), 1), _MAX_BARS_DRAWN)
    reach = width - 2 * side
    if bars.spacing and count < _MAX_BARS_DRAWN:
        reach = min(bars.spacing * scale * (count - 1), reach)
    pitch = reach / max(count - 1, 1)
    radius = min(max(bars.diameter * scale / 2, 0.5), 1.2)
    places = [width / 2 + (n - (count - 1) / 2) * pitch for n in range(count)]
    for x in places:
        canvas.circle((x, y), radius, BLACK, weight=0)
    return places[-1]


def _draw_stirrups(canvas: Canvas, view: View, width: float, height: float, inset: Point) -> tuple[Point, str]:
    """Draw the stirrups around the bars, and return their label with the point that it marks."""
    left, bottom = inset
    canvas.rectangle(inset, (width - left, height - bottom), weight=MEDIUM)
    legs = view["stirrups.legs"]
    drawn = min(round(legs), _MAX_LEGS_DRAWN)
    for n in range(1, drawn - 1):
        x = left + (width - 2 * left) * n / (drawn - 1)
        canvas.line((x, bottom), (x, height - bottom), weight=MEDIUM)
    size = f"{view.choice('stirrups.size')}@{view['stirrups.spacing'] * 1000:.4g}"
    return (width - left, height / 2), view.word("stirrups").format(size=size, legs=f"{legs:.4g}")
