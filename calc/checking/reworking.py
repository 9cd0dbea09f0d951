"""Works one step of a record again, from other values for some of the steps before it."""

import math
import random
from collections.abc import Collection, Mapping

from ..context import Context
from ..errors import InputError, Refusal
from ..evaluate import evaluate
from ..expr import Value
from ..record import Record, Step
from ..solving import plain_arguments, run_solver

Interval = tuple[float, float]
# With more figures than this feeding one solver, each is no longer tried at both ends of its interval.
_MOST_TRIED = 40
_PROBES = 3
_PROBE_MARGIN = 100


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
                is_fixed = step.kind == "adopted" and step.adopted_from is None
                path.append((step, iter(() if is_fixed else _sources(step))))
        self.between.pop()

    def values(self, given: Mapping[str, float]) -> dict[str, Value] | None:
        """Every value up to the target's, as its formula gives it; None if these values allow none."""
        values: dict[str, Value] = dict(given)
        try:
            for step in self.between:
                if step.id not in given:
                    values[step.id] = self._carried(step, values)
            values[self.target.id] = self._computed(self.target, values)
        except (Refusal, InputError, ArithmeticError, LookupError, ValueError):
            return None
        return values

    def value(self, given: Mapping[str, float]) -> float | None:
        values = self.values(given)
        return None if values is None else float(values[self.target.id])

    def _carried(self, step: Step, values: Mapping[str, Value]) -> Value:
        if step.adopted_from is not None:
            return evaluate(step.adopted_from, {**values, step.id: self._computed(step, values)})
        return _own_value(step) if step.kind == "adopted" else self._computed(step, values)

    def _computed(self, step: Step, values: Mapping[str, Value]) -> Value:
        if step.solution and step.is_number:
            arguments = plain_arguments(step.solution.arguments, values)
            return run_solver(step.solution.function, arguments, self.context).values[step.name]
        return _own_value(step) if step.formula is None else evaluate(step.formula, values)

    def rough_span(self, centres: Mapping[str, float], intervals: Mapping[str, Interval]) -> Interval:
        """Far wider than `span`, from a few points within the intervals. It spares many solves for a figure far off."""
        everything = -math.inf, math.inf
        varying = [name for name in self.frontier if intervals[name][0] < intervals[name][1]]
        if len(varying) <= 2 * _PROBES or not any(step.solution for step in (*self.between, self.target)):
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
        is_costly = len(varying) > _MOST_TRIED and any(step.solution for step in (*self.between, self.target))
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
    if step.solution:
        return list(dict.fromkeys([*step.solution.uses, *(used for used in step.uses if used != step.solution.hub)]))
    return step.uses


def _own_value(step: Step) -> Value:
    return step.value if step.unpinned is None else step.unpinned
