"""Decides the digits of every printed line, by the calculator rule.

Keying a printed line into a calculator gives its printed result to within one in the last digit, by the same branches.
"""

import math
from collections.abc import Callable, Collection
from itertools import chain

from ..errors import Refusal
from ..formulas.evaluate import NOISE, Decisions, compare, evaluate, sides_of, value_of
from ..formulas.expr import ROUNDINGS, Expr, Number, Op, Ref, references, walk
from ..formulas.quantities import Quantity
from ..formulas.rounding import Rounding
from ..formulas.units import ONE, System, Unit
from .checks import comparisons_in, demand_ratio
from .decimals import even_decimals
from .line_units import in_fewest_units
from .natural_unit import natural_unit
from .steps import Comparison, Record, Step

Line = dict[str, Quantity]
_MAX_FIGURES = 18
# On a longer line, trying each operand in turn would cost more than the digits that it saves.
_FEW_OPERANDS = 10
# An operand whose error is this share of the worst one's gets a digit along with it.
_NEARLY_WORST = 0.99


def settle_digits(record: Record, rounding: Rounding, system: System, method_chapters: Collection[str] = ()) -> None:
    """Give each step of a finished record its printed operands, and each check its printed comparisons."""
    even_decimals(record, rounding, method_chapters)
    for step in record.steps.values():
        if step.is_alias:
            step.shown = record.origin(step).shown
        if step.formula is None:
            continue
        line = _Line(step.formula, record, rounding)
        if step.is_number:
            if not isinstance(step.formula, Ref):
                line.unify_units(step.result.unit)
            line.reproduce(step.formula, step.result)
            step.display = step.display._replace(unrounded=_unrounded(step, line))
        else:
            # The digits must also show why a word was chosen.
            comparisons = [_comparison(op, line, system) for op in comparisons_in(step.formula)]
            if isinstance(step.value, bool):
                step.judgement = step.judgement._replace(comparisons=comparisons)
        step.display = step.display._replace(line=line.shown)


class _Line:
    """The operands of one formula, each with as few digits as the rule allows."""

    def __init__(self, formula: Expr, record: Record, rounding: Rounding) -> None:
        self.rounding = rounding
        self.steps = {name: record.steps[name] for name in references(formula)}
        self.shown: Line = {name: step.shown for name, step in self.steps.items() if step.shown}
        self._is_empirical = False
        for node in walk(formula):
            if isinstance(node, Op) and node.name == "plain":
                self._is_empirical = True
                self._put_in_empirical_unit(*node.args)

    def unify_units(self, result: Unit) -> None:
        """Put the operands in as few units as moving their points allows. An empirical formula keeps its own."""
        if not self._is_empirical:
            self.shown = in_fewest_units(self.shown, result)

    def _put_in_empirical_unit(self, operand: Expr, one: Expr) -> None:
        assert isinstance(one, Number)
        unit = one.quantity.unit
        if isinstance(operand, Ref) and self.shown[operand.id].unit.scale != unit.scale:
            self.shown[operand.id] = self.rounding.to_figures(operand.value, unit)

    def reproduce(self, expr: Expr, result: Quantity) -> None:
        """Add digits until `expr` can be keyed in."""
        decisions: Decisions = []
        true = float(evaluate(expr, None, decisions))
        # A printed zero stands for a true zero, so the line must come much nearer to it than one.
        allowed = result.last_digit * (1 if result.number or result.exponent else 1e-3)

        def miss(line: Line, target: float) -> float:
            keyed: Decisions = []
            try:
                value = float(evaluate(expr, {name: shown.value for name, shown in line.items()}, keyed))
            except Refusal:
                return math.inf
            return abs(value - target) if keyed == decisions else math.inf

        self._refine(
            references(expr),
            lambda: miss(self.shown, result.value) <= allowed,
            lambda names: miss({name: self.shown[name] for name in names}, true),
        )

    def _refine(self, names: list[str], good: Callable[[], bool], blame: Callable[[list[str]], float]) -> None:
        """Add a digit to the operands with the greatest `blame`, until the line is `good` or all are exact."""
        while not good():
            lists = self._rough_by_list(names)
            if not lists:
                return
            if len(lists) <= _FEW_OPERANDS:
                blames = [blame(entries) for entries in lists]
                worst = max(blames) * _NEARLY_WORST
                lists = [entries for entries, share in zip(lists, blames, strict=True) if share >= worst]
            for name in chain(*lists):
                self.shown[name] = self.rounding.finer(float(self.steps[name].value), self.shown[name])

    def _rough_by_list(self, names: list[str]) -> list[list[str]]:
        """The operands that have been rounded. Those of one list stand together, so that they keep the same digits."""
        lists: dict[object, list[str]] = {}
        for name in names:
            if name in self.shown and not self._is_exact(name):
                step = self.steps[name]
                lists.setdefault((step.chapter, step.family), []).append(name)
        return list(lists.values())

    def _is_exact(self, name: str) -> bool:
        shown = self.shown[name]
        close = math.isclose(shown.value, float(self.steps[name].value), rel_tol=NOISE / 100)
        return close or len(shown.number.as_tuple().digits) >= _MAX_FIGURES

    def own(self, side: Expr) -> Quantity | None:
        """A side that is a single figure, as it prints."""
        if isinstance(side, Number):
            return side.quantity
        if isinstance(side, Op) and side.name in ("count", "first"):
            return self.rounding.to_place(value_of(side), ONE, 0)
        return self.shown[side.id] if isinstance(side, Ref) else None


def _unrounded(step: Step, line: _Line) -> Quantity | None:
    """The value that a step rounds, with digits enough to round to the same result."""
    formula = step.formula
    if not isinstance(formula, Op) or formula.name not in ROUNDINGS or not isinstance(formula.args[0], Op):
        return None
    inner, multiple = formula.args
    value = value_of(inner)
    shown = line.rounding.to_figures(value, step.unit)
    for _ in range(_MAX_FIGURES):
        is_finer = shown.exponent < step.result.exponent or math.isclose(shown.value, value, rel_tol=NOISE)
        if is_finer and value_of(formula.with_args([Number(shown), multiple])) == value_of(formula):
            break
        shown = line.rounding.finer(value, shown)
    line.reproduce(inner, shown)
    return shown


def _comparison(op: Op, line: _Line, system: System) -> Comparison:
    values = sides_of(op)
    is_met = compare(op.name, *values)
    sides = _sides(op, values, line, system)
    for side, shown in zip(op.args, sides, strict=True):
        if isinstance(side, Op):
            line.reproduce(side, shown)
        elif isinstance(side, Ref):
            line.shown[side.id] = shown
    ratio = demand_ratio(op)
    if ratio is None:
        return Comparison(op.name, sides[0], sides[1], is_met, None, None)
    shown_ratio = line.rounding.ratio(ratio)
    while compare(op.name.replace(">", "<"), shown_ratio.value, 1) != is_met and shown_ratio.exponent > -_MAX_FIGURES:
        shown_ratio = line.rounding.finer(ratio, shown_ratio)
    return Comparison(op.name, sides[0], sides[1], is_met, ratio, shown_ratio)


def _sides(op: Op, values: list[float], line: _Line, system: System) -> list[Quantity]:
    """Both sides in one unit, with digits enough to show which is the greater."""
    own = [line.own(side) for side in op.args]
    own_units = [shown.unit for shown in own if shown and shown.number]
    unit = own_units[0] if own_units else natural_unit(op.args[0], line.steps, system)
    sides = [
        shown if shown and shown.unit.text == unit.text else line.rounding.to_figures(value, unit)
        for shown, value in zip(own, values, strict=True)
    ]
    truth = compare(op.name, *values)
    for _ in range(_MAX_FIGURES):
        if compare(op.name, sides[0].value, sides[1].value) == truth:
            break
        rough = [n for n in (0, 1) if not math.isclose(sides[n].value, values[n], rel_tol=NOISE)]
        coarsest = max((sides[n].exponent for n in rough), default=0)
        for n in rough:
            if sides[n].exponent == coarsest:
                sides[n] = line.rounding.finer(values[n], sides[n])
    return sides
