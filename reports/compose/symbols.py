"""The symbols of one chapter: with their indices, and marked where two steps would look alike."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from ...calc.expr import Expr, Ref, walk
from ...calc.formula_text import ATOM, SUM
from ...calc.record import Index, Step
from ..naming import Naming
from ..typeset.atoms import is_wordy, symbol_math
from ..typeset.notation import Notation, Piece
from ..typeset.tree import Math


class Symbols:
    def __init__(self, naming: Naming, chapter: str, steps: Iterable[Step]) -> None:
        self.naming, self.record = naming, naming.record
        self.words = naming.words(chapter).under("notation")
        self.marks = self._marks(chapter, list(steps))

    def _marks(self, chapter: str, steps: list[Step]) -> dict[tuple[str, str], str]:
        """Of different values under one symbol, those from elsewhere take their chapter's number as a superscript."""
        written = [step for step in steps if step is self.record.origin(step)]
        alike: dict[tuple[str, bool], dict[tuple[str, str], Step]] = defaultdict(dict)
        operands = [self.record.steps[used] for step in written for used in step.uses]
        for step in [*steps, *operands]:
            alike[self.naming.symbol(step), bool(step.index)][step.chapter, step.family] = step
        marks = {}
        for group in alike.values():
            origins = [self.record.origin(step) for step in group.values()]
            if len({(origin.chapter, origin.family) for origin in origins}) > 1:
                foreign = [key for key in group if key[0] != chapter]
                for key in foreign:
                    same = [other for other in foreign if other[0] == key[0]]
                    primes = "′" * same.index(key)
                    marks[key] = f"({self.naming.numbers.get(key[0], 0)}){primes}"
        return marks

    def of(self, step: Step, indices: Iterable[str] | None = None) -> Math:
        """With its own numbers as indices, unless others are given."""
        shown = list(map(str, step.index.values())) if indices is None else list(indices)
        return symbol_math(self.naming.symbol(step), shown, self.marks.get((step.chapter, step.family), ""))

    def general(self, step: Step) -> Math:
        return self.of(step, step.index)

    def notation(self, formula: Expr, index: Index) -> Notation:
        """In symbols. Steps along a letter of `index` are written relative to it: i, i − 1."""
        return self._notation(formula, index, lettered=bool(index))

    def _notation(self, formula: Expr, bound: Index, *, lettered: bool) -> Notation:
        numbers = self._numbers(formula) if lettered else {}

        def operand(ref: Ref) -> Piece:
            step = self.record.steps[ref.id]
            indices = [_index(letter, number, bound, numbers) for letter, number in step.index.items()]
            symbol = self.naming.symbol(step)
            return Piece(self.of(step, indices), SUM if "/" in symbol else ATOM, is_wordy=is_wordy(symbol))

        def stand_in(terms: tuple[Expr, ...]) -> Piece | None:
            pieces = set()
            for term in terms:
                running = {letter: max(used) for letter, used in self._numbers(term).items()}
                pieces.add(self._notation(term, running | dict(bound), lettered=True).write(term))
            return pieces.pop() if len(pieces) == 1 else None

        return Notation(self.words, operand, stand_in)

    def _numbers(self, formula: Expr) -> dict[str, set[int]]:
        numbers = defaultdict(set)
        for node in walk(formula):
            for letter, number in self.record.steps[node.id].index.items() if isinstance(node, Ref) else ():
                numbers[letter].add(number)
        return numbers


def _index(letter: str, number: int, bound: Index, numbers: Mapping[str, set[int]]) -> str:
    if letter in bound:
        return f"{letter}{number - bound[letter]:+d}".removesuffix("+0")
    return letter if len(numbers.get(letter, ())) == 1 else str(number)
