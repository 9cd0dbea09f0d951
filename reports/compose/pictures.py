"""An author's images, with the values of the case in hand in those that are SVG."""

from decimal import Decimal
from typing import TYPE_CHECKING

from ...calc.book.drawings import DrawnValue
from ...calc.book.nodes import scoped_key
from ...calc.errors import Place, refusing_at
from ...calc.formulas.expr import Ref
from ...calc.formulas.quantities import Quantity
from ...calc.record.checks import verdict_word
from ...calc.record.steps import Step
from ..typeset.atoms import quantity_math
from ..typeset.tree import Math, Row, Scripts, Sign, Text

if TYPE_CHECKING:
    from .section import Section

# The fonts have no other raised figures.
_RAISED = {"2": "²", "3": "³", "4": "⁴"}
_COORDINATE_FIGURES = 8


def picture_url(section: "Section", name: str, scope: str | None = None) -> str:
    """An image as a `data:` URL. The archive keeps its file as written."""
    from ..files.images import image_url

    def filling(value: DrawnValue) -> str | None:
        step = section.document.record.drawn.get((section.id_of(), scoped_key(value.formula, scope)))
        if value.is_coordinate:
            return None if step is None else f"{Decimal(f'{step.value:.{_COORDINATE_FIGURES}g}'):f}"
        return section.words["book.none"] if step is None else _printed(section, step)

    files = section.document.calculated.files
    with refusing_at(Place(files.path(name))):
        return image_url(files.read(name), name, filling)


def _printed(section: "Section", step: Step) -> str:
    shown = step.shown
    if isinstance(step.formula, Ref):
        step = section.document.record.steps[step.formula.id]
        shown = step.shown
    elif shown and not step.display.fixed_digits:
        shown = without_idle_zeros(shown, float(step.value))
    if step.kind == "check":
        return verdict_word(step.value)
    if shown is None:
        return section.naming.choice(step)
    return _as_text(quantity_math(shown, signed=step.display.is_level))


def without_idle_zeros(shown: Quantity, value: float) -> Quantity:
    """A value that is exact with fewer decimals is printed with those, as a dimension is."""
    if shown.scientific or abs(shown.value - value) > 1e-9 * abs(value):
        return shown
    return Quantity(Decimal(f"{shown.number.normalize():f}"), shown.unit)


def _as_text(math: Math) -> str:
    if isinstance(math, Text | Sign):
        return math.text
    if isinstance(math, Row):
        return "".join(map(_as_text, math.items))
    if isinstance(math, Scripts) and math.sup:
        power = _as_text(math.sup)
        return _as_text(math.base) + _RAISED.get(power, f"^({power})" if "/" in power else f"^{power}")
    return " "
