"""Prints an author's graph: the formulas that it shows, and the figure."""

from collections.abc import Iterator
from itertools import pairwise

from markupsafe import Markup

from ...calc.book.plots import Plot, PlotAxis
from ...calc.formulas.expr import Expr, Ref, references
from ...calc.formulas.symbols import symbol_from_name
from ...calc.record.plots import Extreme, Plotted, PlottedCurve, PlottedLimit
from ...calc.record.steps import Step
from ..drawing.canvas import Canvas
from ..figures.own_plot import Line, Mark, OwnPlot, Rule, Scale, draw_own_plot
from ..typeset.atoms import quantity_math, symbol_math
from ..typeset.boxes import Point
from ..typeset.characters import shortened
from ..typeset.notation import Piece
from ..typeset.tree import EQUALS, QUAD, WORD_SPACE, Display, Fenced, Math, Part, Text, joined, row
from .formula_notes import formula_notes
from .pictures import without_idle_zeros
from .section import Section
from .stash import Block
from .steps import StepWriter
from .where import where_lines

# In the widths of small Latin letters.
_MAX_LABEL = 40


def write_plot(section: Section, plot: Plot, position: int) -> Block:
    """The graph of the entry at this position in its chapter, or nothing if it has nothing to show."""
    plotted = section.document.record.plots.get((section.id_of(), position))
    if plotted is None:
        return Block()
    writer = _Writer(section, plot, plotted)
    text = section.prose(plot.text)
    labelled = section.labelled("figure", f"plot {position}", plot.label)
    if introduction := labelled["introduction"]:
        text = Block(text + Markup('<p class="introduction">{}</p>').format(introduction))
    formulas = writer.formulas()
    medium = section.document.medium
    with Canvas(medium.typesetter) as canvas:
        draw_own_plot(canvas, writer.drawing())
        picture = Markup(medium.drawing(canvas.finish()[0]))
    figure = section.document.part("figure", picture=picture, **(labelled | {"introduction": ""}))
    return Block(text + formulas + figure)


def _spaced(*parts: Math | str | None) -> Math:
    words = [Text(shortened(part, _MAX_LABEL)) if isinstance(part, str) else part for part in parts if part]
    return joined(WORD_SPACE, words)


class _Writer:
    def __init__(self, section: Section, plot: Plot, plotted: Plotted) -> None:
        self._section = section
        self._record = section.document.record
        self._plot = plot
        self._plotted = plotted
        self._base_key = "y" if plot.is_base_upright else "x"
        # What stands for the values where the author gives them no symbol.
        self._letter = "x" if plot.is_base_upright else "y"
        if plot.span and plot.span.variable == self._letter:
            self._letter = "f"

    def _step_of(self, formula: Expr | None) -> Step | None:
        """The step that a formula merely names."""
        return self._record.steps.get(formula.id) if isinstance(formula, Ref) else None

    def _name(self, axis: PlotAxis, step: Step | None, letter: str) -> tuple[str, Math]:
        """The label and symbol of an axis: the author's, or those of the list that it shows, or else its letter."""
        label = axis.label or (self._section.naming.label(step) if step else "")
        symbol = axis.symbol or (self._section.naming.symbol(step) if step else symbol_from_name(letter))
        return label, symbol_math(symbol) if symbol else row()

    def _base_name(self) -> tuple[str, Math]:
        span = self._plot.span
        if span:
            return self._name(self._plot.base, None, span.variable)
        return self._name(self._plot.base, self._step_of(self._plotted.curves[0].against), self._base_key)

    def _values_name(self) -> tuple[str, Math]:
        """Lists of different names share an axis that bears none of them."""
        axis = self._plot.values
        steps = [self._step_of(curve.formula) for curve in self._plotted.curves]
        names = {self._name(axis, step, self._letter) for step in steps}
        if len(names) == 1:
            return names.pop()
        if None in steps:
            return self._name(axis, None, self._letter)
        return axis.label, symbol_math(axis.symbol) if axis.symbol else row()

    def _symbol_of(self, curve: PlottedCurve) -> Math:
        """One of several formulas has its number as a subscript."""
        if step := self._step_of(curve.formula):
            return self._section.symbols.of(step, ())
        numbers = [str(curve.number)] if len(self._plot.curves) > 1 else []
        return symbol_math(self._plot.values.symbol or self._letter, numbers)

    def formulas(self) -> Block:
        """Each formula that is more than a list's name, with the meanings of its symbols."""
        section = self._section
        document = section.document
        stated = list(self._stated())
        if not stated:
            return Block()
        uses = [name for _, formula, _ in stated for name in self._uses(formula)]
        before = StepWriter(section).computed_inputs([self._record.steps[name] for name in uses])
        lines: list[str] = []
        where = []
        notes = []
        for head, formula, within in stated:
            parts = [Part(self._written(formula), tag=None if within else section.tag()[0])]
            if within:
                parts.append(Part(row(QUAD, Fenced(within)), None, tag=section.tag()[0]))
            lines.append(document.equation(Display(head, tuple(parts))))
            # It stands for the formula's steps in all the rows, although it is not recorded.
            stand_in = Step(section.id_of("plot"), "formula", 0.0, formula=formula, row=self._plotted.name)
            stand_in.uses = self._uses(formula)
            where += where_lines(section, [stand_in])
            notes += [note for note in formula_notes(section, None, formula) if note not in notes]
        return Block(before + document.part("step", lead={}, formula=lines, where=where, working=notes, anchor=""))

    def _uses(self, formula: Expr) -> list[str]:
        """The steps in a formula and in the ends of its range."""
        parts = [formula, *(self._plotted.ends or ())]
        return [name for part in parts for name in references(part) if name in self._record.steps]

    def _stated(self) -> Iterator[tuple[Math, Expr, Math | None]]:
        """The head and formula of each equation, and the range over which it is drawn."""
        base_symbol = self._base_name()[1]
        bases: set[Math] = set()
        for curve in self._plotted.curves:
            if curve.against is not None and not self._step_of(curve.against):
                if self._written(curve.against) not in bases:
                    yield base_symbol, curve.against, None
                bases.add(self._written(curve.against))
            if self._step_of(curve.formula):
                continue
            within = None
            if curve.against is None and self._plotted.ends:
                low, high = map(self._written, self._plotted.ends)
                sign = self._section.equations.relation("<=")
                within = row(low, sign, base_symbol, sign, high)
            yield self._symbol_of(curve), curve.formula, within

    def _written(self, formula: Expr) -> Math:
        notation = self._section.symbols.for_rows({})
        usual = notation.operand
        variable = "" if self._plotted.variable is None else self._plotted.variable.id

        def operand(ref: Ref) -> Piece:
            return Piece(self._base_name()[1]) if ref.id == variable else usual(ref)

        notation.operand = operand
        return notation.write(formula).math

    def drawing(self) -> OwnPlot:
        """What is to be drawn, with its words typeset."""
        plot = self._plot
        plotted = self._plotted
        base = Scale(_spaced(*self._base_name()), plotted.base_unit, plot.base.is_log, plot.span is not None)
        values = Scale(_spaced(*self._values_name()), plotted.values_unit, plot.values.is_log, False)
        x, y = (values, base) if plot.is_base_upright else (base, values)
        return OwnPlot(
            x,
            y,
            plot.is_downward,
            plot.is_base_upright,
            list(map(self._line, plotted.curves)),
            list(map(self._rule, plotted.limits)),
            list(map(self._mark, plotted.extremes)),
        )

    def _point(self, base: float, value: float) -> Point:
        return (value, base) if self._plot.is_base_upright else (base, value)

    def _line(self, curve: PlottedCurve) -> Line:
        written = self._plot.curves[curve.number - 1]
        series = self._record.series
        points = list(map(self._point, series[curve.base_id].values, series[curve.values_id].values))
        pieces = [points[start:end] for start, end in pairwise([0, *curve.breaks, len(points)])]
        name = None
        if written.label or len(self._plot.curves) > 1:
            step = self._step_of(curve.formula)
            label = written.label or (self._section.naming.label(step) if step else "")
            name = _spaced(label, None if written.label and step else self._symbol_of(curve))
        return Line(pieces, name, written.style, curve.against is not None)

    def _rule(self, limit: PlottedLimit) -> Rule:
        words = quantity_math(limit.shown)
        if step := self._record.steps.get(limit.step):
            words = row(self._section.equations.statement(step))
        is_across = limit.is_on_base == self._plot.is_base_upright
        return Rule("y" if is_across else "x", limit.value, _spaced(limit.label, words))

    def _mark(self, extreme: Extreme) -> Mark:
        section = self._section
        value: Math = quantity_math(extreme.shown)
        step = self._record.steps.get(extreme.step)
        if step and step.unit == self._plotted.values_unit:
            value = section.equations.value(step)
        place = quantity_math(without_idle_zeros(extreme.shown_base, extreme.shown_base.value))
        name = section.words["plots.greatest" if extreme.is_greatest else "plots.least"]
        words = _spaced(name, value, Fenced(row(self._base_name()[1], EQUALS, place)))
        return Mark(self._point(extreme.base, extreme.value), words, extreme.is_greatest)
