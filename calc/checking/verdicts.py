"""Gives each submitted figure its verdict.

A figure is first held against the book. If it is off, it may still follow from the submitter's earlier figures. Last,
any figure that has passed is wrong after all if it changes the verdict of a check.
"""

from collections.abc import Iterator, Mapping

from ..book.nodes import Scalar
from ..errors import Problems
from ..record.steps import Record
from ..running.context import Context
from .book_comparison import Comparing
from .deciding_figures import Blaming
from .effects import find_effects, trial_change
from .findings import ChangedVerdict, Finding
from .judge import Judging
from .submitted_work import Following
from .what_if import Supposing

TOLERANCE = 0.01
# A larger book is not run again for figures that are only its own, rounded. Its formulas are worked with them, but its
# methods keep their branches.
MAX_STEPS_ALWAYS_RUN = 1500


def check_figures(
    context: Context, record: Record, submitted: Mapping[str, Scalar], tolerance: float, problems: Problems
) -> tuple[list[Finding], list[ChangedVerdict]]:
    """A finding for every result of the book and for each input or check submitted; and the verdicts that change."""
    following = Following(Supposing(record, context))
    Comparing(following, tolerance).read(submitted, problems)
    problems.raise_any()

    judging = Judging(following, tolerance)
    blaming = Blaming(following)
    findings = following.findings
    unsettled = [finding for finding in findings.values() if finding.verdict == "wrong"]
    for finding in unsettled:
        if finding.step.is_number:
            judging.judge(finding)
    _reject_deciding_figures(judging, blaming)
    # A submitted verdict may follow from a figure that has only now been found wrong.
    for finding in unsettled:
        if not finding.step.is_number:
            judging.judge(finding)

    wrong = [finding for finding in findings.values() if finding.verdict == "wrong"]
    for finding in wrong:
        find_effects(finding, findings, following.supposing, tolerance)
    listed = [finding for finding in findings.values() if _is_listed(finding)]
    return listed, list(_changed_verdicts(wrong, blaming))


def _is_listed(finding: Finding) -> bool:
    return finding.submitted is not None or (finding.step.is_number and not finding.step.is_given)


def _reject_deciding_figures(judging: Judging, blaming: Blaming) -> None:
    """No figure passes that changes a verdict: alone, with other sound ones, or on top of the wrong ones."""
    for finding in judging.findings.values():
        change = trial_change(finding) if finding.verdict in ("agrees", "rounding") else None
        if change and change.flips:
            finding.decides.append(change.id)
            judging.reject(finding)
    while _reject_some(judging, blaming, set()):
        pass
    while judging.off and _reject_some(judging, blaming, judging.off & judging.substitutes.keys()):
        pass


def _reject_some(judging: Judging, blaming: Blaming, besides: set[str]) -> bool:
    """Whether any sound figure changed a verdict, when taken with the wrong and carried ones `besides`."""
    findings = judging.findings
    sound = judging.substitutes.keys() - judging.off
    names = sound | besides
    is_spared = len(findings) > MAX_STEPS_ALWAYS_RUN and all(findings[name].is_the_books for name in sound)
    thorough = len(names) == len(judging.substitutes) and not is_spared
    rejected: set[str] = set()
    passing_on: set[str] = set()
    for pair in blaming.changed(names, thorough=thorough):
        culprits, later = blaming.culprits(pair, sound, besides)
        rejected.update(culprits)
        passing_on.update(later)
        for name in culprits:
            findings[name].decides.append(pair.check.id)
            findings[name].together += [other for other in culprits if other not in (name, *findings[name].together)]
    if not rejected:
        return False
    in_order = judging.following.in_order
    for name in in_order(rejected):
        judging.reject(findings[name])
    # These had passed only because they follow from figures that were taken to be sound.
    excused = {name for name in judging.after(rejected) if findings[name].excuse in ("earlier", "between")}
    judging.pass_on(in_order(excused | passing_on), passing_on)
    return True


def _changed_verdicts(wrong: list[Finding], blaming: Blaming) -> Iterator[ChangedVerdict]:
    """Those that one wrong figure changes, and then those that several figures change only together."""
    named = set()
    for finding in wrong:
        for change in finding.changes:
            if change.flips:
                named.add(change.id)
                yield ChangedVerdict(change, [finding.step.id])
    if not wrong:
        return
    for pair in blaming.changed(blaming.following.substitutes, thorough=True):
        name = pair.check.id
        deciding = [finding.step.id for finding in wrong if name in finding.decides]
        if name in named or (not deciding and blaming.may_be_tipped(pair)):
            continue
        before = blaming.record.ancestry([name]) if pair.ours else set()
        yield ChangedVerdict(
            pair.change, deciding or [finding.step.id for finding in wrong if finding.step.id in before]
        )
