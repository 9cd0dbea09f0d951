"""Tells a designer's opposite sign convention from many separate slips of sign."""

from collections import Counter
from collections.abc import Sequence

from .findings import Finding

# Fewer wrong signs than this in a chapter are as likely to be slips.
MIN_REVERSED = 3


def opposite_signs(findings: Sequence[Finding], tolerance: float) -> list[Finding]:
    """The figures that have the book's size and the other sign, where all of their kind do. Their verdicts stand."""

    def is_reversed(finding: Finding) -> bool:
        if finding.expected is None:
            return False
        opposite = -finding.expected
        return finding.fits(opposite, opposite, tolerance) or finding.rounds(opposite, opposite)

    def kind(finding: Finding) -> tuple[str, str]:
        return finding.step.chapter, finding.step.family

    given = [finding for finding in findings if finding.submitted is not None and finding.step.is_number]
    # One figure with the book's sign shows that its kind has the book's convention. A zero shows nothing.
    with_our_sign = {kind(finding) for finding in given if not finding.is_off and not is_reversed(finding)}
    found = [each for each in given if each.is_off and is_reversed(each) and kind(each) not in with_our_sign]
    wrong_counts = Counter(finding.step.chapter for finding in found if finding.verdict == "wrong")
    in_bulk = {finding.step.id for finding in found if wrong_counts[finding.step.chapter] >= MIN_REVERSED}
    return [each for each in found if each.step.id in in_bulk or (each.roots and in_bulk.issuperset(each.roots))]
