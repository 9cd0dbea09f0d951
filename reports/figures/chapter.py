"""What a figure is handed of the chapter that it stands in. The composing of a book supplies it."""

from typing import Protocol

from ...calc.record.steps import Step
from ..typeset.tree import Math
from ..wording.naming import Naming
from ..wording.words import Words


class StepPrinter(Protocol):
    """Sets the value of a step as notation."""

    def statement(self, step: Step) -> Math:
        """The symbol and the value: `H = 0.5 m`."""

    def value(self, step: Step) -> Math:
        """The value as the book prints it."""


class SymbolPrinter(Protocol):
    """Sets the symbol of a step as notation."""

    def of(self, step: Step) -> Math:
        """The symbol as the chapter prints it."""


class FigureChapter(Protocol):
    """A chapter's steps and wording, and how it prints them."""

    chapter: str
    naming: Naming
    words: Words

    @property
    def equations(self) -> StepPrinter:
        """How it prints values."""

    @property
    def symbols(self) -> SymbolPrinter:
        """How it prints symbols."""

    def id_of(self, name: str = "") -> str:
        """The full id of one of its steps."""

    def named(self, name: str) -> list[Step]:
        """The steps of a result or an input."""

    def around(self, step: Step) -> "FigureChapter":
        """The chapter, or the case of it, in which another step stands."""
