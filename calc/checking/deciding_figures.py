"""Finds the submitted figures whose differences from the book change a verdict, however small they are."""

import math
from collections.abc import Callable, Collection, Iterator, Sequence

from ..formulas.evaluate import compare
from ..record.checks import comparisons_in, demand_and_capacity
from ..record.steps import Step
from .findings import Finding
from .submitted_work import Following
from .what_if import Pair, Substitutes, check_key

# A check is met exactly if its sides are this close. Rounding a size up for `carry: shown` leaves the wider gap.
_EXACT = 1e-6
_EXACT_AS_SHOWN = 1e-3
# How far back a change of verdict is traced, in figures.
MAX_TRACED = 60


def fewest(names: Sequence[str], suffice: Callable[[list[str]], bool]) -> list[str]:
    """Of names that together suffice, a part from which none can be spared. Earlier names are preferred."""

    def needed(kept: list[str], rest: Sequence[str]) -> list[str]:
        if len(rest) < 2:
            return list(rest)
        first, second = list(rest[: len(rest) // 2]), list(rest[len(rest) // 2 :])
        if suffice(kept + first):
            return needed(kept, first)
        second = needed(kept + first, second)
        if suffice(kept + second):
            return second
        return needed(kept + second, first) + second

    return needed([], names)


class Blaming:
    def __init__(self, following: Following) -> None:
        self.following = following
        self.findings = following.findings
        self.supposing = following.supposing
        self.record = following.supposing.record

    def changed(self, names: Collection[str], *, thorough: bool) -> list[Pair]:
        """The checks whose verdicts these figures change. Only a `thorough` search sees a change of branch alone."""
        substitutes = self._substitutes(names)
        if not any(map(self._differs, substitutes)) or not self.record.checks:
            return []
        if not thorough and not any(pair.changes_verdict for pair in self.supposing.by_formulas(substitutes).values()):
            return []
        return [pair for pair in self.supposing.by_running(substitutes).values() if pair.changes_verdict]

    def culprits(self, pair: Pair, suspects: Collection[str], besides: Collection[str]) -> tuple[list[str], list[str]]:
        """The fewest suspects that change this verdict with the figures `besides`, and those that pass it on."""
        key = check_key(pair.check)

        def changes_by(method: Callable[[Substitutes], dict[object, Pair]]) -> Callable[[Collection[str]], bool]:
            def changes(names: Collection[str]) -> bool:
                found = method(self._substitutes([*besides, *names])).get(key)
                return found is not None and found.changes_verdict

            return changes

        if self.may_be_tipped(pair):
            nearest = self._nearest(pair.check.id, suspects, besides)
            loose = self._greatest_first(self.following.loose_among(nearest))
            changes = changes_by(self.supposing.by_formulas)
            return (fewest(loose, changes), []) if loose and changes(loose) and not changes([]) else ([], [])
        # The formulas are far quicker, but do not show a change that comes through a method's branch.
        for method in (self.supposing.by_formulas, self.supposing.by_running):
            changes = changes_by(method)
            if changes([]):
                continue
            for names in (self._nearest(pair.check.id, suspects, besides), self._greatest_first(suspects)):
                if names and changes(names):
                    return self._traced(fewest(names, changes), changes, suspects, besides)
        return [], []

    def _traced(
        self,
        found: list[str],
        changes: Callable[[Collection[str]], bool],
        suspects: Collection[str],
        besides: Collection[str],
    ) -> tuple[list[str], list[str]]:
        """A figure that only passes on the differences before it gives way to those."""
        passing_on: list[str] = []
        settled: set[str] = set()
        for _ in range(MAX_TRACED):
            unsettled = self.following.in_order(set(found) - settled)
            if not unsettled:
                break
            name = unsettled[-1]
            settled.add(name)
            earlier = self._nearest(name, suspects, besides)
            if not earlier or not self._follows(self.findings[name]):
                continue
            others = [other for other in dict.fromkeys([*found, *earlier]) if other != name]
            if changes(others):
                passing_on.append(name)
                found = fewest(others, changes)
        return found, passing_on

    def _follows(self, finding: Finding) -> bool:
        return self.following.fit(finding, self.following.reworking(finding.step.id, self.record)) is not None

    def _nearest(self, name: str, suspects: Collection[str], besides: Collection[str]) -> list[str]:
        """The suspects that a step takes with no other submitted figure between, and those that state a check again."""
        if name not in self.record.steps:
            return []
        left_out = [other for other in self.following.substitutes if other not in suspects and other not in besides]
        nearest = [*self.following.reworking(name, self.record, left_out).frontier, *self._restating(name, suspects)]
        return self._greatest_first([other for other in nearest if other in suspects])

    def _restating(self, name: str, suspects: Collection[str]) -> Iterator[str]:
        if self.record.steps[name].kind != "check":
            return
        for other in suspects:
            if any(restated.check.id == name for restated in self.supposing.ratios.restated_by(other)):
                yield other

    def may_be_tipped(self, pair: Pair) -> bool:
        """Honest rounding may tip a check that the book meets exactly, or one whose right verdict was submitted."""
        if pair.ours is None:
            return False
        share = _EXACT_AS_SHOWN if self.supposing.context.book.carry == "shown" else _EXACT
        return self.findings[pair.ours.id].verdict == "agrees" or _is_met_exactly(pair.ours, share)

    def _substitutes(self, names: Collection[str]) -> dict[str, float]:
        return {name: self.following.substitutes[name] for name in self.following.in_order(names)}

    def _differs(self, name: str) -> bool:
        step = self.record.steps.get(name)
        return step is None or not compare("==", self.following.substitutes[name], float(step.value))

    def _greatest_first(self, names: Collection[str]) -> list[str]:
        """Those that differ from the book."""

        def share(name: str) -> float:
            right = self.findings[name].expected
            return abs(self.following.substitutes[name] / right - 1) if right else math.inf

        return sorted(self.following.in_order(filter(self._differs, names)), key=share, reverse=True)


def _is_met_exactly(check: Step, share: float) -> bool:
    """As when the design was sized by it, or when it tests that a remainder is nil."""
    if not check.value or check.formula is None:
        return False
    for comparison in comparisons_in(check.formula):
        sides = demand_and_capacity(comparison)
        if sides is None:
            return comparison.name == "=="
        demand, capacity = sides
        if math.isclose(demand, capacity, rel_tol=share) or abs(demand) < _EXACT * capacity:
            return True
    return False
