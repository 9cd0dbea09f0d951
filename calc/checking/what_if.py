"""What the checks of a book come to, supposing that some of its steps had other values."""

import heapq
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cached_property, lru_cache
from typing import NamedTuple

from ..record.checks import check_ratio
from ..record.steps import Record, Step
from ..running.context import Context
from ..running.schedule import run_tasks
from .findings import CheckChange
from .recalculation import UNWORKABLE, Worker
from .restated_checks import Ratios
from .substitution import with_condition, with_values

Substitutes = Mapping[str, float]
MAX_RUNS_KEPT = 4


class Pair(NamedTuple):
    """A check in the book and with the other values. Either may be missing, where a method takes another branch."""

    ours: Step | None
    theirs: Step | None

    @property
    def check(self) -> Step:
        check = self.ours or self.theirs
        assert check is not None
        return check

    @property
    def change(self) -> CheckChange:
        ours, theirs = self
        return CheckChange(self.check.id, _passes(ours), _passes(theirs), check_ratio(ours), check_ratio(theirs))

    @property
    def changes_verdict(self) -> bool:
        """Whether an N.G. comes or goes. Any rounding upsets a check of equilibrium, so that does not count."""
        return _fails(self.ours) != _fails(self.theirs) and not self.check.judgement.is_balance


class Supposing:
    """`by_formulas` keeps the book's branches and is quick. `by_running` runs the book again."""

    def __init__(self, record: Record, context: Context) -> None:
        self.record = record
        self.context = context
        self.ratios = Ratios(record)
        self._run = lru_cache(MAX_RUNS_KEPT)(self._run_anew)

    def run(self, substitutes: Substitutes) -> Context:
        return self._run(frozenset(substitutes.items()))

    def _run_anew(self, substitutes: frozenset[tuple[str, float]]) -> Context:
        context = self.context.again(substitutes=dict(substitutes))
        try:
            run_tasks(context)
        except UNWORKABLE:
            context.problems.add(context.book.place, "the book cannot be worked with these figures", "Check them.")
        return context

    def by_running(self, substitutes: Substitutes) -> dict[object, Pair]:
        """Every check, by `check_key`."""
        run = self.run(substitutes)
        ours = {check_key(check): check for check in self.record.checks}
        theirs = {check_key(check): check for check in run.record.checks}
        if run.problems.found:
            # A method that refuses the figures leaves its checks unmade, but their formulas still tell.
            stand_ins = ours | {key: pair.theirs for key, pair in self.by_formulas(substitutes).items() if pair.theirs}
            theirs = stand_ins | theirs
        return self._with_ratios({key: Pair(ours.get(key), theirs.get(key)) for key in ours | theirs}, substitutes)

    def by_formulas(self, substitutes: Substitutes) -> dict[object, Pair]:
        """The checks that these values reach, by `check_key`."""
        worker = Worker(dict(substitutes), self.context)
        pairs: dict[object, Pair] = {}
        for step in self._reached(substitutes):
            try:
                if step.kind == "check" and step.formula is not None:
                    theirs = with_condition(step, with_values(step.formula, worker.values))
                    pairs[check_key(step)] = Pair(step, theirs)
                elif step.kind != "check":
                    worker.values[step.id] = self._as_carried(step, worker)
            except UNWORKABLE:
                continue
        return self._with_ratios(pairs, substitutes)

    def _as_carried(self, step: Step, worker: Worker) -> float | bool | str:
        value = worker.carried(step)
        if step.display.carried is None or step.shown is None or step.kind == "adopted":
            return value
        toward = None if step.display.carried == "nearest" else step.display.carried
        return self.context.rounding.to_place(float(value), step.unit, step.shown.exponent, toward=toward).value

    def _with_ratios(self, pairs: dict[object, Pair], substitutes: Substitutes) -> dict[object, Pair]:
        """A figure that states a check over again speaks for it, unless the check's verdict has changed already."""
        for name, value in substitutes.items():
            for restated in self.ratios.restated_by(name):
                key = check_key(restated.check)
                if key not in pairs or not pairs[key].changes_verdict:
                    pairs[key] = Pair(restated.check, restated.with_figure(value))
        return pairs

    def _reached(self, substitutes: Substitutes) -> Iterator[Step]:
        """The steps between these and the checks, in the order of the record."""
        steps = self._steps
        seen = {number for name in substitutes for number in self._users.get(name, ())}
        waiting = sorted(seen)
        while waiting:
            step = steps[heapq.heappop(waiting)]
            if step.id in substitutes:
                continue
            yield step
            for number in self._users.get(step.id, ()):
                if number not in seen:
                    seen.add(number)
                    heapq.heappush(waiting, number)

    @cached_property
    def _steps(self) -> list[Step]:
        """The checks, and all that they rest on."""
        checks = [check.id for check in self.record.checks]
        needed = self.record.ancestry(checks).union(checks)
        return [step for step in self.record.steps.values() if step.id in needed]

    @cached_property
    def _users(self) -> dict[str, list[int]]:
        """A solver's results use the step that stands for its run, and so are reached through that."""
        users: dict[str, list[int]] = defaultdict(list)
        for number, step in enumerate(self._steps):
            for name in step.uses:
                users[name].append(number)
        return users


def check_key(check: Step) -> object:
    """Checks are matched by what they test, since a branch that skips one renumbers the rest."""
    return (check.chapter, check.case, check.term, *check.index.values()) if check.term else check.id


def _passes(check: Step | None) -> bool | None:
    return None if check is None or check.judgement.undecided else bool(check.value)


def _fails(check: Step | None) -> bool:
    return check is not None and not check.value
