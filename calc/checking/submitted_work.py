"""Whether a figure follows from the submitter's own earlier figures.

The book is run with those in place of its own, so that methods take the submitter's branches. Each stands for the
interval that its digits leave open, and the steps between may have been rounded.
"""

import math
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cached_property

from ..formulas.evaluate import evaluate
from ..record.steps import Record
from .digits import USUAL_DIGITS, rounded_results, rounding_reach
from .findings import Excuse, Finding
from .recalculation import Interval, Reworking
from .what_if import Supposing


@dataclass(frozen=True)
class Fit:
    """How a figure follows. `value` is what the earlier figures give as they are printed."""

    value: float | None
    excuse: Excuse = "earlier"
    needs_tolerance: bool = False


class Following:
    def __init__(self, supposing: Supposing) -> None:
        self.supposing = supposing
        self.findings: dict[str, Finding] = {}
        # The figures with which the submitter may have gone on, and what each may stand for.
        self.substitutes: dict[str, float] = {}
        self.intervals: dict[str, Interval] = {}
        self.digits = USUAL_DIGITS
        self.runs: dict[frozenset[str], Record] = {}
        self._loose: dict[str, tuple[bool, list[str]]] = {}

    def pin(self, finding: Finding, value: float, half: float, *also: float) -> None:
        """Later figures may follow from anything within `half` of the value, or between it and the values `also`."""
        ends = [value - half, value + half, *also]
        self.substitutes[finding.step.id] = value
        self.intervals[finding.step.id] = min(ends), max(ends)

    def in_order(self, names: Iterable[str]) -> list[str]:
        return sorted(names, key=self._numbers.__getitem__)

    @cached_property
    def _numbers(self) -> dict[str, int]:
        return {name: number for number, name in enumerate(self.findings)}

    def run(self, left_out: frozenset[str] = frozenset()) -> Record:
        """The book with the submitter's figures, but for those that are left out."""
        if left_out not in self.runs:
            substitutes = {name: value for name, value in self.substitutes.items() if name not in left_out}
            self.runs[left_out] = self.supposing.run(substitutes).record
        return self.runs[left_out]

    def reworking(self, name: str, record: Record, left_out: Collection[str] = ()) -> Reworking:
        known = self.substitutes.keys() - left_out if left_out else self.substitutes
        return Reworking(record, name, known, self.supposing.context)

    def centres(self, reworking: Reworking) -> dict[str, float]:
        return {name: self.substitutes[name] for name in reworking.frontier}

    def fit(self, finding: Finding, reworking: Reworking, tolerance: float = 0) -> Fit | None:
        """The simplest way in which the figure follows, if there is one."""
        centres = self.centres(reworking)
        values = reworking.values(centres)
        centre = None if values is None else float(values[finding.step.id])
        if centre is not None and finding.rounds(centre, centre):
            return Fit(centre)
        if values is not None and reworking.target.override.adopted_from is not None:
            adopted = float(evaluate(reworking.target.override.adopted_from, values))
            if finding.fits(adopted, adopted, tolerance):
                return Fit(adopted)
        reach = 0.0
        if centre is not None and reworking.hidden and finding.step.is_number:
            if any(finding.rounds(result, result) for result in rounded_results(reworking, centres, self.digits)):
                return Fit(centre, "between")
            reach = rounding_reach(reworking, centres, centre, finding.value, self.digits)
        low, high = reworking.rough_span(centres, self.intervals)
        is_near = finding.fits(low - reach, high + reach, tolerance) or finding.rounds(low - reach, high + reach)
        span = reworking.span(centres, self.intervals) if is_near else None
        if span is None:
            return None
        low, high = span
        if finding.rounds(low, high):
            return Fit(centre)
        # The two kinds of rounding are independent, and so add as squares.
        if centre is not None and finding.rounds(
            centre - math.hypot(centre - low, reach), centre + math.hypot(high - centre, reach)
        ):
            return Fit(centre, "between")
        if finding.fits(low, high, tolerance):
            return Fit(centre, needs_tolerance=True)
        return None

    def loose_among(self, names: Iterable[str]) -> list[str]:
        """Those of these figures, and of the ones that they follow from, which only the tolerance lets pass."""
        found = []
        waiting = list(names)
        seen = set(waiting)
        while waiting:
            name = waiting.pop()
            if name not in self._loose:
                self._loose[name] = self._looseness(self.findings[name])
            is_loose, earlier = self._loose[name]
            if is_loose and not self.findings[name].is_off:
                found.append(name)
            waiting += [other for other in earlier if other not in seen]
            seen.update(earlier)
        return found

    def _looseness(self, finding: Finding) -> tuple[bool, list[str]]:
        """Whether no rounding explains a figure, and else the earlier figures that it follows from."""
        if finding.verdict != "rounding" or finding.expected is None or finding.excuse in ("unit", "zeros", "cut"):
            return False, []
        if finding.is_within_a_digit(finding.expected):
            return False, []
        reworking = self.reworking(finding.step.id, self.supposing.record)
        if finding.excuse or self.fit(finding, reworking):
            return False, reworking.frontier
        centre = reworking.value(self.centres(reworking))
        if centre is not None and finding.is_within_a_digit(centre):
            return False, reworking.frontier
        return True, []
