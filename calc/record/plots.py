"""What an author's graph came to. Its samples stand in the record's series."""

from dataclasses import dataclass
from typing import NamedTuple

from ..formulas.expr import Expr, Ref
from ..formulas.quantities import Quantity
from ..formulas.units import Unit


@dataclass(frozen=True)
class PlottedCurve:
    """One curve, which is the `number`th that the author wrote."""

    number: int
    # The ids of its two series.
    base_id: str
    values_id: str
    # The samples at which a new piece starts, after a gap.
    breaks: tuple[int, ...]
    # Along a list, both formulas are those of one entry, with letters for its index.
    formula: Expr
    against: Expr | None


class PlottedLimit(NamedTuple):
    """A line across the graph. `step` is the id of the step that it repeats, if any."""

    is_on_base: bool
    value: float
    shown: Quantity
    label: str
    step: str


class Extreme(NamedTuple):
    """The greatest or least value of a graph, and where it is. `step` is the entry of a list that it is, if any."""

    is_greatest: bool
    base: float
    value: float
    shown_base: Quantity
    shown: Quantity
    step: str


@dataclass(frozen=True)
class Plotted:
    name: str
    base_unit: Unit
    values_unit: Unit
    curves: list[PlottedCurve]
    limits: list[PlottedLimit]
    extremes: list[Extreme]
    # Of a graph over a range: what stands for the variable in the formulas, and its two ends.
    variable: Ref | None
    ends: tuple[Expr, Expr] | None
