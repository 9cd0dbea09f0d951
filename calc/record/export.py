"""The record as plain data, in the documented format."""

import math
from decimal import Decimal
from typing import Any, Protocol

from ..formulas.evaluate import holds
from ..formulas.expr import Expr, Number, Op, ceil, floor
from ..formulas.formula_text import write_formula
from ..formulas.quantities import Quantity
from .checks import check_ratio
from .ids import indexed
from .steps import Comparison, Record, Remark, Statement, Step

FORMAT = 1
Data = dict[str, Any]


class Wording(Protocol):
    """Supplies the text of the record, in the book's language."""

    def full_label(self, step: Step) -> str: ...

    def symbol(self, step: Step) -> str: ...

    def choice(self, step: Step) -> str: ...

    def message(self, remark: Remark) -> str: ...


def record_data(record: Record, wording: Wording) -> Data:
    """The record as dicts and lists, ready to be written as JSON."""

    def remark(item: Remark) -> Data:
        data: Data = {"id": item.id, "key": item.key, "message": wording.message(item)}
        if item.is_doubt:
            data["doubt"] = True
        if item.confirmed:
            data["confirmed"] = item.confirmed
        return data

    return {
        "steps": [_step_data(step, wording) for step in record.steps.values()],
        "warnings": [remark(item) for item in record.warnings],
        "absent": [remark(item) for item in record.absent.values()],
        "series": [
            {
                "id": name,
                "unit": series.unit.text,
                "values": [float(f"{value / series.unit.scale:.7g}") for value in series.values],
            }
            for name, series in record.series.items()
        ],
    }


def _step_data(step: Step, wording: Wording) -> Data:
    data: Data = {"id": step.id, "kind": step.kind, "value": _value(step), "unit": step.unit.text}
    if step.formula is not None:
        data["formula"] = write_formula(step.formula)
    if step.kind != "input":
        data["uses"] = step.uses
    if step.shown or step.display.line:
        result = {"result": str(step.result)} if step.shown else {}
        data["shown"] = result | {name: str(shown) for name, shown in step.display.line.items()}
    if step.override.computed is not None:
        data["computed"] = step.override.computed / step.unit.scale
    if step.kind == "adopted":
        data["shown"]["adopted"] = str(step.shown)
    elif step.override.computed is not None and step.formula is not None:
        data["unrounded_formula"] = data["formula"]
        data["formula"] = write_formula(_rounded(step))
    if step.kind == "solver" and step.roundoff:
        data["roundoff"] = float(f"{step.roundoff / step.unit.scale:.3g}")
    if step.solution:
        data |= {"solver": step.solution.solver, "evidence": dict(step.solution.solved.evidence)}
    if step.solution and step.solution.statement:
        data |= _statement_data(step.solution.statement)
    if step.kind == "check":
        data["ratio"] = check_ratio(step)
        data["comparisons"] = [_comparison_data(comparison) for comparison in step.judgement.comparisons]
    return data | _notes(step, wording)


def _statement_data(statement: Statement) -> Data:
    key = "integral" if statement.symbol else "equation"
    return {key: statement.typed, "between": list(map(write_formula, (statement.low, statement.high)))}


def _notes(step: Step, wording: Wording) -> Data:
    """The keys that a step has only where they say something."""
    notes: Data = {}
    if step.override.adopted_from is not None:
        notes["adopted_formula"] = write_formula(step.override.adopted_from)
    if step.entry.typed:
        notes["typed"] = str(step.entry.typed)
    notes["default"] = step.entry.is_default
    if step.kind == "check" and step.term:
        index = {"case": step.case, **step.index} if step.case else step.index
        notes["check"] = indexed(step.term, index)
    notes["symbol"] = wording.symbol(step)
    is_word_or_flag = isinstance(step.value, str) or (step.is_given and not step.is_number)
    if is_word_or_flag and step.kind != "check":
        notes["in_words"] = wording.choice(step)
    notes["label"] = wording.full_label(step)
    notes["source"] = step.notes.source
    notes["why"] = step.notes.why
    if step.judgement.undecided:
        notes["undecided"] = wording.message(step.judgement.undecided)
    return {key: note for key, note in notes.items() if note}


def _value(step: Step) -> float | bool | str:
    """The value in the step's unit. One that is exact as printed loses the floating-point error of its conversion."""
    if not step.is_number:
        return step.value
    value = float(step.value)
    shown = step.shown
    if shown and math.isclose(shown.value, value, rel_tol=1e-15):
        return float(shown.number)
    return value / step.unit.scale


def _rounded(step: Step) -> Expr:
    """A formula that still gives the value, where that is carried as printed, or is zero but for round-off."""
    assert step.formula is not None and step.shown is not None and step.override.computed is not None
    place = step.shown.exponent
    if not step.display.carried:
        place = max(place, Decimal(step.override.computed / step.unit.scale).adjusted() + 2)
    digit = Number(Quantity(Decimal(1).scaleb(place), step.unit))
    steps = step.formula / digit
    ways = (floor(steps + 0.5), ceil(steps - 0.5), ceil(steps), floor(steps))
    return next((way * digit for way in ways if holds(Op("==", (way * digit, step.ref)))), ways[0] * digit)


def _comparison_data(comparison: Comparison) -> Data:
    return {
        "left": str(comparison.left),
        "relation": comparison.relation,
        "right": str(comparison.right),
        "holds": comparison.holds,
        "ratio": comparison.ratio,
    }
