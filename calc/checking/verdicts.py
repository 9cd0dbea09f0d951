"""Gives each submitted figure its verdict.

A figure is first compared with the book. If it is off, it may still follow from the submitter's earlier figures. Last,
any figure that has passed is wrong after all if it changes the verdict of a check.
"""

from collections.abc import Iterator, Mapping

from ..book.nodes import Scalar
from ..errors import Problems
from ..record.steps import Record
from ..running.context import Context
from .book_comparison import BookComparison
from .deciding_figures import DecidingFigures
from .effects import Effects, trial_change
from .findings import ChangedVerdict, Finding
from .judge import Judge
from .submitted_work import SubmittedWork
from .what_if import WhatIf

TOLERANCE = 0.01
# A larger book is not run again for figures that are only its own, rounded. Its formulas are calculated with them, but
# its methods keep their branches.
MAX_STEPS_ALWAYS_RUN = 1500


def check_figures(
    context: Context, record: Record, submitted: Mapping[str, Scalar], tolerance: float, problems: Problems
) -> tuple[list[Finding], list[ChangedVerdict]]:
    """A finding for every result of the book and for each input or check submitted; and the verdicts that change."""
    work = SubmittedWork(WhatIf(record, context))
    BookComparison(work, tolerance).read(submitted, problems)
    problems.raise_any()

    judge = Judge(work, tolerance)
    deciding_figures = DecidingFigures(work)
    findings = work.findings
    unsettled = [finding for finding in findings.values() if finding.verdict == "wrong"]
    for finding in unsettled:
        if finding.step.is_number:
            judge.decide(finding)
    _reject_deciding_figures(judge, deciding_figures)
    # A submitted verdict may follow from a figure that has only now been found wrong.
    for finding in unsettled:
        if not finding.step.is_number:
            judge.decide(finding)

    wrong = [finding for finding in findings.values() if finding.verdict == "wrong"]
    effects = Effects(findings, work.what_if, tolerance)
    for finding in wrong:
        effects.fill_in(finding)
    listed = [finding for finding in findings.values() if _is_listed(finding)]
    return listed, list(_changed_verdicts(wrong, deciding_figures))


def _is_listed(finding: Finding) -> bool:
    return finding.submitted is not None or (finding.step.is_number and not finding.step.is_given)


def _reject_deciding_figures(judge: Judge, deciding_figures: DecidingFigures) -> None:
    """No figure passes that changes a verdict: alone, with other sound ones, or on top of the wrong ones."""
    for finding in judge.findings.values():
        if finding.verdict not in ("agrees", "rounding"):
            continue
        change = trial_change(finding)
        if change and change.flips:
            finding.decides.append(change.id)
            judge.reject(finding)
    while _reject_some(judge, deciding_figures, set()):
        pass
    while judge.off and _reject_some(judge, deciding_figures, judge.off & judge.substitutes.keys()):
        pass


def _reject_some(judge: Judge, deciding_figures: DecidingFigures, besides: set[str]) -> bool:
    """Whether any sound figure changed a verdict, when taken with the wrong and carried ones `besides`."""
    findings = judge.findings
    sound = judge.substitutes.keys() - judge.off
    names = sound | besides
    may_skip_run = len(findings) > MAX_STEPS_ALWAYS_RUN and all(findings[name].is_book_value_rounded for name in sound)
    thorough = len(names) == len(judge.substitutes) and not may_skip_run
    rejected: set[str] = set()
    passing_on: set[str] = set()
    for pair in deciding_figures.changed_checks(names, thorough=thorough):
        culprits, later = deciding_figures.culprits(pair, sound, besides)
        rejected.update(culprits)
        passing_on.update(later)
        for name in culprits:
            findings[name].decides.append(pair.check.id)
            findings[name].together += [other for other in culprits if other not in (name, *findings[name].together)]
    if not rejected:
        return False
    in_order = judge.work.in_order
    carrying = {name for name in in_order(rejected) if judge.carries_a_slip(findings[name])}
    for name in in_order(rejected):
        if name in carrying:
            findings[name].decides.clear()
            findings[name].together.clear()
        else:
            judge.reject(findings[name])
    # These had passed only because they follow from figures that were taken to be sound.
    excused = {name for name in judge.after(rejected) if findings[name].excuse in ("earlier", "between")}
    judge.mark_carried(in_order(excused | passing_on), passing_on)
    return True


def _changed_verdicts(wrong: list[Finding], deciding_figures: DecidingFigures) -> Iterator[ChangedVerdict]:
    """The verdicts that one wrong figure changes, and then those that several change only together."""
    named = set()
    for finding in wrong:
        for change in finding.changes:
            if change.flips:
                named.add(change.id)
                yield ChangedVerdict(change, [finding.step.id])
    if not wrong:
        return
    for pair in deciding_figures.changed_checks(deciding_figures.work.substitutes, thorough=True):
        name = pair.check.id
        deciding = [finding.step.id for finding in wrong if name in finding.decides]
        if name in named or (not deciding and deciding_figures.may_be_tipped(pair)):
            continue
        before = deciding_figures.record.ancestry([name]) if pair.ours else set()
        upstream = [finding.step.id for finding in wrong if finding.step.id in before]
        yield ChangedVerdict(pair.change, deciding or upstream)
