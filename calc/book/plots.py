"""A graph among an author's steps, as it is written."""

from dataclasses import dataclass
from typing import Literal

from ..errors import Place
from .entries import Entry
from .nodes import Scalar

Style = Literal["line", "dots", "both"]
Marking = Literal["both", "max", "min", "none"]


@dataclass(frozen=True)
class Curve:
    """One formula that is drawn. `against` is the list along which it runs, and is None where that is a range."""

    formula: Scalar
    against: Scalar | None
    label: str = ""
    style: Style | None = None


@dataclass(frozen=True)
class Limit:
    """A line across the graph at one value of an axis."""

    value: Scalar
    label: str = ""


@dataclass(frozen=True)
class Span:
    """The range over which a variable runs."""

    variable: str
    start: Scalar
    end: Scalar


@dataclass(frozen=True)
class PlotAxis:
    place: Place
    label: str = ""
    symbol: str = ""
    unit: Scalar | None = None
    is_log: bool = False
    limits: tuple[Limit, ...] = ()


@dataclass(frozen=True)
class Plot(Entry):
    """The curves run along the `base` axis, and their values are read on the other."""

    place: Place
    base: PlotAxis
    values: PlotAxis
    curves: tuple[Curve, ...]
    span: Span | None = None
    # The base is `y`, as the depth of a boring is.
    is_base_upright: bool = False
    is_downward: bool = False
    marking: Marking = "both"
    id: str = ""
    label: str = ""
    text: Scalar | None = None

    def texts(self) -> list[Scalar]:
        return [self.text] if self.text else []
