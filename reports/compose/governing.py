"""Finds the rows and cases that govern, from the checks that rest on them."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...calc.errors import Refusal
from ...calc.formulas.evaluate import value_of
from ...calc.formulas.expr import Expr, Op, references, walk
from ...calc.record.checks import check_ratio
from ...calc.record.steps import Record, Step

# Ratios that agree to this many decimals are a tie.
_TIE_DECIMALS = 9
# An operand that a `max` or `min` passes over counts as this many steps further from the check.
_PASSED_OVER = 1000

Row = tuple[tuple[str, int], ...]


class Claim(NamedTuple):
    """How much a step matters to a check that rests on it. Of two claims, the greater governs."""

    # Less for each chapter that is checked before the check's own, so that the next verdict decides.
    promptness: int
    fails: bool
    ratio: float
    # Less for each step between it and the check.
    nearness: int


def claims_on(record: Record) -> dict[str, Claim]:
    """The greatest claim on each step on which any check rests, by id."""
    checks = [check for check in record.checks if not (check.judgement.is_balance and check.value)]
    order = {chapter: number for number, chapter in enumerate(dict.fromkeys(check.chapter for check in checks))}
    claims = {
        check.id: Claim(-order[check.chapter], not check.value, round(check_ratio(check) or 0, _TIE_DECIMALS), 0)
        for check in checks
    }
    # A step is recorded after those that it uses, so one pass backwards reaches them all.
    for step in reversed(record.steps.values()):
        if claim := claims.get(step.id):
            for name, distance in _operands(step):
                passed_on = claim._replace(nearness=claim.nearness - distance)
                claims[name] = max(passed_on, claims.get(name, passed_on))
    return claims


def _operands(step: Step) -> Iterator[tuple[str, int]]:
    """The id of each step that this one uses, and how far from it that counts as being."""
    passed_over = _passed_over(step.formula) if step.formula is not None else set()
    for name in step.uses:
        yield name, _PASSED_OVER if name in passed_over else 1


def _passed_over(formula: Expr) -> set[str]:
    """The operands that a `max` or `min` over a list did not take."""
    left: set[str] = set()
    for node in walk(formula):
        if isinstance(node, Op) and node.name in ("max", "min") and node.over_list:
            try:
                taken = (max if node.name == "max" else min)(node.args, key=value_of)
            except Refusal:
                continue  # it stands in a branch that has no value
            left |= set(references(node)) - set(references(taken))
    return left


def row_of(step: Step) -> Row:
    """The letters and numbers of a step's indices."""
    return tuple(step.index.items())


def ranked_rows(steps: Sequence[Step], claims: dict[str, Claim]) -> list[Row]:
    """The rows of a chapter's results, with the one that governs first.

    Where the checks do not tell rows apart, as among the terms of a sum, the greater last result ranks higher.
    """
    best: dict[Row, list[Claim]] = {}
    last: dict[Row, float] = {}
    for step in steps:
        if step.index and not step.is_given:
            row = row_of(step)
            best.setdefault(row, [])
            if step.id in claims:
                best[row] = max(best[row], [claims[step.id]])
            if step.is_number:
                last[row] = float(f"{abs(float(step.value)):.{_TIE_DECIMALS}g}")
    return sorted(best, key=lambda row: (best[row], last.get(row, 0)), reverse=True)


def governing_case(steps: Sequence[Step], cases: Sequence[int], claims: dict[str, Claim]) -> int:
    """Of these cases of a chapter, the one with the greatest claim on it. It is 0 if no check rests on any."""
    claimed = [step for step in steps if step.case in cases and step.id in claims]
    if not claimed:
        return 0
    return max(claimed, key=lambda step: (step.kind == "check", claims[step.id], -step.case)).case
