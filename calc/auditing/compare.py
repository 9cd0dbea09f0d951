"""What differs between two records. How they are shown, in which units or language, is no difference."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal

from ..formulas.evaluate import NOISE
from ..record.ids import parse_id
from .stored import StoredRecord, StoredStep

Kind = Literal["inputs", "formulas", "results", "added", "removed", "verdicts"]
# Down a long chain of steps the causes pile up; nobody reads more than these.
_MAX_CAUSES = 100
# The roughest solvers' results are recorded to seven digits, of which the last may differ.
SOLVER_TOLERANCE = 1e-5
# A value near zero is judged as if it were this share of the largest in its list.
_LEAST_SHARE = 1e-3
_LEAST_ROUNDED_SHARE = 0.1
# A greater change than this is from next to nothing, and is not given as a share.
_MAX_SHARE = 1e100


@dataclass
class Change:
    """One difference between two records. `causes` are the changed inputs and formulas that led to it."""

    kind: Kind
    old: StoredStep | None
    new: StoredStep | None
    causes: list[str] = field(default_factory=list)
    # The two sides are what an adopted step computed, rather than what was adopted.
    is_before_adoption: bool = False

    @property
    def step(self) -> StoredStep:
        """The new step, or the old one if it is gone."""
        step = self.new or self.old
        assert step is not None
        return step

    @property
    def share(self) -> float | None:
        """How far the value moved, as a share of the old one."""
        if self.old is None or self.new is None or self.old.unit.dimension != self.new.unit.dimension:
            return None
        if not isinstance(self.old.value, float) or not isinstance(self.new.value, float) or not self.old.value:
            return None
        share = (self.new.value - self.old.value) / abs(self.old.value)
        return share if abs(share) < _MAX_SHARE else None

    @property
    def is_root(self) -> bool:
        """Whether the author made this change, so that it follows from no other."""
        return self.kind in ("inputs", "formulas", "added") and not self.causes


def compare_records(old: StoredRecord, new: StoredRecord, tolerance: float = 1e-9) -> list[Change]:
    """The changes in the order of the new record, and then the steps that are gone."""
    comparer = _Comparer(old, new, tolerance)
    old_steps = _by_key(old)
    new_steps = _by_key(new)
    changes: list[Change] = []
    for key, step in new_steps.items():
        changes += comparer.changes_of(old_steps.get(key), step)
    for key, step in old_steps.items():
        if key not in new_steps:
            changes.append(Change("removed", step, None, comparer.branch_causes(step)))
    return changes


class _Comparer:
    """Takes the steps of the new record in order, and remembers what lies behind each that differs."""

    def __init__(self, old: StoredRecord, new: StoredRecord, tolerance: float) -> None:
        self._old = old
        self._new = new
        self._tolerance = tolerance
        self._method_chapters = {chapter["id"] for chapter in new.data.get("chapters", []) if chapter.get("method")}
        # For each step that differs, and for each method's chapter, the changes at the root of it.
        self._causes: dict[str, list[str]] = {}

    def branch_causes(self, step: StoredStep) -> list[str]:
        """A method picks its formulas by its inputs, which the formulas themselves need not name."""
        if step.chapter not in self._method_chapters or parse_id(step.id).is_input:
            return []
        return self._causes.get(step.chapter, [])

    def changes_of(self, old: StoredStep | None, new: StoredStep) -> list[Change]:
        inherited = _distinct(cause for used in new.uses for cause in self._causes.get(used, []))[:_MAX_CAUSES]
        by_branch = self.branch_causes(new)
        has_moved = old is None or _differs(old, new, self._least_size(new), self._tolerance_of(new))
        changes = list(_changes(old, new, has_moved, inherited, by_branch))
        is_root = any(change.is_root for change in changes)
        if old and old.kind == new.kind == "adopted":
            computed = (old.as_computed(), new.as_computed())
            if _differs(*computed, 0, self._tolerance_of(new)):
                changes.append(Change("results", *computed, inherited or by_branch, is_before_adoption=True))
            if new.is_typed:
                # What moved its computed value does not reach the steps that use the adopted one.
                inherited = []
        self._remember(new, has_moved, [new.id, *inherited] if is_root else inherited)
        return changes

    def _remember(self, step: StoredStep, has_moved: bool, causes: list[str]) -> None:
        if has_moved:
            self._causes[step.id] = _distinct(causes or self.branch_causes(step))
            if parse_id(step.id).is_input:
                of_chapter = [*self._causes.get(step.chapter, []), *self._causes[step.id]]
                self._causes[step.chapter] = _distinct(of_chapter)[:_MAX_CAUSES]
        elif step.kind == "solver" and not step.is_number:
            # The step that stands for a solver's run never moves, but passes on the causes of its inputs.
            self._causes[step.id] = _distinct(causes)

    def _rests_on_solver(self, step: StoredStep) -> bool:
        return step.id in self._old.rounded or step.id in self._new.rounded

    def _tolerance_of(self, step: StoredStep) -> float:
        return max(self._tolerance, SOLVER_TOLERANCE) if self._rests_on_solver(step) else self._tolerance

    def _least_size(self, step: StoredStep) -> float:
        share = _LEAST_ROUNDED_SHARE if self._rests_on_solver(step) else _LEAST_SHARE
        return share * max(self._old.scale(step), self._new.scale(step))


def _distinct(names: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(names))


def _changes(
    old: StoredStep | None, new: StoredStep, has_moved: bool, inherited: list[str], by_branch: list[str]
) -> Iterator[Change]:
    if old is None:
        yield Change("added", None, new, by_branch)
        return
    is_rewritten = (old.formula, old.text("adopted_formula")) != (new.formula, new.text("adopted_formula"))
    # `2 m` and `=4[m] / 2` are the same input, written in two ways.
    is_same_constant = not has_moved and "input" in (old.kind, new.kind) and not old.uses and not new.uses
    if is_rewritten and not is_same_constant:
        yield Change("formulas", old, new, by_branch)
    if not has_moved:
        return
    if new.kind == "check":
        yield Change("verdicts", old, new, inherited or by_branch)
    elif new.is_typed or old.is_typed:
        yield Change("inputs", old, new)
    elif is_rewritten and not by_branch:
        yield Change("results", old, new, [new.id, *inherited])
    elif is_rewritten or not new.is_alias:
        yield Change("results", old, new, inherited or by_branch)


def _by_key(record: StoredRecord) -> dict[object, StoredStep]:
    """A method's check goes by its name, since a branch that skips one renumbers the rest."""
    keyed: dict[object, StoredStep] = {}
    for step in record.steps.values():
        key = (step.chapter, step.text("check"))
        keyed[key if step.text("check") and key not in keyed else step.id] = step
    return keyed


def _differs(old: StoredStep, new: StoredStep, least: float, tolerance: float) -> bool:
    if not isinstance(old.value, float) or not isinstance(new.value, float):
        return old.value != new.value
    if old.unit.dimension != new.unit.dimension:
        return True
    allowed = NOISE * abs(old.value) if new.kind == "input" else tolerance * max(abs(old.value), least)
    return abs(new.value - old.value) > allowed


def drifting_series(old: StoredRecord, new: StoredRecord, tolerance: float) -> Iterator[str]:
    """Samples only feed figures, so a series that is gone or sampled otherwise says nothing about the results."""
    for name, values in old.series.items():
        others = new.series.get(name, [])
        if len(others) != len(values):
            continue
        allowed = tolerance * max(map(abs, values), default=0)
        if any(abs(value - other) > allowed for value, other in zip(values, others, strict=True)):
            yield name
