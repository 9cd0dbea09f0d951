"""A section beside the stresses, or the strains and forces, of the load that governs."""

from ...drawing.canvas import Canvas, Lettering
from ...drawing.pens import CHAIN, GREY, MEDIUM, THIN
from ...typeset.boxes import Point
from ...typeset.characters import shortened
from ...typeset.tree import EQUALS, Math, row
from ..view import View
from .bars import draw_section, in_millimetres

# In millimetres of the page: the length of the greatest stress or strain, and that of an arrow.
_REACH = 12
_ARROW = 10
# The height of the diagrams that stand without the section, and how far apart they are.
_HEIGHT = 36
_PITCH = 45


class _Diagram:
    """An upright axis at `x`, along which depths run from the face that one load compresses."""

    def __init__(self, canvas: Canvas, view: View, load: int, x: float, height: float) -> None:
        self.canvas = canvas
        self.view = view
        self.load = load
        self._x = x
        self._height = height
        self._is_sagging = view.choice(self.name("tension_face")) == "bottom"
        self.outward = "n" if self._is_sagging else "s"
        canvas.line((x, 0), (x, height), weight=MEDIUM)

    def name(self, result: str) -> str:
        """The name of a result of this load."""
        return f"{result}[{self.load}]"

    def has(self, result: str) -> bool:
        """Whether this load has the result."""
        return self.view.has(self.name(result))

    def __getitem__(self, result: str) -> float:
        return self.view[self.name(result)]

    def at(self, aside: float, depth: float) -> Point:
        """The point at a depth, with compression to the right of the axis."""
        share = depth / self.view["height"]
        return self._x + aside, self._height * (1 - share if self._is_sagging else share)

    def area(self, *corners: Point) -> None:
        """Fill the area between the axis and these pairs of an offset and a depth."""
        outline = [(0, corners[0][1]), *corners, (0, corners[-1][1])]
        self.canvas.shape(*(self.at(*corner) for corner in outline), fill=GREY, weight=MEDIUM)

    def bar(self, result: str, depth: float, *, is_tension_positive: bool) -> None:
        """An arrow to the left for bars in tension, or to the right for those in compression."""
        is_stretched = (self[result] > 0) == is_tension_positive
        tip = self.at(-_ARROW if is_stretched else _ARROW, depth)
        self.canvas.arrow(self.at(0, depth), tip)
        self.canvas.label(self.stress(result), self.at(_REACH, depth), "e")

    def stress(self, result: str) -> Math:
        """A stress's symbol and digits. Its unit is in the title."""
        return row(self.view.symbol(self.name(result)), EQUALS, self.view.digits(self.name(result)))

    def neutral_axis(self) -> None:
        """The neutral axis, and its depth on the left."""
        x = self["neutral_axis"]
        self.canvas.line(self.at(-_REACH, x), self.at(_REACH / 2, x), weight=THIN, dashes=CHAIN)
        low, high = sorted((self.at(-_REACH, 0), self.at(-_REACH, x)))
        self.canvas.dimension(low, high, 2, in_millimetres(self.view, self.name("neutral_axis")))

    def title(self, words: Lettering) -> None:
        """What the diagram shows, above it."""
        self.canvas.label(words, (self._x, self._height + 6), "n")


def _governing_load(view: View, *ratios: str) -> int:
    """The load with the greatest of these ratios, of which some load has one."""
    steps = [step for ratio in ratios for step in view.steps(ratio)]
    (load,) = max(steps, key=lambda step: float(step.value)).index.values()
    return load


def _name_load(canvas: Canvas, view: View, load: int, x: float) -> None:
    name = view.naming.row_label(view.step(f"tension_face[{load}]"))
    canvas.label(shortened(name, 24), (x, -7), "s")


def section_with_stresses(canvas: Canvas, view: View) -> None:
    """The section, and the elastic stresses of the load with the greatest ratio in bending."""
    drawn = draw_section(canvas, view)
    load = _governing_load(view, "concrete_ratio", "steel_stress_ratio")
    x = drawn.right + 32
    diagram = _Diagram(canvas, view, load, x, drawn.height)
    diagram.title(view.in_units("stresses", "steel_stress"))
    _name_load(canvas, view, load, x)
    σ_c = diagram["concrete_stress"]
    if diagram.has("neutral_axis"):
        diagram.neutral_axis()
        diagram.area((_REACH, 0), (0, diagram["neutral_axis"]))
    elif σ_c > 0:
        diagram.area((_REACH, 0), (_REACH * diagram["trial_stress"] / σ_c, view["height"]))
    if σ_c > 0:
        canvas.label(diagram.stress("concrete_stress"), diagram.at(_REACH, 0), diagram.outward)
    if diagram.has("compression_steel_stress"):
        diagram.bar("compression_steel_stress", diagram["compression_depth"], is_tension_positive=False)
    if diagram.has("outer_depth"):
        diagram.bar("outer_steel_stress", diagram["outer_depth"], is_tension_positive=True)
    else:
        diagram.bar("steel_stress", diagram["effective_depth"], is_tension_positive=True)


def state_at_failure(canvas: Canvas, view: View) -> None:
    """The strains, the stress block and the bars at failure, under the load with the greatest ratio in bending."""
    load = _governing_load(view, "bending_ratio")
    strains = _Diagram(canvas, view, load, 0, _HEIGHT)
    strains.title(view.word("strains"))
    x = strains["neutral_axis"]
    d = strains["effective_depth"]
    per_depth = _REACH / max(x, d - x)
    strains.area((per_depth * x, 0), (0, x))
    canvas.line(strains.at(0, x), strains.at(per_depth * (x - d), d), strains.at(0, d), weight=MEDIUM)
    strains.neutral_axis()
    low, high = sorted((strains.at(-_REACH - 24, 0), strains.at(-_REACH - 24, d)))
    canvas.dimension(low, high, 2, in_millimetres(view, strains.name("effective_depth")))
    canvas.label(view.tag("ultimate_strain"), strains.at(per_depth * x, 0), strains.outward)

    block = _Diagram(canvas, view, load, _PITCH, _HEIGHT)
    block.title(view.in_units("stresses", "steel_stress"))
    _name_load(canvas, view, load, _PITCH / 2)
    block.area((_ARROW * 0.7, 0), (_ARROW * 0.7, view["block_depth_ratio"] * x))
    canvas.line(strains.at(_REACH / 2, x), block.at(0, x), weight=THIN, dashes=CHAIN)
    canvas.label(view.tag(block.name("concrete_force")), block.at(_ARROW, 0), block.outward)
    if block.has("compression_steel_stress"):
        block.bar("compression_steel_stress", block["compression_depth"], is_tension_positive=False)
    block.bar("steel_stress", d, is_tension_positive=True)
