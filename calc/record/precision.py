"""Cuts what a solver returns to the digits that it can vouch for, so that every processor records the same.

The last digits of a solution depend on the order in which the machine's libraries add and multiply.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping

from .ids import without_indices

# Digits of the largest value in a list. A direct solution is good to about fifteen.
SOLVER_DIGITS = 10
# For a long integration or an ill-conditioned system, which is good to about eleven.
ROUGH_DIGITS = 7
# The book prints four, and a comparison needs some to spare.
MIN_DIGITS = 5
# Samples are many, so each has less room for a last digit that differs.
SERIES_DIGITS = 9
ROUGH_SERIES_DIGITS = 5
# A residual below this is floating-point noise.
NOISE_RESIDUAL = 1e-9
_EVIDENCE_DIGITS = 3
# A value that is small beside the rest of its list may lose this many digits to it, and no more.
_MAX_DIGITS_LOST = 2
# Exact results often lie on a tie or a power of ten, where noise would decide. This moves the limit off them.
_BIAS = 0.003141
# A peak below this is taken for zero.
_MIN_PEAK = 1e-200


def _last_place(size: float, digits: int) -> int:
    """The power of ten of the last digit that is kept."""
    return math.floor(math.log10(size * (1 + _BIAS))) + 1 - digits


def _rounded(value: float, place: int) -> float:
    count = math.floor(abs(value) / 10.0**place + 0.5 + _BIAS)
    return math.copysign(float(f"{count}e{place}"), value) + 0.0


def vouched_values(values: Mapping[str, float], digits: int) -> tuple[dict[str, float], dict[str, float]]:
    """Each value rounded, and one in its last digit. What the largest value of its list would not notice is zero."""
    peaks: dict[str, float] = defaultdict(float)
    for name, value in values.items():
        peaks[without_indices(name)] = max(peaks[without_indices(name)], abs(value))
    rounded = dict.fromkeys(values, 0.0)
    last_digits = dict.fromkeys(values, 0.0)
    for name, value in values.items():
        peak = peaks[without_indices(name)]
        if peak < _MIN_PEAK:
            continue
        place = _last_place(peak, digits)
        if abs(value) >= 10.0 ** (place - _MAX_DIGITS_LOST):
            place = min(place, _last_place(abs(value), digits - _MAX_DIGITS_LOST))
            rounded[name] = _rounded(value, place)
        last_digits[name] = float(f"1e{place}")
    return rounded, last_digits


def vouched_samples(samples: Iterable[float], digits: int = SERIES_DIGITS) -> list[float]:
    """Samples rounded at one decimal place, which their peak decides."""
    values = list(map(float, samples))
    peak = max(map(abs, values), default=0.0)
    if not _MIN_PEAK < peak < math.inf or any(map(math.isnan, values)):
        return values
    place = _last_place(peak, digits)
    return [_rounded(value, place) for value in values]


def rough_samples(samples: Iterable[float]) -> list[float]:
    """Samples of a long integration or an ill-conditioned system, rounded to the fewer digits that it is good to."""
    return vouched_samples(samples, ROUGH_SERIES_DIGITS)


def vouched_evidence(evidence: Mapping[str, float]) -> dict[str, float]:
    """Counts stay as they are. A residual keeps a few digits, or is zero if it is only noise."""
    vouched: dict[str, float] = {}
    for name, value in evidence.items():
        if abs(value) < NOISE_RESIDUAL:
            vouched[name] = 0
        elif not math.isfinite(value) or value == round(value):
            vouched[name] = value
        else:
            vouched[name] = _rounded(value, _last_place(abs(value), _EVIDENCE_DIGITS))
    return vouched
