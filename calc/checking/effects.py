"""What one wrong figure does to the checks of a design, and on which side it errs."""

import math
from collections.abc import Iterator, Mapping

from ..checks import check_ratio, comparisons_in, demand_and_capacity
from ..context import Context
from ..record import Record, Step
from ..schedule import run_tasks
from .findings import CheckChange, Finding, Side

_SAME = 1e-6


def find_effects(
    wrong: Finding, findings: Mapping[str, Finding], record: Record, context: Context, tolerance: float
) -> None:
    name = wrong.step.id
    if wrong.step.kind == "check":
        wrong.changes = [CheckChange(name, bool(wrong.expected), bool(wrong.value), None, None)]
        wrong.side = "unsafe" if wrong.value else "safe"
        return
    if not record.checks or not wrong.step.is_number:
        return
    pins = {name: wrong.value}
    slipped = run_tasks(context.again(pins=pins)).record
    # A later figure that is right, where the slip would have spoilt it, shows that the slip went no further that way.
    for other, step in slipped.steps.items():
        later = findings.get(other)
        is_right = later and later.verdict in ("agrees", "rounding") and later.from_own is None
        if (
            later
            and is_right
            and step.is_number
            and step.kind != "adopted"
            and not later.fits(float(step.value), float(step.value), tolerance)
        ):
            pins[other] = float(record.steps[other].value)
    if len(pins) > 1:
        stops = list(pins)[1:]
        wrong.stopped_at = [stop for stop in stops if record.ancestry([stop]).isdisjoint(stops)]
        slipped = run_tasks(context.again(pins=pins)).record

    sides = set()
    for check, theirs in _pairs(record, slipped):
        change = CheckChange(
            (check or theirs or wrong.step).id, _passes(check), _passes(theirs), check_ratio(check), check_ratio(theirs)
        )
        side = _side(change, check, theirs, name, record)
        if side or change.flips:
            wrong.changes.append(change)
            sides |= set() if check and check.is_balance else {side}
    wrong.side = "unsafe" if "unsafe" in sides else "safe" if sides == {"safe"} else None


def _pairs(record: Record, slipped: Record) -> Iterator[tuple[Step | None, Step | None]]:
    """Checks are matched by what they test, since a branch that skips one renumbers the rest."""

    def by_key(run: Record) -> dict[object, Step]:
        return {
            (step.chapter, step.case, step.term, *step.index.values()) if step.term else step.id: step
            for step in run.checks
        }

    ours, theirs = by_key(record), by_key(slipped)
    return ((ours.get(key), theirs.get(key)) for key in ours | theirs)


def _passes(check: Step | None) -> bool | None:
    return None if check is None or check.undecided else bool(check.value)


def _excess(check: Step | None) -> float | None:
    """How far the demand is above the capacity, for a check that has no ratio."""
    sides = map(demand_and_capacity, comparisons_in(check.formula)) if check and check.formula is not None else ()
    return max((pair[0] - pair[1] for pair in sides if pair), default=None)


def _side(change: CheckChange, check: Step | None, theirs: Step | None, wrong: str, record: Record) -> Side | None:
    """A slip is unsafe if it makes a check look better than it is.

    A check that the book meets exactly is different: the design was sized by it. A slip in the sizing then goes into
    the structure, and is unsafe if it makes that check worse.
    """
    if check and check.is_balance:
        return None
    before, after = change.ratio, change.ratio_with_slip
    if before is None or after is None:
        before, after = _excess(check), _excess(theirs)
    if check is None or before is None or after is None:
        return "unsafe" if change.passes is False and change.passes_with_slip is not False else None
    if math.isclose(before, after, rel_tol=_SAME):
        return None
    is_sizing = change.ratio is not None and math.isclose(change.ratio, 1, rel_tol=_SAME)
    is_sizing = is_sizing and wrong not in {
        name for used in check.uses for name in (used, record.origin(record.steps[used]).id)
    }
    return "unsafe" if (after < before) != is_sizing else "safe"
