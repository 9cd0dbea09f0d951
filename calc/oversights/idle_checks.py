"""Conditions that give no verdict, or whose verdict can say nothing."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterator

from ..book import Chapter
from ..checks import comparisons_in
from ..expr import Expr, Number, Op, Ref, references
from ..ids import holders_of, without_indices
from ..record import Remark, Step
from ..trials import varied_id
from .usage import Usage, doubt


def idle_checks(usage: Usage) -> Iterator[Remark]:
    yield from _conditions_as_steps(usage)
    yield from _self_comparisons(usage)
    yield from _indented_too_far(usage)
    for chapter in usage.chapters.values():
        yield from _idle_trials(chapter, usage)


def _conditions_as_steps(usage: Usage) -> Iterator[Remark]:
    """A condition that fails, and that neither a check nor any other formula uses."""
    for step in usage.steps.values():
        is_authors = step.chapter not in usage.context.method_chapters and step.kind == "formula"
        if is_authors and step.value is False and isinstance(step.formula, Op) and not usage.is_column_read(step.id):
            yield doubt(step.id, "condition_unchecked", usage.checks_of(step.chapter, step.case))


def _self_comparisons(usage: Usage) -> Iterator[Remark]:
    """A check that compares a value with itself. One case alone may do so, as when all are held against the first."""
    cases: dict[tuple[str, str], list[Step]] = defaultdict(list)
    for check in usage.record.checks:
        if check.chapter not in usage.context.method_chapters:
            cases[check.chapter, check.name].append(check)
    for checks in cases.values():
        if all(_compares_with_itself(check, usage) for check in checks):
            yield from (doubt(check.id, "compared_with_itself") for check in checks)


def _compares_with_itself(check: Step, usage: Usage) -> bool:
    if check.formula is None or not check.value:
        return False
    for comparison in comparisons_in(check.formula):
        left, right = comparison.args
        if references(left) and _shape(left, usage) == _shape(right, usage):
            return True
    return False


def _shape(expr: Expr, usage: Usage) -> Hashable:
    """The same for two formulas that are written alike, but for inputs that only repeat a value."""
    if isinstance(expr, Ref):
        return usage.record.origin(usage.steps[expr.id]).id
    if isinstance(expr, Number):
        return expr.quantity.value
    assert isinstance(expr, Op)
    return (expr.name, *(_shape(arg, usage) for arg in expr.args))


def _indented_too_far(usage: Usage) -> Iterator[Remark]:
    """Under `given`, the keys `checks`, `steps` and `adopt` are only names of values."""
    reported = set()
    for step in usage.steps.values():
        if not usage.is_own(step) or usage.is_column_read(step.id):
            continue
        key, _, rest = step.family.removeprefix("given.").partition(".")
        is_check = key == "checks" and re.search("[<>≤≥≦≧＜＞]", str(step.value))
        is_misplaced = is_check or (key == "steps" and rest == "formula") or (key == "adopt" and rest)
        if is_misplaced and (step.chapter, key) not in reported:
            reported.add((step.chapter, key))
            yield doubt(step.id, "key_under_given", usage.results_of(step.chapter, step.case), {"key": key})


def _idle_trials(chapter: Chapter, usage: Usage) -> Iterator[Remark]:
    """A sizing that no check can steer takes its first candidate, and a sweep of an unread value shows no effect."""
    trials = chapter.trials
    if trials is None:
        return
    name = varied_id(trials, usage.context.book)
    family = without_indices(name)
    varied = [step.id for step in usage.steps.values() if _is_within(step, family)]
    if not varied:
        return
    following = usage.following(varied)
    verdicts = [step.id for step in usage.runs[chapter.id, 0] if step.term == "trial_verdict"]
    first = usage.runs[chapter.id, 0][0].id
    words = {"name": trials.vary.word}
    if not trials.is_sizing:
        if following == set(varied) and not any(usage.is_column_read(other) for other in varied):
            yield doubt(first, "sweep_unread", verdicts, words)
        return
    counted = {listed.word for listed in trials.checks}
    checks = [check for check in usage.record.checks if not counted or check.chapter in counted]
    # A check on a result that does not exist uses nothing, but may well depend on the size.
    if not any(check.id in following or check.undecided for check in checks):
        yield doubt(first, "sizing_unchecked", [*varied, *verdicts], words)


def _is_within(step: Step, family: str) -> bool:
    if not step.is_given:
        return False
    plain = without_indices(step.id)
    return plain == family or (plain.startswith(family) and family in holders_of(plain))
