"""Gives each submitted figure its verdict.

A figure that is off is worked again from the submitter's own earlier figures. The book is run with those in place of
its own, so that methods take the submitter's branches; and each stands for the interval that its digits leave open.
"""

from collections.abc import Iterator, Mapping
from itertools import combinations, islice

from ..context import Context
from ..errors import InputError, Problem, Problems, quoted
from ..evaluate import compare, evaluate
from ..expr import Op
from ..formula_text import write_formula
from ..nodes import Scalar
from ..quantities import Quantity
from ..record import Record, Step
from ..schedule import run_tasks
from ..spelling import in_known_case, suggest_id
from .causes import likely_cause
from .effects import find_effects
from .findings import Finding
from .reworking import Interval, Reworking
from .submitted import read_figure

TOLERANCE = 0.01
# Which wrong figures were only misprinted is searched for, but not without end.
_MOST_GUESSES = 24
_MOST_RUNS = 24


def check_figures(
    context: Context, record: Record, submitted: Mapping[str, Scalar], tolerance: float, problems: Problems
) -> list[Finding]:
    """A finding for every result of the book, and for each input or check that was submitted."""
    checker = _Checker(context, record, tolerance)
    checker.read(submitted, problems)
    problems.raise_any()
    for finding in checker.findings.values():
        if finding.verdict == "wrong":
            checker.judge(finding)
    for finding in checker.findings.values():
        if finding.verdict == "wrong":
            find_effects(finding, checker.findings, record, context, tolerance)
    return [
        finding
        for finding in checker.findings.values()
        if finding.submitted is not None or (finding.step.is_number and not finding.step.is_given)
    ]


class _Checker:
    def __init__(self, context: Context, record: Record, tolerance: float) -> None:
        self.context, self.record, self.tolerance = context, record, tolerance
        self.findings: dict[str, Finding] = {}
        # The figures with which the submitter may have gone on, and what each may stand for.
        self.pins: dict[str, float] = {}
        self.intervals: dict[str, Interval] = {}
        self.runs: dict[frozenset[str], Record] = {}

    def read(self, submitted: Mapping[str, Scalar], problems: Problems) -> None:
        found = {name: Finding(step, "unchecked", expected=_expected(step)) for name, step in self.record.steps.items()}
        waiting = in_known_case(submitted, [*self.record.steps, *self.record.absent])
        steps: Mapping[str, Step] = self.record.steps
        # A step that the book lacks may lie on a branch that the submitter's figures take.
        while known := [name for name in waiting if name in steps]:
            for name in known:
                scalar = waiting.pop(name)
                with problems.catching(scalar.place, name):
                    finding = found.setdefault(name, Finding(steps[name], "unchecked"))
                    finding.submitted = read_figure(scalar.text, finding.step, self.context)
                    self._compare_with_book(finding)
            self.runs.clear()
            steps = self._run(frozenset()).steps if waiting else {}
        for name, scalar in waiting.items():
            with problems.catching(scalar.place):
                found[name] = self._without_step(name, scalar)
        self.findings = {name: found[name] for name in self._in_order(found)}

    def _in_order(self, found: Mapping[str, Finding]) -> list[str]:
        """The book's order, with each step of the submitter's own branch after those that it uses."""
        order = list(self.record.steps)
        for name in [name for name in found if name not in self.record.steps]:
            theirs = self._run(frozenset())
            before = theirs.ancestry([name]) if name in theirs.steps else set()
            anchors = before or {other for other in order if other.startswith(f"{found[name].step.chapter}.")}
            order.insert(max((n + 1 for n, other in enumerate(order) if other in anchors), default=len(order)), name)
        return order

    def _without_step(self, name: str, scalar: Scalar) -> Finding:
        """A figure for a result that does not exist is wrong. Any other unknown id is a fault of the file."""
        if name not in self.record.absent:
            mend = suggest_id(name, self.record.steps, "`keisansho check BOOK --form FORM.xlsx` lists the ids.")
            raise InputError(Problem(scalar.place, f"{quoted(name)} is not a step of the book", mend))
        figure = read_figure(scalar.text, None, self.context)
        assert isinstance(figure, Quantity)
        return Finding(Step(name, "formula", figure.value, figure.unit), "wrong", figure)

    def _compare_with_book(self, finding: Finding) -> None:
        """The verdict as far as the book's own values decide it; `wrong` is for the time being."""
        step, finding.verdict = finding.step, "wrong"
        rights = [] if finding.expected is None else [finding.expected]
        if rights and step.kind == "adopted" and step.computed is not None:
            rights.append(step.computed)  # the figure before ∴ is as right as the one after
        fitting = [
            (tolerance, right)
            for tolerance in (0, self.tolerance)
            for right in rights
            if finding.fits(right, right, tolerance)
        ]
        if fitting:
            finding.verdict, finding.expected = "rounding" if fitting[0][0] else "agrees", fitting[0][1]
        is_exact = any(compare("==", finding.value, right) for right in rights)
        if not step.is_number:
            return
        # An input, or a figure that needed no rounding, leaves nothing open.
        half = 0 if is_exact or step.kind == "input" else finding.half_digit
        ends = [finding.value - half, finding.value + half, *([rights[0], fitting[0][1]] if fitting else [])]
        is_before_adoption = finding.verdict == "agrees" and finding.expected != rights[0]
        self.pins[step.id] = rights[0] if is_before_adoption else finding.value
        self.intervals[step.id] = min(ends), max(ends)

    def _run(self, left_out: frozenset[str]) -> Record:
        if left_out not in self.runs:
            pins = {name: value for name, value in self.pins.items() if name not in left_out}
            self.runs[left_out] = run_tasks(self.context.again(pins=pins)).record
        return self.runs[left_out]

    def _reworking(self, finding: Finding, record: Record, left_out: frozenset[str]) -> Reworking:
        return Reworking(record, finding.step.id, self.pins.keys() - left_out, self.context)

    def _follows(self, finding: Finding, reworking: Reworking, *, is_spoilt: bool) -> bool:
        """Where every operand is a sound figure in print, their intervals alone must explain it, with no tolerance."""
        slack = self.tolerance if is_spoilt or any(map(_could_slip, reworking.between)) else 0
        centres = {name: self.pins[name] for name in reworking.frontier}
        centre = reworking.value(centres)
        is_near = centre is not None and finding.fits(centre, centre, slack)
        spans = (find(centres, self.intervals) for find in (reworking.rough_span, reworking.span))
        if is_near or all(span and finding.fits(*span, slack) for span in spans):
            finding.from_own = centre
            return True
        rule, values = reworking.target.adopted_from, reworking.values(centres)
        if rule is None or values is None:
            return False
        finding.from_own = float(evaluate(rule, values))
        return finding.fits(finding.from_own, finding.from_own, slack)

    def _is_other_branch(self, reworking: Reworking) -> bool:
        def shape(step: Step | None) -> object:
            return step and (step.uses, step.formula is None or write_formula(step.formula))

        return any(
            shape(step) != shape(self.record.steps.get(step.id)) for step in (*reworking.between, reworking.target)
        )

    def judge(self, finding: Finding) -> None:
        """Earlier figures have their verdicts. Whether this one follows from the sound ones is asked first."""
        name, theirs = finding.step.id, self._run(frozenset())
        graphs = [record for record in (theirs, self.record) if name in record.steps]
        if not graphs:
            return
        before = set().union(*(record.ancestry([name]) for record in graphs))
        off = [
            other
            for other, earlier in self.findings.items()
            if other in before and earlier.is_off and other in self.pins
        ]
        sound = graphs[-1] if off else graphs[0]
        if finding.expected is not None and self._follows(
            finding, self._reworking(finding, sound, frozenset(off)), is_spoilt=False
        ):
            finding.verdict = "rounding"
            return
        first, tried = self._reworking(finding, graphs[0], frozenset()), set()
        for reworking in self._guesses(
            finding, first, graphs, [other for other in off if self.findings[other].verdict == "wrong"]
        ):
            if (guess := (id(reworking.record), *reworking.frontier)) in tried:
                continue
            tried.add(guess)
            used = [other for other in reworking.frontier if other in off] or off * self._is_other_branch(reworking)
            if self._follows(finding, reworking, is_spoilt=bool(used)):
                roots = (root for other in used for root in self.findings[other].roots or [other])
                finding.verdict, finding.roots = "carried" if used else "rounding", list(dict.fromkeys(roots))
                return
        centres = {other: self.pins[other] for other in first.frontier}
        finding.from_own = first.value(centres)
        finding.among = [step.id for step in first.between if _could_slip(step)]
        if isinstance(finding.submitted, Quantity):
            finding.cause = likely_cause(finding, first, centres, self.findings, self.tolerance)

    def _guesses(
        self, finding: Finding, first: Reworking, graphs: list[Record], wrong: list[str]
    ) -> Iterator[Reworking]:
        """The submitter used all their figures; or some were misprints, and they went on with the right values."""
        yield first
        subsets = (subset for size in range(1, len(wrong)) for subset in combinations(wrong[::-1], size))
        guesses = [frozenset(subset) for subset in (*islice(subsets, _MOST_GUESSES), wrong) if subset]
        for left_out in guesses:
            yield from (self._reworking(finding, record, left_out) for record in graphs)
        for left_out in guesses:
            if (left_out in self.runs or len(self.runs) < _MOST_RUNS) and finding.step.id in self._run(left_out).steps:
                yield self._reworking(finding, self._run(left_out), left_out)


def _expected(step: Step) -> float | None:
    return None if isinstance(step.value, str) else float(step.value)


def _could_slip(step: Step) -> bool:
    """Whether there is any arithmetic in a step."""
    return step.kind == "solver" or (step.kind == "formula" and isinstance(step.formula, Op) and bool(step.uses))
