"""Reads one component of an accelerogram. The format is told by content, never by the file's name."""

import codecs
import re
from collections.abc import Iterator
from itertools import pairwise
from math import fsum
from typing import Literal, NamedTuple, NoReturn

from ..errors import InputError, Place, Problem, quoted
from ..units import STANDARD_GRAVITY

Format = Literal["nied", "jma", "peer", "plain"]

MOST_SAMPLES = 200_000
COMPONENTS = ("NS", "EW", "UD")
UNITS = {"gal": 0.01, "g": STANDARD_GRAVITY, "m/s^2": 1.0}

_UNEVENNESS = 0.01
_LARGEST_NUMBER = 1e12
_SHORTEST_STEP, _LONGEST_STEP = 1e-6, 10
_UNSIGNED = r"(?:[0-9]{1,40}(?:\.[0-9]{0,40})?|\.[0-9]{1,40})(?:[eE][+-]?[0-9]{1,3})?"
_NUMBER = re.compile(f"[+-]?{_UNSIGNED}")
_COUNT = re.compile("[+-]?[0-9]{1,12}")
_WITH_EXPONENT = re.compile(r"[eE][+-][0-9]{2,3}$")
_LONGEST_HEADER = 200
_FETCH_AGAIN = "The file is cut or altered; fetch it again."


class Accelerogram(NamedTuple):
    """Samples in m/s², and the peak that the header states, if it states one."""

    samples: list[float]
    time_step: float
    stated_peak: float | None = None


class Layout(NamedTuple):
    """What a plain text file does not say about itself. Without a time step, its first column is time."""

    unit: str = "gal"
    time_step: float | None = None
    column: int = 2
    skip_lines: int = 0


class MotionFile:
    def __init__(self, path: str, content: bytes) -> None:
        self._path = path
        text = _decoded(content).replace("\r\n", "\n").replace("\r", "\n")
        self._ends_in_mid_line = not text[-1:].isspace()
        # Old loggers close a file with Ctrl-Z.
        self._lines = text.rstrip().removesuffix("\x1a").rstrip().split("\n")

    @property
    def format(self) -> Format:
        if self._lines[0].startswith("Origin Time"):
            return "nied"
        if self._lines[0].startswith("SITE CODE"):
            return "jma"
        return "peer" if len(self._lines) > 3 and "NPTS" in self._lines[3] else "plain"

    def read(self, component: str, layout: Layout) -> Accelerogram:
        """`component` is for a JMA file, and `layout` for plain text."""
        match self.format:
            case "nied":
                found = self._nied()
            case "jma":
                found = self._jma(component)
            case "peer":
                found = self._peer()
            case "plain":
                found = self._plain(layout)
        if not any(found.samples):
            self._refuse(0, "every acceleration is zero", "Check the file, and which column or component is read.")
        return found

    def _nied(self) -> Accelerogram:
        time_step = self._time_step_from_rate(11)
        (seconds,) = self._header(12, r"\(s\)\s*(#)", "Duration Time(s)  60")
        gals, counts = self._header(14, r"\s(#)\s*\(gal\)\s*/\s*(#)", "Scale Factor  3920(gal)/6182761")
        (peak,) = self._header(15, r"\(gal\)\s*(#)", "Max. Acc. (gal)  20.557")
        if not gals or counts < 1:
            self._refuse(14, "the scale factor is not usable", _FETCH_AGAIN)
        words = self._limited((number, word) for number, line in self._after(17) for word in line.split())
        values = [self._number(number, word, _COUNT) for number, word in words]
        if len(values) < (expected := round(seconds / time_step)):
            cause = f"the record ends after {len(values)} samples, but line 12 promises {expected}"
            self._refuse(len(self._lines), cause, _FETCH_AGAIN)
        mean, scale = fsum(values) / len(values), gals / counts * UNITS["gal"]
        samples, peak = [(value - mean) * scale for value in values], peak * UNITS["gal"]
        # The counts carry a large offset, so one that has lost digits stands far out.
        if self._ends_in_mid_line and abs(samples[-1]) > 1.1 * max(peak, *map(abs, samples[:-1])):
            self._refuse_cut_at(*words[-1])
        return Accelerogram(samples, time_step, peak)

    def _jma(self, component: str) -> Accelerogram:
        time_step, samples = self._time_step_from_rate(4), []
        for number, line in self._limited(self._after(7)):
            cells = _cells(line)
            if len(cells) != len(COMPONENTS):
                self._refuse(number, f"{quoted(line)} is not the three values NS,EW,UD", _FETCH_AGAIN)
            values = [self._number(number, cell) for cell in cells]
            samples.append(values[COMPONENTS.index(component)] * UNITS["gal"])
        return Accelerogram(samples, time_step)

    def _peer(self) -> Accelerogram:
        if kind := re.match(r"\s*(VELOCITY|DISPLACEMENT)", self._lines[2].upper()):
            self._refuse(3, f"this is a record of {kind[1].lower()}", "Give the acceleration file, which ends in .AT2.")
        pattern = r"NPTS\s*=\s*(#)[\s,]*DT\s*=\s*(#)" if "=" in self._lines[3] else r"^\s*(#)[\s,]+(#)[\s,]+NPTS"
        expected, time_step = self._header(4, pattern, "NPTS= 2676, DT= .0200 SEC")
        # In fixed columns, a minus sign may touch the number before it.
        lines = ((number, re.sub("(?<=[0-9])-", " -", line)) for number, line in self._after(4))
        words = self._limited((number, word) for number, line in lines for word in line.split())
        samples = [self._number(number, word) * UNITS["g"] for number, word in words]
        if len(samples) != expected:
            cause = f"the record has {len(samples)} samples, but NPTS on line 4 is {expected:g}"
            self._refuse(words[min(int(expected), len(words) - 1)][0], cause, _FETCH_AGAIN)
        self._refuse_cut_number(words)
        return Accelerogram(samples, self._usable_step(4, time_step))

    def _plain(self, layout: Layout) -> Accelerogram:
        lines = self._limited(item for item in self._after(layout.skip_lines) if item[1].strip()[:1] not in ("", "#"))
        mend = "Pass over a header with `skip_lines`, and give `time_step` if the file has no time column."
        words, times, samples = [], [], []
        for number, line in lines:
            cells = _cells(line)
            if len(cells) < layout.column:
                self._refuse(number, f"{quoted(line)} has no column {layout.column}", mend)
            if layout.time_step is None:
                times.append(self._number(number, cells[0], mend=mend))
            words.append((number, cells[layout.column - 1]))
            samples.append(self._number(*words[-1], mend=mend) * UNITS[layout.unit])
        if len(_cells(lines[-1][1])) < len(_cells(lines[-2][1])):
            self._refuse(lines[-1][0], "the last line has fewer columns than the one before", _FETCH_AGAIN)
        self._refuse_cut_number(words)
        return Accelerogram(samples, layout.time_step or self._even_step(times, [number for number, _ in lines]))

    def _even_step(self, times: list[float], numbers: list[int]) -> float:
        mean = (times[-1] - times[0]) / (len(times) - 1)
        steps = [after - before for before, after in pairwise(times)]
        # One gap shifts the mean, and so may put every step out; the line to name is that of the worst.
        worst = max(range(len(steps)), key=lambda n: abs(steps[n] - mean))
        if mean <= 0 or abs(steps[worst] - mean) > _UNEVENNESS * mean * (1 + 1e-9):
            cause = f"the times do not rise evenly: this step is {steps[worst]:.6g} s, and the mean is {mean:.6g} s"
            self._refuse(numbers[worst + 1], cause, "Resample the record, or give `time_step` if column 1 is not time.")
        return self._usable_step(numbers[1], mean)

    def _refuse_cut_number(self, words: list[tuple[int, str]]) -> None:
        """`0.49E-04` cut to `0.49E-0` is still a number, and would become the peak of the record."""
        *others, (number, last) = words
        is_odd = self._ends_in_mid_line and not _WITH_EXPONENT.search(last) and float(last)
        if is_odd and all(_WITH_EXPONENT.search(word) for _, word in others):
            self._refuse_cut_at(number, last)

    def _refuse_cut_at(self, number: int, word: str) -> NoReturn:
        self._refuse(number, f"the file ends in the middle of a number, at {quoted(word)}", _FETCH_AGAIN)

    def _after(self, count: int) -> Iterator[tuple[int, str]]:
        return enumerate(self._lines[count:], count + 1)

    def _limited(self, samples: Iterator[tuple[int, str]]) -> list[tuple[int, str]]:
        """The text of each sample with its line, if they are neither too few nor too many."""
        kept = [sample for sample, _ in zip(samples, range(MOST_SAMPLES + 1), strict=False)]
        if len(kept) > MOST_SAMPLES:
            cause = f"the record has more than {MOST_SAMPLES:,} samples"
            self._refuse(kept[-1][0], cause, "Keep the part with the strong motion, or resample it.")
        if len(kept) < 2:
            self._refuse(len(self._lines), "the file ends before its second sample", "Check that it holds a record.")
        return kept

    def _header(self, number: int, pattern: str, example: str) -> list[float]:
        """The numbers of a header line, each standing where `pattern` has a `#`."""
        if number > len(self._lines):
            self._refuse(len(self._lines), "the file ends within its header", _FETCH_AGAIN)
        line = self._lines[number - 1][:_LONGEST_HEADER]
        if not (found := re.search(pattern.replace("#", _UNSIGNED), line)):
            self._refuse(number, f"the header line {quoted(line)} cannot be read", f"It should be like `{example}`.")
        return [self._number(number, word) for word in found.groups()]

    def _time_step_from_rate(self, number: int) -> float:
        (rate,) = self._header(number, r"[\s=](#)\s*Hz", "… 100Hz")
        return self._usable_step(number, 1 / rate if rate else 0)

    def _usable_step(self, number: int, time_step: float) -> float:
        if not _SHORTEST_STEP <= time_step <= _LONGEST_STEP:
            mend = f"It must be from {_SHORTEST_STEP:g} s to {_LONGEST_STEP} s."
            self._refuse(number, f"a time step of {time_step:g} s cannot be that of an earthquake record", mend)
        return time_step

    def _number(self, number: int, word: str, form: re.Pattern[str] = _NUMBER, mend: str = _FETCH_AGAIN) -> float:
        if not form.fullmatch(word):
            self._refuse(number, f"{quoted(word)} is not a {'whole ' * (form is _COUNT)}number", mend)
        if abs(value := float(word)) > _LARGEST_NUMBER:
            self._refuse(number, f"{quoted(word)} is too large to belong to a record", mend)
        return value

    def _refuse(self, number: int, cause: str, mend: str) -> NoReturn:
        raise InputError(Problem(Place(self._path, number), cause, mend))


def _decoded(content: bytes) -> str:
    """Only headers hold more than ASCII, and none of that is needed, so a doubtful character does no harm."""
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", "replace")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp932", "replace")


def _cells(line: str) -> list[str]:
    """An empty cell between commas keeps its place, so that the columns after it do not shift."""
    return [cell for part in line.strip().rstrip(",").split(",") for cell in part.split() or [""]]
