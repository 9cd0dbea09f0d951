"""Runs a book: each task after those that it uses, and otherwise in the order written."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from .context import Absent, Context
from .record import Record, Remark
from .rounding import RELIABLE_FIGURES, Rounding
from .shown import settle_digits
from .tasks import Task, tasks_of

# Carried rounding that moves a result by more than this share of it is warned of.
_DRIFT = 0.01


def run_book(context: Context) -> Record:
    """The record of a book. Raises `InputError` with all its faults, and any that the context already holds."""
    run_tasks(context).problems.raise_any()
    if context.book.carry == "shown":
        full = run_tasks(context.again(book=replace(context.book, carry="full"))).record
        context = _uncover_failures(context, full)
        _warn_of_drift(context.record, full)
    settle_digits(context.record, context.rounding, context.system)
    return context.record


def run_tasks(context: Context) -> Context:
    """Record all that can be worked. The faults stay in the context."""
    for task in _in_order({task.id: task for task in tasks_of(context)}, context):
        with context.problems.catching(task.place, task.id if task.subject is None else task.subject):
            try:
                task.run()
            except Absent as absent:
                context.record.absent[task.id] = absent.remark(task.id)
    return context


def _in_order(tasks: dict[str, Task], context: Context) -> Iterator[Task]:
    """Depth first, without recursion. The tasks of a cycle are reported, and then run only to be blocked."""

    def needs(task: Task) -> Iterator[str]:
        for name in task.names:
            full = context.full_id(name, task.id)
            if full in tasks and "." in full:
                yield full
            elif "." in full and full not in context.declared and (chapter := full.partition(".")[0]) in tasks:
                yield chapter

    done: set[str] = set()
    for first in tasks.values():
        path = {} if first.id in done else {first.id: needs(first)}
        while path:
            current = next(reversed(path))
            needed = next(path[current], None)
            if needed is None:
                del path[current]
                done.add(current)
                yield tasks[current]
            elif needed in path:
                cycle = [*list(path)[list(path).index(needed) :], needed]
                cause = f"these depend on each other in a cycle: {' → '.join(cycle)}"
                context.problems.add(tasks[current].place, cause, "Give one of them a value of its own.")
            elif needed not in done:
                path[needed] = needs(tasks[needed])


def _uncover_failures(context: Context, full: Record) -> Context:
    """Carry more digits into any check that fails on the full values but passes on the rounded ones."""
    failing = {check.id for check in full.checks if not check.value}
    extra: Counter[str] = Counter()
    for attempt in range(2 * RELIABLE_FIGURES + 1):
        hidden = [check.id for check in context.record.checks if check.value and check.id in failing]
        if not hidden:
            break
        if attempt == 2 * RELIABLE_FIGURES:
            context.record.warnings += [Remark(name, "fails_unrounded") for name in hidden]
            break
        extra.update(context.record.ancestry(hidden, depth=attempt + 1 if attempt < 3 else None))
        context = run_tasks(context.again(extra_digits=extra))
        context.problems.raise_any()
    return context


def _warn_of_drift(record: Record, full: Record) -> None:
    """Name each result where carried rounding first tells, as it does in a difference of near values."""
    drifted: set[str] = set()
    for step in record.steps.values():
        exact = full.steps.get(step.id)
        if exact is None or not step.is_number or not exact.value:
            continue
        worked = float(step.value) if step.computed is None or step.kind == "adopted" else step.computed
        if abs(worked / float(exact.value) - 1) > _DRIFT:
            if drifted.isdisjoint(step.uses):
                unrounded = Rounding().to_figures(float(exact.value), step.unit)
                record.warnings.append(Remark(step.id, "carry_drift", figures={"full": unrounded}))
            drifted.add(step.id)
