"""What a figure is handed of the chapter that it stands in. The composing of a book supplies it."""

from typing import Protocol

from ...calc.record.steps import Step
from ..typeset.tree import Math
from ..wording.naming import Naming
from ..wording.words import Words


class StepPrinter(Protocol):
    def statement(self, step: Step) -> Math:
        """The symbol and the value: `H = 0.5 m`."""

    def value(self, step: Step) -> Math:
        """The value as the book prints it."""


class SymbolPrinter(Protocol):
    def of(self, step: Step) -> Math:
        """The symbol as the chapter prints it."""


class FigureChapter(Protocol):
    chapter: str
    naming: Naming
    words: Words

    @property
    def equations(self) -> StepPrinter: ...

    @property
    def symbols(self) -> SymbolPrinter: ...

    def id_of(self, name: str = "") -> str:
        """The full id of one of its steps."""

    def named(self, name: str) -> list[Step]:
        """The steps of a result or an input."""

    def around(self, step: Step) -> "FigureChapter":
        """The chapter, or the case of it, in which another step stands."""
