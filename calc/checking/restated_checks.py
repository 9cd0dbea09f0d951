"""Figures that no check uses, but that state one over again: its ratio, its factor of safety, or one of its sides."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ..errors import Refusal
from ..formulas.evaluate import evaluate
from ..formulas.expr import Expr, Op, references
from ..record.checks import comparisons_in, demand_and_capacity
from ..record.steps import Record, Step
from .substitution import with_condition, with_part

MAX_OPERANDS = 200
# Proportion is tested by raising one operand by this share. Two responses within `_SAME` of each other are equal.
_NUDGE = 1e-6
_SAME = 1e-3


@dataclass(frozen=True)
class RestatedCheck:
    """A comparison of `check` whose ratio is in proportion to a figure, or in inverse proportion."""

    check: Step
    comparison: Op
    right_value: float
    is_inverse: bool

    def with_figure(self, value: float) -> Step:
        """The check as it stands if the figure has this value."""
        assert self.check.formula is not None
        demand, capacity = _sides(self.comparison)
        side = capacity if self.is_inverse else demand
        scaled = float(evaluate(side)) * value / self.right_value
        return with_condition(self.check, with_part(self.check.formula, side, scaled))


class RestatedChecks:
    """Finds the checks that a figure restates, by whether both respond alike to a small change of each operand."""

    def __init__(self, record: Record) -> None:
        self._record = record
        self._checks_using: dict[str, list[Step]] = defaultdict(list)
        for check in record.checks:
            if check.judgement.is_balance:
                continue
            for name in check.uses:
                self._checks_using[name].append(check)
        self._found: dict[str, list[RestatedCheck]] = {}

    def restated_by(self, name: str) -> list[RestatedCheck]:
        """The comparisons that a step restates. Most steps restate none."""
        if name not in self._found:
            try:
                self._found[name] = list(self._search(self._record.steps.get(name)))
            except Refusal:
                self._found[name] = []
        return self._found[name]

    def _search(self, step: Step | None) -> Iterator[RestatedCheck]:
        if step is None or step.formula is None or step.kind != "formula" or step.is_given or not step.is_number:
            return
        if step.id in self._checks_using or len(step.uses) > MAX_OPERANDS:
            return
        if self._checks_using.keys().isdisjoint(step.uses):
            return
        value = float(evaluate(step.formula))
        if not value:
            return
        nudges = {name: {name: float(self._record.steps[name].value) * (1 + _NUDGE)} for name in self._numbers(step)}
        growth = {name: float(evaluate(step.formula, nudge)) / value - 1 for name, nudge in nudges.items()}
        growth = {name: share for name, share in growth.items() if abs(share) > _NUDGE * _SAME}
        # A check that it restates uses every operand that matters, so the shortest list of checks will do.
        candidates = min((self._checks_using.get(name, []) for name in growth), key=len, default=[])
        for check in candidates:
            assert check.formula is not None
            for comparison in comparisons_in(check.formula):
                if not _is_about(step, value, comparison):
                    continue
                ratio = _ratio(comparison, {})
                shares = [(_ratio(comparison, nudges[name]) / ratio - 1) / share for name, share in growth.items()]
                for sign in (1, -1):
                    if all(math.isclose(share, sign, rel_tol=_SAME) for share in shares):
                        yield RestatedCheck(check, comparison, value, is_inverse=sign < 0)

    def _numbers(self, step: Step) -> list[str]:
        return [name for name in step.uses if self._record.steps[name].is_number]


def _is_about(step: Step, value: float, comparison: Op) -> bool:
    """Whether a step equals a side of a comparison or their ratio, or is a pure number made from both sides.

    Proportion alone is not enough, or a deflection would stand for the check of the load that causes it.
    """
    demand, capacity = demand_and_capacity(comparison) or (0, 0)
    if demand <= 0 or capacity <= 0:
        return False
    if any(math.isclose(value, other) for other in (demand, capacity, demand / capacity, capacity / demand)):
        return True
    joins_both_sides = all(set(references(side)) & set(step.uses) for side in comparison.args)
    return joins_both_sides and not any(step.unit.dimension)


def _sides(comparison: Op) -> tuple[Expr, Expr]:
    """The demand, and then the capacity."""
    left, right = comparison.args
    return (left, right) if comparison.name.startswith("<") else (right, left)


def _ratio(comparison: Op, values: Mapping[str, float]) -> float:
    demand, capacity = _sides(comparison)
    return float(evaluate(demand, values)) / float(evaluate(capacity, values))
