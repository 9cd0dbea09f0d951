"""A chapter of trials: a sweep with its table and plots, or a sizing with the candidates that were tried."""

import math
from dataclasses import replace

from markupsafe import Markup, escape

from ...calc.book.contents import Trials
from ...calc.record.steps import Step
from ..drawing.canvas import Canvas
from ..drawing.graphs.plot import Axis, Plot
from ..drawing.pens import DASHED, WHITE
from ..typeset.boxes import Point
from ..typeset.tree import COMMA, WORD_SPACE, Math, joined, row
from .doubts import reservation
from .section import Section
from .stash import Block
from .steps import StepWriter
from .tables import write_table

_PLOTS_ACROSS = 2


def write_trials(section: Section, trials: Trials) -> Block:
    """The body of a sweep or a sizing: its table, and then its plots or the candidate that was chosen."""
    say = section.words.under("trials")
    document = section.document
    # The values are a list like any other, whose entries are here the trials.
    varied = [
        [replace(step, index={"k": next(iter(step.index.values()))}) for step in steps]
        for steps in section.families.values()
        if steps[0].is_given
    ]
    results = [
        section.families[name]
        for name in (*(own.id for own in trials.results), "ratio", "governing", "verdict")
        if name in section.families
    ]
    numbers = [steps for steps in varied if steps[0].is_number]
    subject = Markup(section.words["book.comma"]).join(_general(section, steps[0]) for steps in numbers or varied)
    key = "sizing" if trials.is_sizing else "sweep"
    opening = escape(say[f"{key}_purpose"]).format(subject=subject, table=section.refer("table.trials"))
    blocks: list[str] = [Markup("<p>{}</p>").format(opening), StepWriter(section).computed_inputs(section.steps)]
    blocks.append(write_table(section, "trials", say[f"{key}_table"], [*varied, *results], say["trial"]))
    absent = [remark for remark in document.record.absent.values() if remark.chapter == section.chapter]
    blocks += [
        Markup('<p class="notes">— {}</p>').format(message) for message in dict.fromkeys(map(section.message, absent))
    ]
    if trials.is_sizing:
        blocks.append(_last_candidate(section, varied))
    elif len(numbers) == 1 and trials.count > 1:
        plotted = [steps for steps in results if steps[0].is_number]
        blocks += [
            _figure(section, numbers[0], plotted[n : n + _PLOTS_ACROSS]) for n in range(0, len(plotted), _PLOTS_ACROSS)
        ]
    return Block("".join([*blocks, reservation(section, section.steps)]))


def _last_candidate(section: Section, varied: list[list[Step]]) -> Block:
    """The candidate at which a sizing stopped, and whether it passes."""
    last = max((step.index["k"] for step in section.steps if not step.is_given), default=0)
    stated = joined(COMMA, [_stated(section, step) for steps in varied for step in steps if step.index["k"] == last])
    has_passed = section.named(f"verdict[{last}]")[0].value == "O.K."
    why = section.words["trials.first_to_pass" if has_passed else "trials.none_passes"].format(last)
    return section.document.part("adopted", statement=section.document.inline(stated), why=why)


def _general(section: Section, step: Step) -> Markup:
    symbol = section.document.inline(section.symbols.of(step, ())) if step.is_number else ""
    return Markup("{} {}").format(section.naming.label(step), symbol).strip()


def _stated(section: Section, step: Step) -> Math:
    return section.equations.statement(replace(step, index={})) if step.is_number else section.equations.value(step)


def _axis(section: Section, steps: list[Step], more: list[float], *, from_zero: bool) -> Axis:
    label, first = section.naming.label(steps[0]), steps[0]
    symbol = section.symbols.of(first, ()) if section.naming.symbol(first) else row()
    return Axis(row(label, WORD_SPACE, symbol), first.unit, [*(float(step.value) for step in steps), *more], from_zero)


def _plot(canvas: Canvas, section: Section, values: list[Step], steps: list[Step], origin: Point, size: Point) -> None:
    """One result against the varied value. The curve has a gap where a trial gave no result."""
    is_ratio = steps[0].term == "trial_ratio"
    x_axis = _axis(section, values, [], from_zero=False)
    y_axis = _axis(section, steps, [1.0] if is_ratio else [], from_zero=True)
    plot = Plot(canvas, x_axis, y_axis, origin, size)
    along = {step.index["k"]: float(step.value) for step in values}
    found = {step.index["k"]: float(step.value) for step in steps}
    points = [(along[trial], found.get(trial, math.nan)) for trial in sorted(along, key=along.__getitem__)]
    plot.curve(points)
    plot.dots(points, WHITE)
    if is_ratio:
        plot.level(1, "1", DASHED)


def _figure(section: Section, values: list[Step], results: list[list[Step]]) -> Block:
    document, say = section.document, section.words.under("trials")
    with Canvas(document.medium.typesetter) as canvas:
        for number, steps in enumerate(results):
            _plot(canvas, section, values, steps, (number * 78, 0), (56 if len(results) > 1 else 90, 38))
        picture = Markup(document.medium.drawing(canvas.finish()[0]))
    names = section.words["book.comma"].join(
        section.naming.label(steps[0]) or section.naming.symbol(steps[0]) for steps in results
    )
    return document.part("figure", picture=picture, **section.labelled("figure", "trials", say["figure"].format(names)))
