"""Signs that the figures read from a text file are not the ground motion that its user takes them for."""

import re
from collections.abc import Sequence
from itertools import pairwise
from statistics import fmean

_VERTICAL = re.compile(
    r"(?<![a-z])(?:u-?d[12]?|up|dwn|down|vert(?:ical)?|ver|v|z)(?![a-z0-9])|上下|鉛直", re.IGNORECASE
)
_UP_DOWN = re.compile(r"(?<![a-z])u-?d(?![a-z])|上下|鉛直|vertical", re.IGNORECASE)
_HORIZONTAL = re.compile(r"(?<![a-z])(?:n-?s|e-?w)(?![a-z])|水平|南北|東西|horizontal", re.IGNORECASE)
# Three components, or an acceleration with its two integrals.
MAX_USUAL_COLUMNS = 3
# With fewer rows, the roughness of a wide file says too little.
_MIN_ROWS_TO_COMPARE = 50
# A column is a series of its own if it is no rougher than this share of the figures read across.
_MAX_ROUGHNESS_SHARE = 0.9
# Time steps within this share of each other are the same.
_SAME_STEP = 0.01
# A sample at an end is stray if it is so many times the greatest of the rest, in a record of at least so many.
_STRAY_FACTOR = 2
_MIN_SAMPLES_TO_JUDGE = 5


def is_vertical_channel(name: str) -> bool:
    """Whether the channel named at the end of a PEER title is vertical: UP, DWN, V, HNZ or KJM-UP, not 090 or L."""
    return bool(_VERTICAL.search(name) or re.fullmatch(r"[BEHS][HLN]Z", name.strip()))


def is_headed_vertical(header: Sequence[str], headings: Sequence[str], column: int) -> bool:
    """Whether the column's own heading says that it is vertical, or else a header that names no other direction."""
    if headings:
        return bool(_UP_DOWN.search(headings[column - 1]))
    text = " ".join(header)
    return bool(_UP_DOWN.search(text)) and not _HORIZONTAL.search(text)


def may_run_across(rows: Sequence[Sequence[float]]) -> bool:
    """Whether each row may hold successive samples. Separate series are smoother down a column than along a row."""
    width = len(rows[0])
    if any(len(row) != width for row in rows):
        return True
    if width == 1:
        return False
    if width > MAX_USUAL_COLUMNS and len(rows) < _MIN_ROWS_TO_COMPARE:
        return True
    down = _roughness([row[0] for row in rows])
    across = _roughness([value for row in rows for value in row])
    return not 0 < down < _MAX_ROUGHNESS_SHARE * across


def may_follow_a_time(rows: Sequence[Sequence[float]]) -> bool:
    """Whether rows that start with a time go on with several samples, or with further pairs of time and sample."""
    if len(rows[0]) > 3 and all(len(row) > 3 and row[0] < row[2] < after[0] for row, after in pairwise(rows)):
        return True
    return len(rows[0]) - 1 > MAX_USUAL_COLUMNS and may_run_across([row[1:] for row in rows])


def counts_rather_than_times(times: Sequence[float]) -> bool:
    """Whether a column steps by 1 or more, and so numbers the lines or is in milliseconds."""
    return times[1] - times[0] >= 1


def has_other_time_step(times: Sequence[float], step: float) -> bool:
    """Whether a column plainly holds times in seconds, at some other step."""
    if not only_rises(times) or counts_rather_than_times(times):
        return False
    return abs((times[-1] - times[0]) / (len(times) - 1) - step) > _SAME_STEP * step


def _roughness(values: Sequence[float]) -> float:
    return fmean(abs(after - before) for before, after in pairwise(values))


def has_stray_end(samples: Sequence[float]) -> bool:
    """Whether the first or last samples stand far out, as a count or an end mark would and no earthquake does."""
    if len(samples) < _MIN_SAMPLES_TO_JUDGE:
        return False
    sizes = [abs(sample) for sample in samples]
    end = min(3, max(1, len(sizes) // 10))
    return max(sizes[:end] + sizes[-end:]) > _STRAY_FACTOR * max(sizes[end:-end])


def only_rises(samples: Sequence[float]) -> bool:
    """Whether each figure exceeds the one before, as times do and accelerations do not."""
    return len(samples) > 2 and all(before < after for before, after in pairwise(samples))
