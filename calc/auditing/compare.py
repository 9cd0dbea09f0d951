"""What differs between two records. How they are shown, in which units or language, is no difference."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from ..record.ids import parse_id
from .stored import StoredRecord, StoredStep

Kind = Literal["inputs", "formulas", "results", "added", "removed", "verdicts"]
# Down a long chain of steps the causes pile up; nobody reads more than these.
_MAX_CAUSES = 100
# The roughest solvers' results are recorded to seven digits, of which the last may differ.
SOLVER_TOLERANCE = 1e-5
# A value near zero is judged as if it were this share of the largest in its list.
_LEAST_SHARE, _LEAST_ROUNDED_SHARE = 1e-3, 0.1


@dataclass
class Change:
    """`causes` are the changed inputs and formulas that led to it."""

    kind: Kind
    old: StoredStep | None
    new: StoredStep | None
    causes: list[str] = field(default_factory=list)
    # The two sides are what an adopted step computed, rather than what was adopted.
    is_before_adoption: bool = False

    @property
    def step(self) -> StoredStep:
        step = self.new or self.old
        assert step is not None
        return step

    @property
    def share(self) -> float | None:
        """How far the value moved, as a share of the old one."""
        old, new = self.old, self.new
        if old and new and isinstance(old.value, float) and isinstance(new.value, float) and old.value:
            share = (new.value - old.value) / abs(old.value)
            return share if old.unit.dimension == new.unit.dimension and abs(share) < 1e100 else None
        return None


def compare_records(old: StoredRecord, new: StoredRecord, tolerance: float = 1e-9) -> list[Change]:
    """In the order of the new record, and then what is gone."""
    olds, news = _by_key(old), _by_key(new)
    methods = {chapter["id"] for chapter in new.data.get("chapters", []) if chapter.get("method")}
    changes: list[Change] = []
    # For each step that differs, and for each method's chapter, the changes at the root of it.
    causes: dict[str, list[str]] = {}
    for key, step in news.items():
        before = olds.get(key)
        inherited = list(dict.fromkeys(cause for used in step.uses for cause in causes.get(used, [])))[:_MAX_CAUSES]
        # A method picks its formulas by its inputs, which the formulas themselves need not name.
        by_branch = causes.get(step.chapter, []) if step.chapter in methods and not parse_id(step.id).is_input else []
        is_rounded = step.id in old.rounded or step.id in new.rounded
        allowed = max(tolerance, SOLVER_TOLERANCE) if is_rounded else tolerance
        least = max(old.scale(step), new.scale(step)) * (_LEAST_ROUNDED_SHARE if is_rounded else _LEAST_SHARE)
        moved = before is None or _differs(before, step, least, allowed)
        found = list(_changes(before, step, moved, inherited, by_branch))
        changes += found
        if before and before.kind == step.kind == "adopted":
            first, second = before.as_computed(), step.as_computed()
            if _differs(first, second, 0, allowed):
                changes.append(Change("results", first, second, inherited or by_branch, is_before_adoption=True))
            inherited = [] if step.is_set else inherited
        is_root = any(change.kind in ("inputs", "formulas", "added") and not change.causes for change in found)
        if moved or (step.kind == "solver" and not step.is_number):
            causes[step.id] = list(dict.fromkeys([*[step.id] * is_root, *inherited] or by_branch * moved))
        if moved and parse_id(step.id).is_input:
            causes[step.chapter] = list(dict.fromkeys([*causes.get(step.chapter, []), *causes[step.id]]))[:_MAX_CAUSES]
    gone = (step for key, step in olds.items() if key not in news)
    return changes + [
        Change(
            "removed",
            step,
            None,
            causes.get(step.chapter, []) * (step.chapter in methods and not parse_id(step.id).is_input),
        )
        for step in gone
    ]


def _changes(
    old: StoredStep | None, new: StoredStep, moved: bool, inherited: list[str], by_branch: list[str]
) -> Iterator[Change]:
    if old is None:
        yield Change("added", None, new, by_branch)
        return
    is_rewritten = (old.formula, old.text("adopted_formula")) != (new.formula, new.text("adopted_formula"))
    if is_rewritten and (moved or "input" not in (old.kind, new.kind) or old.uses or new.uses):
        yield Change("formulas", old, new, by_branch)
    if new.kind == "check":
        yield from [Change("verdicts", old, new, inherited or by_branch)] * moved
    elif moved and (new.is_set or old.is_set):
        yield Change("inputs", old, new)
    elif moved and (is_rewritten or not new.is_alias):
        yield Change("results", old, new, [*[new.id] * (is_rewritten and not by_branch), *inherited] or by_branch)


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
    allowed = 1e-13 * abs(old.value) if new.kind == "input" else tolerance * max(abs(old.value), least)
    return abs(new.value - old.value) > allowed


def drifting_series(old: StoredRecord, new: StoredRecord, tolerance: float) -> Iterator[str]:
    """Samples only feed figures, so a series that is gone or sampled otherwise says nothing about the results."""
    for name, values in old.series.items():
        others = new.series.get(name, [])
        scale = max(map(abs, values), default=0)
        if len(others) == len(values) and any(
            abs(a - b) > tolerance * scale for a, b in zip(values, others, strict=True)
        ):
            yield name
