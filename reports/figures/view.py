"""What a figure may know: the values of its chapter, in SI to draw with and as printed to label with."""

from collections.abc import Sequence
from itertools import count, takewhile

from ...calc.formulas.units import Unit
from ...calc.record.steps import Step
from ..drawing.graphs.plot import Axis
from ..typeset.atoms import bracketed_unit, number_math
from ..typeset.characters import shortened
from ..typeset.tex import read_tex
from ..typeset.tree import WORD_SPACE, Math, row
from .chapter import FigureChapter


class View:
    """A chapter's values, named as results (`depth[2]`) or else as inputs (`piles.free_length`, `given.energy`)."""

    def __init__(self, section: FigureChapter) -> None:
        self._section = section

    def _step(self, name: str) -> Step:
        return self._section.named(name)[0]

    def source(self, name: str) -> "tuple[str, str, View] | None":
        """For an input that repeats a result of another method: that method, the result's name, and a view of it."""
        naming = self._section.naming
        origin = naming.record.origin(self._step(name))
        method = naming.method_of(origin.chapter)
        if not method or origin.chapter == self._section.chapter:
            return None
        return method, origin.name, View(self._section.around(origin))

    def has(self, name: str) -> bool:
        """Whether the chapter has a value of this name."""
        return bool(self._section.named(name))

    def __getitem__(self, name: str) -> float:
        return float(self._step(name).value)

    def choice(self, name: str) -> str:
        """A name or choice as it is typed in the book's file."""
        return str(self._step(name).value)

    def text(self, name: str) -> str:
        """A name or choice, in the book's language."""
        return self._section.naming.choice(self._step(name))

    def entries(self, name: str, key: str) -> list[str]:
        """The names `piles[1]`, `piles[2]` and so on, for a list of inputs whose entries all have `key`."""
        return list(takewhile(lambda entry: self.has(f"{entry}.{key}"), (f"{name}[{n}]" for n in count(1))))

    def name_of(self, entry: str, room: float = 24) -> str:
        """The author's name for an entry of a list, cut to fit a drawing."""
        return shortened(self.text(f"{entry}.name"), room)

    def values(self, name: str) -> list[float]:
        """All the values of a list, in SI."""
        return [float(step.value) for step in self._section.named(name)]

    def series(self, name: str) -> Sequence[float]:
        """The samples that the method recorded with `sheet.series`, in SI."""
        return self._section.naming.record.series[self._section.id_of(name)].values

    def unit(self, name: str) -> Unit:
        """The unit in which the book prints a value."""
        return self._step(name).unit

    def tag(self, name: str) -> Math:
        """A value with its symbol and unit, such as `H = 0.5 m`."""
        return self._section.equations.statement(self._step(name))

    def symbol(self, name: str) -> Math:
        """A value's symbol, such as `H`."""
        return self._section.symbols.of(self._step(name))

    def shown(self, name: str) -> Math:
        """A value with its unit, such as `0.5 m`."""
        return self._section.equations.value(self._step(name))

    def digits(self, name: str) -> Math:
        """A value's digits alone, such as `0.5`, for where a note gives the unit."""
        shown = self._step(name).shown
        assert shown is not None
        return number_math(shown)

    def in_units(self, key: str, name: str) -> Math:
        """A word of the figure, with the unit of a step in brackets."""
        return row(self.word(key), bracketed_unit(self.unit(name)))

    def word(self, key: str) -> str:
        """The entry `key` under `labels` in the method's wording, in the book's language."""
        return self._section.words[f"labels.{key}"]

    def named(self, key: str, math: Math) -> Math:
        """A word of the figure, followed by a symbol or a value."""
        return row(self.word(key), WORD_SPACE, math)

    def axis(self, key: str, symbol: str, unit_of: str, values: Sequence[float], *, from_zero: bool = True) -> Axis:
        """An axis that covers `values`, titled with a word and a TeX symbol, in the unit of the value `unit_of`."""
        return Axis(self.named(key, read_tex(symbol)), self.unit(unit_of), values, from_zero)
