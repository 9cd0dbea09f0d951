"""Decides whether a figure that the book does not bear out is rounding, is carried from a wrong one, or is wrong."""

from collections.abc import Collection, Iterator
from itertools import combinations, islice

from ..formulas.formula_text import write_formula
from ..formulas.quantities import Quantity
from ..record.steps import Record, Step
from .causes import likely_cause
from .deciding_figures import fewest
from .digits import MIN_DIGITS, significant_digits, typed_input
from .effects import sides_of
from .findings import Cause, Finding
from .recalculation import Reworking
from .submitted_work import Fit, Following

# Which wrong figures were only misprinted is searched for, but not without end.
MAX_GUESSES = 24
MAX_RUNS = 24


class Judging:
    def __init__(self, following: Following, tolerance: float) -> None:
        self.following = following
        self.tolerance = tolerance
        self.findings = following.findings
        self.substitutes = following.substitutes
        self.supposing = following.supposing
        self.record = following.supposing.record
        # The figures that have been found wrong or carried so far.
        self.off: set[str] = set()
        # Carried figures that needed the tolerance, or follow from one that did. Later ones do not get it again.
        self._spent: set[str] = set()

    def judge(self, finding: Finding) -> None:
        """Decide on a figure that the book does not bear out. All earlier figures have their verdicts."""
        name = finding.step.id
        graphs = [record for record in (self.following.run(), self.record) if name in record.steps]
        if not graphs:
            self.off.add(name)
            return
        off = self._off_before(name, graphs)
        if self._may_be_rounded(finding) and finding.expected is not None:
            if self._is_rounded(finding, graphs, off):
                return
            off = self._off_before(name, graphs)
        if not self._follows_some_way(finding, graphs, off):
            self._explain(finding, graphs[0])

    def _may_be_rounded(self, finding: Finding) -> bool:
        """An input or a verdict is either the book's or not."""
        return finding.step.is_number and not typed_input(finding, self.record)

    def _follows_some_way(self, finding: Finding, graphs: list[Record], off: list[str]) -> bool:
        tried = set()
        for reworking in self._guesses(finding.step.id, graphs, off):
            guess = (id(reworking.record), *reworking.frontier)
            if guess in tried:
                continue
            tried.add(guess)
            used = [other for other in reworking.frontier if other in off]
            if not used and self._is_other_branch(reworking):
                used = off
            if used:
                if self._is_carried(finding, reworking, used):
                    return True
            elif self._may_be_rounded(finding) and (off or finding.expected is None):
                fit = self.following.fit(finding, reworking)
                if fit and not self.following.loose_among(reworking.frontier):
                    self._accept(finding, fit)
                    return True
        return False

    def _off_before(self, name: str, graphs: list[Record]) -> list[str]:
        if not self.off:
            return []
        before = set[str]().union(*(record.ancestry([name]) for record in graphs))
        return self.following.in_order(before & self.off & self.substitutes.keys())

    def _is_rounded(self, finding: Finding, graphs: list[Record], off: list[str]) -> bool:
        """Whether rounding explains the figure: that of the sound figures before it, of steps between, or its own."""
        sound = self.following.reworking(finding.step.id, graphs[-1] if off else graphs[0], off)
        fit = self.following.fit(finding, sound)
        is_plain = fit is not None and fit.excuse == "earlier"
        if off and not is_plain and self._follows_plainly_from(finding, graphs[0], off):
            return False
        if fit is None:
            return self._accept_if_cut(finding, sound)
        if self._blame_loose_figures(finding, sound, off):
            return False
        self._accept(finding, fit)
        return True

    def _follows_plainly_from(self, finding: Finding, record: Record, off: list[str]) -> bool:
        """A wrong figure that leads straight to this one is a likelier cause than rounding that nobody has seen."""
        reworking = self.following.reworking(finding.step.id, record)
        if set(off).isdisjoint(reworking.frontier):
            return False
        value = reworking.value(self.following.centres(reworking))
        return value is not None and finding.fits(value, value, self.tolerance)

    def _accept_if_cut(self, finding: Finding, sound: Reworking) -> bool:
        """Whether it was rounded up or down, rather than to the nearest, and not to the unsafe side."""
        assert finding.expected is not None and isinstance(finding.submitted, Quantity)
        values = (finding.expected, sound.value(self.following.centres(sound)))
        if not any(value is not None and finding.is_within_a_digit(value) for value in values):
            return False
        sides = sides_of(finding, self.supposing)
        # Where no check tells the side, a round figure such as 20 for 19.07 is too coarse to be taken on trust.
        if "safe" not in sides and (sides or significant_digits(finding.submitted) < MIN_DIGITS):
            return False
        finding.verdict = "rounding"
        finding.excuse = "cut"
        self.following.pin(finding, finding.value, finding.half_digit, finding.expected)
        return True

    def _blame_loose_figures(self, finding: Finding, sound: Reworking, off: Collection[str]) -> bool:
        """A figure that passed only by the tolerance is wrong if it puts this one beyond the tolerance of the book."""
        loose = self.following.loose_among(sound.frontier)
        if not loose:
            return False
        after_loose = self.after(loose)

        def follows_with(kept: list[str]) -> bool:
            left_out = {*off, *after_loose} - set(kept)
            reworking = self.following.reworking(finding.step.id, sound.record, left_out)
            return self.following.fit(finding, reworking, self.tolerance) is not None

        if follows_with([]):
            return False
        for name in fewest(loose, follows_with):
            self.findings[name].spoils = finding.step.id
            self.reject(self.findings[name])
        self.pass_on(self.following.in_order(after_loose - {finding.step.id}))
        return True

    def after(self, names: Collection[str]) -> set[str]:
        """These steps, and all that rest on them."""
        found = set(names)
        for step in self.record.steps.values():
            if not found.isdisjoint(step.uses):
                found.add(step.id)
        return found

    def _accept(self, finding: Finding, fit: Fit) -> None:
        finding.verdict = "rounding"
        finding.excuse = fit.excuse
        finding.from_own = fit.value
        if finding.step.kind == "adopted" and finding.step.override.adopted_from is None:
            # It follows as the figure before adoption, so the work goes on with the one after.
            self.substitutes[finding.step.id] = float(finding.step.value)

    def _is_carried(self, finding: Finding, reworking: Reworking, used: list[str]) -> bool:
        is_spent = not self._spent.isdisjoint(used)
        fit = self.following.fit(finding, reworking, 0 if is_spent else self.tolerance)
        if fit is None:
            return False
        if is_spent or fit.needs_tolerance:
            self._spent.add(finding.step.id)
        roots = (root for other in used for root in self.findings[other].roots or [other])
        self.off.add(finding.step.id)
        finding.verdict = "carried"
        finding.roots = list(dict.fromkeys(roots))
        finding.from_own = fit.value
        finding.excuse = None
        return True

    def _guesses(self, name: str, graphs: list[Record], off: list[str]) -> Iterator[Reworking]:
        """The submitter used all their figures; or some were misprints, and they went on with the right values."""
        following = self.following
        yield following.reworking(name, graphs[0])
        wrong = [other for other in off if self.findings[other].verdict == "wrong"]
        subsets = (subset for size in range(1, len(wrong)) for subset in combinations(wrong[::-1], size))
        guesses = [frozenset(subset) for subset in (*islice(subsets, MAX_GUESSES), wrong) if subset]
        for left_out in guesses:
            yield from (following.reworking(name, record, left_out) for record in graphs)
        for left_out in guesses:
            may_run = left_out in following.runs or len(following.runs) < MAX_RUNS
            if may_run and name in following.run(left_out).steps:
                yield following.reworking(name, following.run(left_out), left_out)

    def _is_other_branch(self, reworking: Reworking) -> bool:
        def shape(step: Step | None) -> object:
            return step and (step.uses, step.formula is None or write_formula(step.formula))

        return any(
            shape(step) != shape(self.record.steps.get(step.id)) for step in (*reworking.between, reworking.target)
        )

    def _explain(self, finding: Finding, record: Record) -> None:
        """Say of a wrong figure what the earlier ones give, where the slip may lie, and what it may be."""
        self.off.add(finding.step.id)
        reworking = self.following.reworking(finding.step.id, record)
        centres = self.following.centres(reworking)
        finding.from_own = reworking.value(centres)
        finding.among = reworking.hidden
        # Some slip fits any small difference by chance.
        if isinstance(finding.submitted, Quantity) and not (finding.decides or finding.spoils):
            finding.cause = likely_cause(finding, reworking, centres, self.findings, self.tolerance)
        if finding.cause is None and typed_input(finding, self.record):
            finding.cause = Cause("input_differs")

    def reject(self, finding: Finding) -> None:
        """A figure that had passed is wrong after all."""
        finding.verdict = "wrong"
        finding.excuse = None
        self._explain(finding, self.record if finding.step.id in self.record.steps else self.following.run())

    def pass_on(self, names: Collection[str], deciding: Collection[str] = ()) -> None:
        """Figures that had passed are carried, if they follow from one now wrong and do not agree with the book.

        Those that are `deciding` a verdict are carried even if they agree.
        """
        for name in names:
            finding = self.findings[name]
            if name not in self.substitutes or name not in self.record.steps or finding.is_off:
                continue
            if finding.verdict == "agrees" and name not in deciding:
                continue
            reworking = self.following.reworking(name, self.record)
            used = [other for other in reworking.frontier if self.findings[other].is_off]
            if used and self.following.fit(finding, reworking):
                self._is_carried(finding, reworking, used)
