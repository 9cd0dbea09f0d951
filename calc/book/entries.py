"""What an author writes under a chapter's `steps`, `checks` and `functions`."""

from dataclasses import dataclass
from typing import Literal

from ..errors import Place
from .nodes import Scalar

Show = Literal["full", "formula", "result", "none"]


@dataclass(frozen=True, kw_only=True)
class Entry:
    """One entry of a chapter. It applies only if all its conditions hold, which stand from the outermost in."""

    when: tuple[Scalar, ...] = ()
    # How the ids of the method that it came from start, as `bolt.`, if that is used among the steps.
    scope: str = ""
    # The last condition is the entry's own, and so is asked of each of its rows.
    is_when_own: bool = False

    def texts(self) -> list[Scalar]:
        """Its prose."""
        return []


@dataclass(frozen=True)
class Range:
    """The range in which an equation is solved, or over which a formula is integrated."""

    low: Scalar
    high: Scalar
    # The variable of an integral. A root has none, since its unknown is the step itself.
    variable: str = ""


@dataclass(frozen=True)
class OwnStep(Entry):
    """A step of the engineer's own. `formula` is None where the file's fault has already been reported."""

    id: str
    place: Place
    formula: Scalar | None
    unit: Scalar | None = None
    symbol: str = ""
    label: str = ""
    source: str = ""
    text: Scalar | None = None
    digits: int | None = None
    decimals: int | None = None
    confirm: str = ""
    show: Show = "full"
    each: Scalar | None = None
    # The columns to add up under the table of rows.
    totals: tuple[Scalar, ...] = ()
    caption: str = ""
    # In an empirical formula, the unit in which each of these names goes in as a plain number.
    empirical: dict[str, Scalar] | None = None
    between: Range | None = None

    @property
    def own_name(self) -> str:
        """Its id as the formulas beside it name it, without the prefix of a method among the steps."""
        return self.id.removeprefix(self.scope)

    def texts(self) -> list[Scalar]:
        return [self.text] if self.text else []


@dataclass(frozen=True)
class OwnCheck(Entry):
    formula: Scalar
    label: str = ""
    confirm: str = ""
    source: str = ""
    text: Scalar | None = None
    show: Show = "full"
    each: Scalar | None = None

    def texts(self) -> list[Scalar]:
        return [self.text] if self.text else []


@dataclass(frozen=True)
class Heading(Entry):
    """A numbered heading. Its depth counts the headings under whose `steps` it stands."""

    title: str
    depth: int = 0


@dataclass(frozen=True)
class Sentence(Entry):
    text: Scalar

    def texts(self) -> list[Scalar]:
        return [self.text]


@dataclass(frozen=True)
class PageBreak(Entry):
    """What follows it starts on a new page."""


@dataclass(frozen=True)
class Function:
    """A formula with a name and parameters, which is written out wherever it is used."""

    name: str
    parameters: tuple[str, ...]
    formula: Scalar
    unit: Scalar | None = None
    empirical: dict[str, Scalar] | None = None
