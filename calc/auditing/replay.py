"""Works every formula of a record again, from the record alone."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace

from ..errors import Refusal
from ..formulas.dimensions import settle
from ..formulas.evaluate import evaluate, roundoff_of
from ..formulas.expr import Expr, Value, bind, references
from ..formulas.formula_text import read_formula
from ..formulas.quantities import read_quantity
from .stored import StoredRecord, StoredStep

_AGREEMENT = 1e-9
# Stored values have been through a change of unit, so each may be off by about this share.
_JITTER = 1e-12
# Of the largest value in a solver's list. A comparison allows for round-off, so more could turn a verdict.
_MAX_ROUNDOFF = 1e-3


def replay(record: StoredRecord) -> Iterator[tuple[str, str]]:
    """The id of each step that does not hold, and why."""
    before: dict[str, StoredStep] = {}
    for step in record.steps.values():
        try:
            if late := [used for used in step.uses if used not in before]:
                raise Refusal(f"it uses {late[0]}, which is not recorded before it", "")
            if step.roundoff > _MAX_ROUNDOFF * record.scale(step):
                raise Refusal("it claims more round-off than any solver has", "")
            before[step.id] = replace(step, roundoff=_replay_step(step, before))
        except Refusal as refusal:
            yield step.id, refusal.cause
            before[step.id] = step


def _replay_step(step: StoredStep, before: Mapping[str, StoredStep]) -> float:
    """Raises `Refusal` if the step does not hold, and otherwise gives its round-off."""
    shown = step.data.get("shown", {})
    result = step.computed if step.kind == "adopted" else step.value
    for text, value in ((shown.get("result"), result), (shown.get("adopted"), step.value)):
        if (
            text
            and isinstance(value, float)
            and abs(read_quantity(text).value - value) > read_quantity(text).last_digit * 1.001
        ):
            raise Refusal(f"it is printed as {text}, which is not its value", "")
    if not step.text("formula"):
        if step.kind == "formula" or (step.kind == "check" and step.value is not False):
            raise Refusal("it has no formula", "")
        return step.roundoff

    def look_up(name: str) -> Expr:
        if name not in step.uses:
            raise Refusal(f"its formula names {name}, which it does not list as used", "")
        return before[name].ref

    formula, kind = settle(bind(read_formula(step.text("formula")), look_up))
    if isinstance(result, float) and kind != step.unit.dimension:
        raise Refusal("its formula has another dimension than its unit", "")
    if result is None or not _gives(formula, result, before):
        again = evaluate(formula)
        found = f"{again / step.unit.scale:.10g} {step.unit.text}".rstrip() if isinstance(again, float) else again
        raise Refusal(f"its formula gives {found}, not what the record says", "")
    if isinstance(result, float) and "result" in shown:
        printed = read_quantity(shown["result"])
        keyed = evaluate(formula, {name: read_quantity(shown[name]).value for name in step.uses if name in shown})
        if abs(float(keyed) - printed.value) > printed.last_digit * 1.001 + _AGREEMENT * abs(result):
            raise Refusal(f"its line with numbers does not give {printed}", "")
    return roundoff_of(formula) if step.kind == "formula" else 0.0


def _gives(formula: Expr, result: Value, before: Mapping[str, StoredStep]) -> bool:
    again = evaluate(formula)
    if not isinstance(again, float) or not isinstance(result, float):
        return again == result
    allowed = _AGREEMENT * abs(result)
    for name in references(formula) if abs(again - result) > allowed else ():
        if isinstance(operand := before[name].value, float):
            with suppress(Refusal):
                allowed += abs(float(evaluate(formula, {name: operand * (1 + _JITTER)})) - again)
    return abs(again - result) <= allowed
