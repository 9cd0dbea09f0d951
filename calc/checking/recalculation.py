"""Works one step of a record again, from other values for some of the steps before it."""

import math
import random
from collections.abc import Callable, Collection, Mapping
from functools import cached_property

from ..errors import InputError, Refusal
from ..formulas.evaluate import evaluate
from ..formulas.expr import Op, Value
from ..record.steps import Record, Solution, Solved, Step
from ..running.context import Context
from ..running.solving import plain_arguments, run_solver

Interval = tuple[float, float]
Written = Callable[[Step, float], float]
# Someone else's figures may be ones with which a formula or a solver cannot be worked. A solver that takes
# the root of a negative one ends in a TypeError.
UNWORKABLE = (Refusal, InputError, ArithmeticError, LookupError, TypeError, ValueError)
# With more figures than this feeding one solver, each is no longer tried at both ends of its interval.
MAX_TRIED = 40
_PROBES = 3
_PROBE_MARGIN = 100


class Worker:
    """Works steps in their order. `values` stand in for the record's, and each solver runs once for all its results."""

    def __init__(self, values: dict[str, Value], context: Context) -> None:
        self.values = values
        self._context = context
        self._solved: dict[Solution, Solved] = {}

    def carried(self, step: Step) -> Value:
        """The value with which later steps go on, which is the adopted one if there is any."""
        if step.override.adopted_from is not None:
            return evaluate(step.override.adopted_from, {**self.values, step.id: self.computed(step)})
        if step.kind == "adopted":
            return _own_value(step)
        return self.computed(step)

    def computed(self, step: Step) -> Value:
        if step.solution and step.is_number:
            return self._solve(step.solution).values[step.name]
        if step.formula is None:
            return _own_value(step)
        return evaluate(step.formula, self.values)

    def _solve(self, solution: Solution) -> Solved:
        if solution not in self._solved:
            arguments = plain_arguments(solution.arguments, self.values)
            self._solved[solution] = run_solver(solution.function, arguments, self._context)
        return self._solved[solution]


class Reworking:
    """The steps between a `target` and the nearest `known` ones before it, its `frontier`."""

    def __init__(self, record: Record, target: str, known: Collection[str], context: Context) -> None:
        self.record, self.target, self.context = record, record.steps[target], context
        self.frontier: list[str] = []
        # In an order in which they can be worked.
        self.between: list[Step] = []
        seen, path = {target}, [(self.target, iter(_sources(self.target)))]
        while path:
            name = next((used for used in path[-1][1] if used not in seen), None)
            if name is None:
                self.between.append(path.pop()[0])
                continue
            seen.add(name)
            if name in known:
                self.frontier.append(name)
            else:
                step = record.steps[name]
                is_fixed = step.kind == "adopted" and step.override.adopted_from is None
                path.append((step, iter(() if is_fixed else _sources(step))))
        self.between.pop()

    @cached_property
    def hidden(self) -> list[str]:
        """The steps between that hold any arithmetic, so that the submitter may have rounded them or slipped there."""
        return [step.id for step in self.between if _has_arithmetic(step)]

    @cached_property
    def has_solver(self) -> bool:
        return any(step.solution for step in (*self.between, self.target))

    def values(self, given: Mapping[str, float], written: Written | None = None) -> dict[str, Value] | None:
        """Every value up to the target's, as its formula gives it; None if these values allow none.

        `written` gives the figure with which the work goes on from each hidden step.
        """
        worker = Worker(dict(given), self.context)
        try:
            for step in self.between:
                if step.id in given:
                    continue
                value = worker.carried(step)
                if written and step.is_number and _has_arithmetic(step):
                    value = written(step, float(value))
                worker.values[step.id] = value
            worker.values[self.target.id] = worker.computed(self.target)
        except UNWORKABLE:
            return None
        return worker.values

    def value(self, given: Mapping[str, float], written: Written | None = None) -> float | None:
        values = self.values(given, written)
        return None if values is None else float(values[self.target.id])

    def rough_span(self, centres: Mapping[str, float], intervals: Mapping[str, Interval]) -> Interval:
        """Far wider than `span`, from a few points within the intervals. It spares many solves for a figure far off."""
        everything = -math.inf, math.inf
        varying = [name for name in self.frontier if intervals[name][0] < intervals[name][1]]
        if len(varying) <= 2 * _PROBES or not self.has_solver:
            return everything
        chance, centre, reach = random.Random(0), self.value(centres), 0.0
        for _ in range(_PROBES):
            probe = self.value({**centres, **{name: chance.uniform(*intervals[name]) for name in varying}})
            if centre is None or probe is None:
                return everything
            reach = max(reach, _PROBE_MARGIN * abs(probe - centre))
        return everything if centre is None else (centre - reach, centre + reach)

    def span(self, centres: Mapping[str, float], intervals: Mapping[str, Interval]) -> Interval | None:
        """The range of the target as each figure of the frontier runs through its interval."""
        centre = self.value(centres)
        found = [] if centre is None else [centre]
        varying = [name for name in self.frontier if intervals[name][0] < intervals[name][1]]
        lowest, highest = dict(centres), dict(centres)
        is_costly = len(varying) > MAX_TRIED and self.has_solver
        for name in varying:
            lowest[name], highest[name] = intervals[name]
            ends = [None if is_costly else self.value({**centres, name: end}) for end in intervals[name]]
            found += [end for end in ends if end is not None]
            if ends[0] is not None and ends[1] is not None and ends[0] > ends[1]:
                highest[name], lowest[name] = intervals[name]
        if len(varying) > 1:
            found += [corner for corner in map(self.value, (lowest, highest)) if corner is not None]
        return (min(found), max(found)) if found and all(map(math.isfinite, found)) else None


def _sources(step: Step) -> list[str]:
    """The steps whose values this one takes. A solver's result takes the solver's inputs."""
    if step.solution:
        return list(dict.fromkeys([*step.solution.uses, *(used for used in step.uses if used != step.solution.run_id)]))
    return step.uses


def _own_value(step: Step) -> Value:
    return step.value if step.override.before_substitution is None else step.override.before_substitution


def _has_arithmetic(step: Step) -> bool:
    return step.kind == "solver" or (step.kind == "formula" and isinstance(step.formula, Op) and bool(step.uses))
