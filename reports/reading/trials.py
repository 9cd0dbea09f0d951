"""A sweep or a sizing, as a book file writes it."""

import re
from dataclasses import replace
from decimal import Context as DecimalContext
from decimal import Decimal
from itertools import count

from ...calc.book.contents import Chapter, OwnStep, Trials
from ...calc.book.nodes import Caveat, Listing, Node, Scalar, Table, as_listing, as_scalar, with_caveat
from ...calc.errors import InputError, Problem, Problems, Refusal, refusing_at
from ...calc.formulas.quantities import read_quantity
from .keys import Keys
from .own_steps import STEP_KEYS, own_step

TRIAL_KEYS = {
    "sweep": ("vary", "values", "from", "to", "count", "results", "checks"),
    "sizing": ("vary", "candidates", "results", "checks"),
}
MAX_TRIALS = 100
MAX_FOLLOWED = 50


def with_trials(chapter: Chapter, keys: Keys, is_sizing: bool) -> Chapter:
    key = "candidates" if is_sizing else "values"
    values = keys.part(key, as_listing) or (Listing([], keys.table.place) if is_sizing else _even_values(keys))
    if not 1 <= len(values.items) <= MAX_TRIALS:
        raise InputError(Problem(values.place, f"there are {len(values.items)} {key}", f"Give from 1 to {MAX_TRIALS}."))
    if key in keys.table.entries and not {"from", "to", "count"}.isdisjoint(keys.table.entries):
        first, *others = values.items
        values = replace(values, items=[with_caveat(first, Caveat("range_beside_values", is_doubt=True)), *others])
    results = keys.each("results", _result)
    if len(results) > MAX_FOLLOWED:
        raise InputError(Problem(results[-1].place, f"there are more than {MAX_FOLLOWED} results", "Follow fewer."))
    names = ["ratio", "governing", "verdict"]
    for number, result in enumerate(results):
        names.append(next(name for n in count(1) if (name := result.id if n == 1 else f"{result.id}_{n}") not in names))
        results[number] = replace(result, id=names[-1])
    checks = keys.each("checks", lambda node, _: as_scalar(node, "a chapter"))
    trials = Trials(keys.required("vary"), is_sizing, len(values.items), results, checks)
    return replace(chapter, given=Table({key: values}, values.place), trials=trials)


def _even_values(keys: Keys) -> Listing:
    """`from`, `to` and `count`, written out as an author would have typed them."""
    first, last = keys.required("from"), keys.required("to")
    intervals = (keys.whole("count", range(2, MAX_TRIALS + 1)) or 5) - 1
    with refusing_at(last.place):
        start, end = (read_quantity(scalar.text) for scalar in (first, last))
        if start.unit != end.unit:
            raise Refusal("`from` and `to` have different units", "Write both in the same unit.")
    numbers = [start.number + (end.number - start.number) * n / intervals for n in range(intervals + 1)]
    coarsest = min(start.exponent, end.exponent)
    exponent = max(min(coarsest, *(int(number.normalize().as_tuple().exponent) for number in numbers)), coarsest - 3)
    texts = (
        f"{number.quantize(Decimal(1).scaleb(exponent), context=DecimalContext(prec=400))} {start.unit.text}"
        for number in numbers
    )
    return Listing([Scalar(text.strip(), first.place) for text in texts], first.place)


def _result(node: Node, problems: Problems) -> OwnStep:
    """A result to follow through the trials: an id or formula, or a step whose own id may be left out."""
    table = node.spelled_as(STEP_KEYS) if isinstance(node, Table) else Table({"formula": node}, node.place)
    formula = table.entries.get("formula")
    last_name = re.fullmatch(
        r"(?:.*\.)?([^\W\d]\w*)(?:\[\d+\])*",
        formula.word if isinstance(formula, Scalar) and "(" not in formula.word and " " not in formula.word else "",
    )
    return own_step(
        replace(table, entries={"id": Scalar(last_name[1] if last_name else "result", node.place), **table.entries}),
        problems,
    )
