"""Gives levels, lengths and the steps of each list, one number of decimals."""

import math
import re
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import replace

from ..formulas.evaluate import NOISE
from ..formulas.expr import Expr, Op, Ref
from ..formulas.quantities import Quantity, read_unit
from ..formulas.rounding import FIGURES, Rounding
from ..formulas.units import LENGTH, ONE
from .ids import TOTAL
from .steps import Record, Step

_METRE = read_unit("m")
_SECOND = read_unit("s")
# A level is given to the centimetre.
_LEVEL_EXPONENT = -2
_FIGURES_OF_SHORT_LENGTH = 3
_DECIMALS_KEPT = 2
# A column that has so many decimals gets no further one for its lesser figures.
_DECIMALS_ENOUGH = 4
_SMALL_FACTOR = 10
_HUGE_FACTOR = 100
_NAME_OF_LEVEL = re.compile(r"^(?:z|el)(?![a-z])|level|標高|天端|水位", re.IGNORECASE)


def even_decimals(record: Record, rounding: Rounding, method_chapters: Collection[str]) -> None:
    """Change how the steps are shown. No value changes, and no digit that was typed or asked for is lost."""
    _find_levels(record)
    for step in record.steps.values():
        if _is_level_in_metres(step) and step.kind != "adopted":
            _show_as_level(step, rounding)
        elif step.chapter in method_chapters and is_free(step) and not step.is_alias:
            _show_as_length(step, rounding)
            _show_as_time(step, rounding)
    _share_decimals(record, rounding)


def column_exponent(figures: Sequence[Quantity], values: Sequence[float]) -> int:
    """The last place for results in one unit: the largest's, or the next if a lesser would have under 3 figures.

    A place in which all the `values` have an exact zero goes, if it is that further one or past the second decimal.
    """
    largest = max(figures, key=lambda shown: abs(shown.number))
    is_refined = largest.exponent < 0 and len(largest.number.as_tuple().digits) > FIGURES
    is_refined |= largest.exponent <= -_DECIMALS_ENOUGH
    is_coarse = any(shown.number and shown.number.adjusted() <= largest.exponent + 1 for shown in figures)
    finest = largest.exponent - 1 if is_coarse and not is_refined else largest.exponent
    needed = min(map(_last_place_needed, figures, values))
    return min(max(needed, finest), max(largest.exponent, -_DECIMALS_KEPT))


def outliers_from(figures: Sequence[Quantity]) -> float:
    """The size from which a column's figures keep their own digits, so that a huge factor blunts no small one."""
    has_small_factor = any(shown.unit == ONE and 0 < abs(shown.number) < _SMALL_FACTOR for shown in figures)
    return _HUGE_FACTOR if has_small_factor else math.inf


def _last_place_needed(shown: Quantity, value: float) -> int:
    is_exact = math.isclose(shown.value, value, rel_tol=NOISE)
    return int(shown.number.normalize().as_tuple().exponent) if is_exact else shown.exponent


def is_free(step: Step) -> bool:
    """Whether a step's digits are ours to choose."""
    return not step.display.fixed_digits and step.kind in ("formula", "solver") and not _is_level_in_metres(step)


def _is_level_in_metres(step: Step) -> bool:
    return step.display.is_level and step.shown is not None and step.shown.unit == _METRE


def _find_levels(record: Record) -> None:
    """What a method takes as a level is one where it is typed, too. So is a step that is named and worked like one."""
    for step in record.steps.values():
        repeated = step
        while step.display.is_level and repeated.is_alias:
            repeated = record.steps[repeated.uses[0]]
            repeated.display = repeated.display._replace(is_level=True)
    for step in record.steps.values():
        if step.formula is None or step.unit.dimension != LENGTH or step.display.is_level:
            continue
        if _NAME_OF_LEVEL.search(step.local_id.key) and _levels_in(step.formula, record) == 1:
            step.display = step.display._replace(is_level=True)


def _levels_in(expr: Expr, record: Record) -> float:
    """Levels added, less levels subtracted. It is not a number where a negative length may be either."""
    if isinstance(expr, Ref):
        step = record.steps[expr.id]
        if step.display.is_level:
            return 1
        return math.nan if step.is_number and float(step.value) < 0 else 0
    if isinstance(expr, Op) and expr.name == "+":
        return sum(_levels_in(term, record) for term in expr.args)
    if isinstance(expr, Op) and expr.name in ("-", "neg"):
        return -_levels_in(expr.args[0], record)
    if isinstance(expr, Op) and any(_levels_in(operand, record) for operand in expr.args):
        return math.nan
    return 0


def _show_as_level(step: Step, rounding: Rounding) -> None:
    assert step.shown is not None
    exponent = _LEVEL_EXPONENT
    if step.kind == "input" or step.display.fixed_digits:
        is_exact = math.isclose(step.shown.value, float(step.value), rel_tol=NOISE)
        if not is_exact or step.override.computed is not None:
            return
        digits = step.shown.number if step.kind == "input" else step.shown.number.normalize()
        exponent = min(exponent, int(digits.as_tuple().exponent))
    step.shown = replace(rounding.to_place(float(step.value), _METRE, exponent), datum=step.shown.datum)


def _show_as_length(step: Step, rounding: Rounding) -> None:
    """A method's length in metres is given to the centimetre, like the levels. Under a metre it keeps 3 figures."""
    if step.shown is None or step.shown.unit != _METRE or step.shown.scientific:
        return
    value = float(step.value)
    shown = rounding.to_place(value, _METRE, _LEVEL_EXPONENT)
    if abs(value) < 1 and not math.isclose(shown.value, value, rel_tol=NOISE):
        shown = rounding.to_figures(value, _METRE, _FIGURES_OF_SHORT_LENGTH)
    step.shown = shown


def _show_as_time(step: Step, rounding: Rounding) -> None:
    """A time that is exact, as a time step and its multiples are, has no zeros past the second decimal."""
    if step.shown is None or step.shown.unit != _SECOND or step.shown.scientific:
        return
    place = min(_last_place_needed(step.shown, float(step.value)), -_DECIMALS_KEPT)
    if place > step.shown.exponent:
        step.shown = rounding.to_place(float(step.value), _SECOND, place)


def _share_decimals(record: Record, rounding: Rounding) -> None:
    """The steps of a list, in all its cases, print with the same decimals. One that would vanish keeps its own."""
    columns: dict[object, list[tuple[Step, Quantity]]] = defaultdict(list)
    for step in record.steps.values():
        is_in_column = bool(step.index or step.case) or step.family.endswith(TOTAL)
        if is_in_column and is_free(step) and not step.is_given and step.shown:
            columns[step.chapter, step.family.removesuffix(TOTAL), step.shown.unit].append((step, step.shown))
    for whole in columns.values():
        limit = outliers_from([shown for _, shown in whole])
        column = [(step, shown) for step, shown in whole if abs(shown.number) < limit]
        largest = max((shown for _, shown in column), key=lambda shown: abs(shown.number))
        alike = [(step, shown) for step, shown in column if shown.number and shown.scientific == largest.scientific]
        if not alike:
            continue
        exponent = column_exponent([shown for _, shown in alike], [float(step.value) for step, _ in alike])
        for step, shown in alike:
            is_apart = shown.scientific or shown.number.adjusted() < exponent
            place = min(largest.exponent, shown.number.adjusted() - 1) if is_apart else exponent
            step.shown = rounding.to_place(float(step.value), shown.unit, place)
