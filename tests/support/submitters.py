"""Simulated designers, who work a book by hand to a few digits and submit some of their figures."""

import random
from dataclasses import dataclass
from decimal import Decimal
from unittest import mock

from keisansho.calc.running.context import Context
from keisansho.calc.running.schedule import run_tasks


@dataclass
class Work:
    """`figures` are all the results as written down, and `verdicts` what the designer concludes."""

    figures: dict
    values: dict
    verdicts: dict


def written(step, digits):
    """2760 to two digits is written 2800."""
    number = Decimal(f"{step.value / step.unit.scale:.{digits - 1}e}") if step.value else Decimal(0)
    return f"{number:f} {step.unit.text}".strip(), float(number) * step.unit.scale


def is_result(step):
    return step.is_number and not step.is_given and step.kind in ("formula", "solver")


def verdicts_of(record):
    return {check.id: check.value for check in record.checks if not check.judgement.is_balance}


def by_hand(done, digits, slips=None, *, carries=1):
    """Each result is rounded, and the work goes on with that in the share of steps that the designer `carries`.

    `slips` multiply the results that they name. None if a method refuses the figures.
    """
    figures, keep = {}, Context.keep

    def keep_rounded(context, step):
        if is_result(step):
            step.value *= (slips or {}).get(step.id, 1)
            figures[step.id], rounded = written(step, digits)
            if random.Random(step.id).random() < carries:
                step.value = rounded
        return keep(context, step)

    with mock.patch.object(Context, "keep", keep_rounded):
        run = run_tasks(done.context.again())
    if run.problems.found:
        return None
    return Work(figures, {name: run.record.steps[name].value for name in figures}, verdicts_of(run.record))


def some_of(figures, share, draw, always=()):
    chosen = {name: figure for name, figure in figures.items() if draw.random() < share or name in always}
    return chosen or dict([draw.choice(list(figures.items()))])
