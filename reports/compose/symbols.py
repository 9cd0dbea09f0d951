"""The symbols of one chapter: with their indices, and marked where two steps would look alike."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

from ...calc.formulas.expr import Expr, Op, Ref, walk
from ...calc.formulas.formula_text import ATOM, SUM
from ...calc.record.ids import Index, chapter_of
from ...calc.record.steps import Step
from ..typeset.atoms import is_wordy, symbol_math
from ..typeset.notation import Notation, Piece
from ..typeset.tree import Math
from ..wording.naming import Naming


class Letters(NamedTuple):
    """How the one formula of a list writes the indices of its operands."""

    # What is the same in every entry, and so is written by number: indices, and whole operands.
    fixed: Collection[str] = ()
    # An index of another list that keeps step with one of this list's own, and so takes its letter.
    renamed: Mapping[str, str] = MappingProxyType({})


AS_THEY_ARE = Letters()


class Symbols:
    def __init__(self, naming: Naming, chapter: str, steps: Iterable[Step], case: int = 0) -> None:
        self.naming, self.record = naming, naming.record
        self.case = (self.record.cases[chapter].key, case) if case else None
        self.words = naming.words(chapter).under("notation")
        rows = self.record.cases[chapter].rows if case else ""
        self._own_row = f"{rows}[{case}]" if rows else None
        self.marks = self._marks(chapter, list(steps))

    def _marks(self, chapter: str, steps: list[Step]) -> dict[tuple[str, str], str]:
        """Of different values under one symbol, those from elsewhere take their chapter's number as a superscript."""
        written = [step for step in steps if step is self.record.origin(step)]
        alike: dict[tuple[str, bool], dict[tuple[str, str], Step]] = defaultdict(dict)
        operands = [self.record.steps[used] for step in written for used in step.uses]
        for step in [*steps, *operands]:
            alike[self.naming.symbol(step), bool(self.index_of(step))][step.chapter, step.family] = step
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

    def index_of(self, step: Step) -> Index:
        """A step of another case than the one in hand carries the number of its own. The row in hand needs none."""
        if self._own_row and step.id.startswith(self._own_row):
            return dict(list(step.index.items())[1:])
        is_other = step.case and (self.record.cases[step.chapter].key, step.case) != self.case
        return {"s": step.case, **step.index} if is_other else step.index

    def of(self, step: Step, indices: Iterable[str] | None = None) -> Math:
        """With its own numbers as indices, unless others are given."""
        shown = map(str, self.index_of(step).values()) if indices is None else indices
        return symbol_math(self.naming.symbol(step), shown, self.marks.get((step.chapter, step.family), ""))

    def general(self, step: Step) -> Math:
        return self.of(step, step.index)

    def notation(self, formula: Expr, index: Index, letters: Letters = AS_THEY_ARE) -> Notation:
        """In symbols. Steps along a letter of `index` are written relative to it (i, i − 1)."""
        return self._notation(formula, index, letters, lettered=bool(index))

    def across(self, steps: Sequence[Step]) -> Math:
        """For one step in several cases. An index that differs between them is a letter."""
        formula = steps[0].formula
        assert formula is not None
        return self._notation(formula, {}, self.letters(steps), lettered=True).write(formula).math

    def _notation(self, formula: Expr, bound: Index, letters: Letters, *, lettered: bool) -> Notation:
        fixed, renamed = letters
        used = self._numbers(formula, renamed) if lettered else {}
        numbers = {letter: found for letter, found in used.items() if letter not in fixed}

        def operand(ref: Ref) -> Piece:
            step = self.record.steps[ref.id]
            indices = [
                str(number) if ref.id in fixed else _index(letter, number, bound, numbers)
                for letter, number in _relettered(self.index_of(step), renamed).items()
            ]
            symbol = self.naming.symbol(step)
            return Piece(self.of(step, indices), SUM if "/" in symbol else ATOM, is_wordy=is_wordy(symbol))

        def stand_in(terms: tuple[Expr, ...]) -> Piece | None:
            # In one step's own formula, an index that all terms share names one entry.
            whole = self._numbers(Op("+", terms), renamed) if len(terms) > 1 and not lettered else {}
            shared = {letter for letter, used in whole.items() if len(used) == 1}
            pieces = set()
            for term in terms:
                found = self._numbers(term, renamed)
                running = {letter: max(used) for letter, used in found.items() if letter not in shared}
                notation = self._notation(term, running | dict(bound), Letters(shared, renamed), lettered=True)
                pieces.add(notation.write(term))
            return pieces.pop() if len(pieces) == 1 else None

        return Notation(self.words, operand, stand_in)

    def letters(self, steps: Sequence[Step]) -> Letters:
        renamed = self._renamed(steps)
        return Letters(self._fixed(steps, renamed), renamed)

    def _renamed(self, steps: Sequence[Step]) -> dict[str, str]:
        """Only of inputs, as in `=max(frame.reaction[each])`. A method chooses its letters itself."""
        used = [self._numbers(step.formula, {}) for step in steps if step.is_given and step.formula is not None]
        if len(used) != len(steps) or len(steps) < 2:
            return {}
        return {
            letter: own
            for letter in used[0]
            if letter not in steps[0].index
            for own in steps[0].index
            if all(numbers.get(letter) == {step.index[own]} for step, numbers in zip(steps, used, strict=True))
        }

    def _fixed(self, steps: Sequence[Step], renamed: Mapping[str, str]) -> set[str]:
        numbers: dict[str, set[int]] = defaultdict(set)
        for step in steps:
            for letter, used in self._numbers(step.formula, renamed).items() if step.formula is not None else ():
                numbers[letter] |= used
        formulas = [step.formula for step in steps if step.formula is not None]
        operands = [[node.id for node in walk(formula) if isinstance(node, Ref)] for formula in formulas]
        foreign = {
            place[0]
            for place in zip(*operands, strict=False)
            if len(set(place)) == 1 < len(place) and chapter_of(place[0]) != steps[0].chapter
        }
        return foreign | {letter for letter, used in numbers.items() if len(used) == 1}

    def _numbers(self, formula: Expr, renamed: Mapping[str, str]) -> dict[str, set[int]]:
        numbers = defaultdict(set)
        for node in walk(formula):
            if isinstance(node, Ref):
                for letter, number in _relettered(self.index_of(self.record.steps[node.id]), renamed).items():
                    numbers[letter].add(number)
        return numbers


def _relettered(index: Index, renamed: Mapping[str, str]) -> Index:
    """If the new letter is in use there, the two change places."""
    for old, new in renamed.items():
        if old in index:
            index = {{old: new, new: old}.get(letter, letter): number for letter, number in index.items()}
    return index


def _index(letter: str, number: int, bound: Index, numbers: Mapping[str, set[int]]) -> str:
    if letter in bound:
        return f"{letter}{number - bound[letter]:+d}".removesuffix("+0")
    return letter if len(numbers.get(letter, ())) == 1 else str(number)
