"""What the digits of a submission say: how many its author carried, and what that rounding can explain."""

import math
import statistics
import zlib
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from functools import partial

from ..formulas.expr import Expr, Number, Op
from ..formulas.quantities import Quantity
from ..formulas.rounding import Rounding
from ..record.steps import Record, Step
from .findings import FLOAT_ERROR, Finding
from .recalculation import Recalculation

# Nobody works to one digit, so 100 does not stand for 149.
MIN_DIGITS = 2
USUAL_DIGITS = 3
# Fewer figures than this do not show how many digits their author carries.
MIN_FIGURES_TO_TELL = 3
# Even in finer work, a coefficient is often written to two or three digits.
_COARSE_DIGITS = (3, 2)
MAX_ROUNDED_SINGLY = 4
# How many patterns of rounding up and down are tried.
_PATTERNS = 6
# A few patterns understate what the rounding of many steps can do.
_MARGIN = 1.3
_MANY_STEPS = 20
# No more solves are spent on a figure that lies this many times further off than rounding has reached.
_OUT_OF_REACH = 8
# Converting tf with 9.8 for 9.80665 moves a value by this share.
_GRAVITY_ROUNDING = 7e-4


def significant_digits(figure: Quantity) -> int:
    """Count a figure's digits: 2.80 and 2.80e3 have three, and 2800 two, since its zeros may only fill places."""
    number = figure.number
    if figure.exponent == 0 and not figure.scientific:
        number = number.normalize()
    return len(number.as_tuple().digits)


def working_digits(findings: Collection[Finding]) -> int:
    """The digits that the submitter usually carries. One or two short figures do not show that all are short."""
    counts = [significant_digits(figure) for finding, figure in _figures(findings) if not finding.step.is_given]
    fewest = MIN_DIGITS if len(counts) >= MIN_FIGURES_TO_TELL else USUAL_DIGITS
    return max(fewest, statistics.median_high(counts or [fewest]))


def set_places(findings: Collection[Finding]) -> None:
    """Fill in the `place` of each figure's last significant digit.

    Trailing zeros count as far as other figures of the same list show digits: beside 1520, 1500 has three.
    """
    in_list: dict[tuple[str, str], int] = defaultdict(lambda: MIN_DIGITS)
    for finding, figure in _figures(findings):
        key = finding.step.chapter, finding.step.family
        in_list[key] = max(in_list[key], significant_digits(figure))
    for finding, figure in _figures(findings):
        written = len(figure.number.as_tuple().digits)
        if written < MIN_DIGITS:
            continue
        fillers = written - in_list[finding.step.chapter, finding.step.family]
        finding.place = figure.last_digit * 10.0 ** max(fillers, 0)


def _figures(findings: Collection[Finding]) -> Iterator[tuple[Finding, Quantity]]:
    for finding in findings:
        if isinstance(finding.submitted, Quantity) and finding.submitted.number:
            yield finding, finding.submitted


def typed_input(finding: Finding, record: Record) -> Quantity | None:
    """The figure that the book's author typed, if the step is an input, repeats one, or is a bare constant."""
    if finding.expected is None:
        return None
    origin = record.origin(finding.step)
    if origin.kind == "input":
        return origin.entry.typed
    if origin.kind == "formula" and isinstance(origin.formula, Number):
        return origin.formula.quantity if origin.shown == origin.formula.quantity else None
    return None


def is_same_input(figure: Quantity, typed: Quantity) -> bool:
    """Whether a figure equals an input. A change of unit may round it, but not to fewer digits than were typed."""
    if math.isclose(figure.value, typed.value, rel_tol=FLOAT_ERROR):
        return True
    power = math.log10(figure.unit.scale / typed.unit.scale)
    if math.isclose(power, round(power), abs_tol=FLOAT_ERROR):
        return False
    needed = max(MIN_DIGITS, len(typed.number.normalize().as_tuple().digits))
    written = len(figure.number.as_tuple().digits)
    # Zeros may fill the places beyond the third digit, as in 206000 N/mm² for 2.1e6 kgf/cm².
    fillers = max(written - max(significant_digits(figure), needed, USUAL_DIGITS), 0)
    allowed = figure.last_digit * 10.0**fillers / 2 + _GRAVITY_ROUNDING * abs(typed.value)
    return written >= needed and abs(figure.value - typed.value) <= allowed


def rounded_results(recalculation: Recalculation, given: Mapping[str, float], digits: int) -> Iterator[float]:
    """What the target comes to if the steps that were not submitted were rounded: all of them, or just one."""
    choices = [set(recalculation.intermediates)]
    # An input that is calculated from results is often not written down.
    results = {name for name in recalculation.intermediates if not recalculation.record.steps[name].is_given}
    if results and results not in choices:
        choices.insert(0, results)
    if 1 < len(recalculation.intermediates) <= MAX_ROUNDED_SINGLY:
        choices += [{name} for name in recalculation.intermediates]
    coarser = [] if recalculation.has_solver else [count for count in _COARSE_DIGITS if count < digits]
    for count in (digits, *coarser):
        for chosen in choices:
            result = recalculation.value(given, partial(_rounded, chosen, count))
            if result is not None:
                yield result


def _rounded(chosen: Collection[str], digits: int, step: Step, value: float) -> float:
    if step.id not in chosen or not value:
        return value
    return Rounding().to_place(value, step.unit, _last_place(step, value, digits)).value


def rounding_reach(
    recalculation: Recalculation, given: Mapping[str, float], centre: float, figure: float, digits: int
) -> float:
    """How far rounding in the steps that were not submitted moves the target from its `centre`.

    Roundings seldom all go one way, so each step is moved up or down by half a digit, in a few fixed patterns.
    """
    reach = 0.0
    for pattern in range(_PATTERNS):
        result = recalculation.value(given, partial(_moved, pattern, digits))
        if result is not None:
            reach = max(reach, abs(result - centre))
        if pattern and recalculation.has_solver and reach * _OUT_OF_REACH < abs(figure - centre):
            break
    return reach * _MARGIN if len(recalculation.intermediates) > _MANY_STEPS else reach


def _moved(pattern: int, digits: int, step: Step, value: float) -> float:
    """Move a value by half of its last digit: up or down, as one bit of the hash of its id says."""
    if not value or _only_chooses(step.formula):
        return value
    place = 10.0 ** _last_place(step, value, digits) * step.unit.scale
    if math.isclose(value / place, round(value / place), abs_tol=FLOAT_ERROR):
        return value
    goes_up = zlib.crc32(step.id.encode()) >> pattern & 1
    return value + place / 2 if goes_up else value - place / 2


def _only_chooses(formula: Expr | None) -> bool:
    """The greatest of some figures is one of them, and is not rounded a second time."""
    if isinstance(formula, Op) and formula.name in ("min", "max", "abs", "neg"):
        return all(not isinstance(arg, Op) or _only_chooses(arg) for arg in formula.args)
    return False


def _last_place(step: Step, value: float, digits: int) -> int:
    """The power of ten of a value's last digit, in the step's unit, when it is written to so many digits."""
    return math.floor(math.log10(abs(value) / step.unit.scale)) - digits + 1
