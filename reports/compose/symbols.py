"""The symbols of one chapter: with their indices, and marked where two steps would look alike."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence

from ...calc.expr import Expr, Op, Ref, walk
from ...calc.formula_text import ATOM, SUM
from ...calc.ids import Index, chapter_of
from ...calc.record import Step
from ..naming import Naming
from ..typeset.atoms import is_wordy, symbol_math
from ..typeset.notation import Notation, Piece
from ..typeset.tree import Math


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

    def notation(self, formula: Expr, index: Index, fixed: Collection[str] = ()) -> Notation:
        """In symbols. Steps along a letter of `index` are written relative to it (i, i − 1); `fixed` ones by number."""
        return self._notation(formula, index, lettered=bool(index), fixed=fixed)

    def _notation(self, formula: Expr, bound: Index, *, lettered: bool, fixed: Collection[str] = ()) -> Notation:
        numbers = {letter: used for letter, used in self._numbers(formula).items() if lettered and letter not in fixed}

        def operand(ref: Ref) -> Piece:
            step = self.record.steps[ref.id]
            indices = [
                str(number) if ref.id in fixed else _index(letter, number, bound, numbers)
                for letter, number in self.index_of(step).items()
            ]
            symbol = self.naming.symbol(step)
            return Piece(self.of(step, indices), SUM if "/" in symbol else ATOM, is_wordy=is_wordy(symbol))

        def stand_in(terms: tuple[Expr, ...]) -> Piece | None:
            # In one step's own formula, an index that all terms share names one entry.
            whole = self._numbers(Op("+", terms)) if len(terms) > 1 and not lettered else {}
            shared = {letter for letter, used in whole.items() if len(used) == 1}
            pieces = set()
            for term in terms:
                running = {letter: max(used) for letter, used in self._numbers(term).items() if letter not in shared}
                pieces.add(self._notation(term, running | dict(bound), lettered=True, fixed=shared).write(term))
            return pieces.pop() if len(pieces) == 1 else None

        return Notation(self.words, operand, stand_in)

    def fixed_letters(self, steps: Sequence[Step]) -> set[str]:
        """What is the same in the formulas of all these steps, and so names one entry: indices, and whole operands."""
        numbers: dict[str, set[int]] = defaultdict(set)
        for step in steps:
            for letter, used in self._numbers(step.formula).items() if step.formula is not None else ():
                numbers[letter] |= used
        formulas = [step.formula for step in steps if step.formula is not None]
        operands = [[node.id for node in walk(formula) if isinstance(node, Ref)] for formula in formulas]
        foreign = {
            place[0]
            for place in zip(*operands, strict=False)
            if len(set(place)) == 1 < len(place) and chapter_of(place[0]) != steps[0].chapter
        }
        return foreign | {letter for letter, used in numbers.items() if len(used) == 1}

    def _numbers(self, formula: Expr) -> dict[str, set[int]]:
        numbers = defaultdict(set)
        for node in walk(formula):
            for letter, number in self.index_of(self.record.steps[node.id]).items() if isinstance(node, Ref) else ():
                numbers[letter].add(number)
        return numbers


def _index(letter: str, number: int, bound: Index, numbers: Mapping[str, set[int]]) -> str:
    if letter in bound:
        return f"{letter}{number - bound[letter]:+d}".removesuffix("+0")
    return letter if len(numbers.get(letter, ())) == 1 else str(number)
