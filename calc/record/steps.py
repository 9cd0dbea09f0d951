"""The record: every value of a calculation, in the order computed, with where it came from."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from ..errors import Place
from ..formulas.expr import NEGATED, Expr, Ref, Value
from ..formulas.quantities import Quantity
from ..formulas.units import ONE, Unit
from .ids import CONDITIONS, Index, chapter_of, without_case, without_indices
from .precision import SOLVER_DIGITS

StepKind = Literal["input", "formula", "adopted", "solver", "check"]


@dataclass(frozen=True)
class Solved:
    """What a solver returns: its results in SI, and pure numbers that show how well it converged."""

    values: Mapping[str, float]
    evidence: Mapping[str, float]
    # Whatever else the method needs from the run, such as samples for a figure.
    details: Any = None
    # How many digits of its results do not depend on the machine.
    digits: int = SOLVER_DIGITS


@dataclass(frozen=True)
class Vouched(Solved):
    """A solver's results as they are recorded: cut to its digits, each with one in its last digit."""

    last_digits: Mapping[str, float] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Solution:
    """One run of a solver. `arguments` are steps, or nested lists of them, that `function` received as floats."""

    solver: str
    function: Callable[..., Solved]
    arguments: Sequence[Any]
    uses: list[str]
    solved: Vouched
    # The step that stands for the whole run, and which its results use in place of all its inputs.
    hub: str = ""


@dataclass(frozen=True)
class Comparison:
    """One comparison of a check, as printed. Its digits always show its verdict."""

    relation: str
    left: Quantity
    right: Quantity
    holds: bool
    ratio: float | None
    shown_ratio: Quantity | None

    @property
    def true_relation(self) -> str:
        return self.relation if self.holds else NEGATED[self.relation]


@dataclass(eq=False)
class Step:
    """One value. `value` is in SI; `shown` is the value as the book prints it, in `unit`."""

    id: str
    kind: StepKind
    value: Value
    unit: Unit = ONE
    symbol: str = ""
    index: Index = field(default_factory=dict)
    # Which case it belongs to, in a chapter that repeats. `name` and `index` leave the case out.
    case: int = 0
    place: Place = field(default_factory=Place)
    formula: Expr | None = None
    solution: Solution | None = None
    uses: list[str] = field(default_factory=list)
    # What the formula or solver gave, where `value` is something else: adopted, or carried as shown.
    computed: float | None = None
    # What the step came to, where a checker's run has put a submitted figure in its place.
    unpinned: float | None = None
    # How far it may be off because the results of solvers, on which it rests, are rounded.
    roundoff: float = 0.0
    adopted_from: Expr | None = None
    typed: Quantity | None = None
    is_default: bool = False
    is_unconfirmed: bool = False
    is_level: bool = False
    # The digits were asked for, or follow from the kind of value; otherwise a list's steps share their decimals.
    fixed_digits: bool = False
    # How its value was rounded before the calculation went on with it, under `carry: shown`.
    carried: Literal["nearest", "up", "down"] | None = None
    shown: Quantity | None = None
    shown_computed: Quantity | None = None
    # The operands as they stand on the line with numbers.
    line: dict[str, Quantity] = field(default_factory=dict)
    comparisons: list[Comparison] = field(default_factory=list)
    # The author's own words.
    label: str = ""
    source: str = ""
    # The reason for adopting or confirming the value.
    why: str = ""
    translation: str = ""
    # Why a check could not be made. It then fails.
    undecided: "Remark | None" = None
    # The step whose name and symbol it bears, where it is that step's value in a trial.
    like: str = ""
    # The name of a method's check in the wording.
    term: str = ""
    # A check of equilibrium, which any slip worsens and which says nothing of safety.
    is_balance: bool = False

    @property
    def chapter(self) -> str:
        return self.id.partition(".")[0]

    @property
    def name(self) -> str:
        """The id within its chapter: `reaction[2]`, `given.piles[1].length`."""
        return (without_case(self.id) if self.case else self.id).partition(".")[2]

    @property
    def family(self) -> str:
        """The name without its indices, which the steps of a list share."""
        return without_indices(self.name)

    @property
    def is_given(self) -> bool:
        return self.chapter == CONDITIONS or self.name.startswith("given.")

    @property
    def is_alias(self) -> bool:
        """Whether it is an input that merely repeats another step."""
        return self.is_given and isinstance(self.formula, Ref)

    @property
    def is_number(self) -> bool:
        return not isinstance(self.value, bool | str)

    @property
    def ref(self) -> Ref:
        return Ref(self.id, self.unit.dimension, self.value, self.roundoff)

    @property
    def result(self) -> Quantity:
        """What the formula or solver gave, as printed."""
        result = self.shown_computed or self.shown
        assert result is not None, f"{self.id} is not a number"
        return result


@dataclass(frozen=True)
class Remark:
    """A warning, or why a result is absent. `key` names its wording, which may cite `about`, `figures` and `words`."""

    id: str
    key: str
    about: str = ""
    figures: Mapping[str, Quantity] = field(default_factory=dict)
    # Text of the author's that the wording quotes, such as a name.
    words: Mapping[str, str] = field(default_factory=dict)
    # A doubt says that the step is probably a slip, and its wording says what was probably meant.
    is_doubt: bool = False
    # Steps that a doubt bears on although they do not use its step, as when a value was passed over.
    affects: tuple[str, ...] = ()
    # The author's reason, which has cleared a doubt.
    confirmed: str = ""

    @property
    def chapter(self) -> str:
        return chapter_of(self.id)


@dataclass(frozen=True)
class Series:
    """Samples that are too many to be steps, in SI."""

    values: Sequence[float]
    unit: Unit


@dataclass(frozen=True)
class Cases:
    """Of a chapter that repeats. Chapters with the same `key` run in step, case by case."""

    key: object
    names: list[str]
    # The id of the list whose rows are the cases, if there is one.
    rows: str
    # The cases to work through in full; none stands for the governing one.
    shown: list[int]


@dataclass
class Record:
    steps: dict[str, Step] = field(default_factory=dict)
    warnings: list[Remark] = field(default_factory=list)
    absent: dict[str, Remark] = field(default_factory=dict)
    series: dict[str, Series] = field(default_factory=dict)
    # The author's names for their own lists, by id.
    list_labels: dict[str, str] = field(default_factory=dict)
    cases: dict[str, Cases] = field(default_factory=dict)
    # The id that each `{{ name }}` stands for, by chapter or case.
    mentions: dict[tuple[str, str], str] = field(default_factory=dict)

    def add(self, step: Step) -> Step:
        assert step.id not in self.steps, f"{step.id} is recorded twice"
        self.steps[step.id] = step
        return step

    @property
    def checks(self) -> list[Step]:
        return [step for step in self.steps.values() if step.kind == "check"]

    @property
    def doubts(self) -> list[Remark]:
        return [remark for remark in self.warnings if remark.is_doubt]

    def origin(self, step: Step) -> Step:
        """The step that an input merely repeats, or else the step itself."""
        while step.is_alias:
            step = self.steps[step.uses[0]]
        return step

    def ancestry(self, ids: Sequence[str], depth: int | None = None) -> set[str]:
        """Every step that these use, directly or not, to at most `depth` levels."""
        found: set[str] = set()
        level, remaining = set(ids), len(self.steps) if depth is None else depth
        while level and remaining:
            level = {used for name in level for used in self.steps[name].uses} - found
            found |= level
            remaining -= 1
        return found
