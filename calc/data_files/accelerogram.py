"""Reads one component of an accelerogram. The format is told by content, never by the file's name."""

import codecs
import re
from collections.abc import Iterator
from itertools import islice, pairwise
from math import ceil, fsum
from typing import Literal, NamedTuple, NoReturn

from ..errors import InputError, Place, Problem, quoted
from ..formulas.units import STANDARD_GRAVITY
from .motion_signs import (
    counts_rather_than_times,
    has_other_time_step,
    has_stray_end,
    is_headed_vertical,
    is_vertical_channel,
    may_follow_a_time,
    may_run_across,
    only_rises,
)

Format = Literal["nied", "nied_csv", "jma", "peer", "plain"]

MAX_SAMPLES = 200_000
COMPONENTS = ("NS", "EW", "UD")
# KiK-net has a sensor down its borehole, numbered 1, and one at the surface, numbered 2.
KIK_NET_COMPONENTS = ("NS1", "EW1", "UD1", "NS2", "EW2", "UD2")
UNITS = {"gal": 0.01, "g": STANDARD_GRAVITY, "m/s^2": 1.0}

_UNEVENNESS = 0.01
_LARGEST_NUMBER = 1e12
_SHORTEST_STEP, _LONGEST_STEP = 1e-6, 10
_UNSIGNED = r"(?:[0-9]{1,40}(?:\.[0-9]{0,40})?|\.[0-9]{1,40})(?:[eE][+-]?[0-9]{1,3})?"
_NUMBER = re.compile(f"[+-]?{_UNSIGNED}")
_COUNT = re.compile("[+-]?[0-9]{1,12}")
_WITH_EXPONENT = re.compile(r"[eE][+-][0-9]{2,3}$")
_LONGEST_HEADER = 200
_LINES_OF_HEADER = 100
# In fixed columns, a minus sign may touch the number before it.
_TOUCHING_MINUS = re.compile("(?<=[0-9])-")
_STARTS_AS_DATA = re.compile(r"""\s*["']?(?:[-+]?\.?\d|[-+]?(?:nan|inf)\b|[,#])""", re.IGNORECASE)
_SPREADSHEET_ERROR = re.compile(r"#(?:N/A\b|DIV/0!|(?:VALUE|REF|NUM|NULL)!|NAME\?)")
# NIED's CSV states its offsets to a tenth of a gal.
_OFFSET_DIGIT = 0.1
_PLAIN_MEND = "Pass over a header with `skip_lines`, and give `time_step` if the file has no time column."
_ACROSS_MEND = "If each line holds several samples in turn, give `samples_per_line` and `time_step`."
_FETCH_AGAIN = "The file is cut or altered; fetch it again."


class Accelerogram(NamedTuple):
    """Samples in m/s², and the peak that the header states, if it states one."""

    samples: list[float]
    time_step: float
    stated_peak: float | None = None
    is_vertical: bool = False
    # The keys of reasons to think that the file has been misread.
    doubts: tuple[str, ...] = ()
    has_trailer: bool = False


class Layout(NamedTuple):
    """What a plain text file does not say about itself. Without a time step, its first column is time."""

    unit: str = "gal"
    time_step: float | None = None
    column: int | None = None
    skip_lines: int = 0
    samples_per_line: int | None = None
    sample_count: int | None = None

    @property
    def first_column(self) -> int:
        return self.column or (2 if self.time_step is None else 1)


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
        if re.match(r'"?#\s*K(-|iK-)NET CSV', self._lines[0], re.IGNORECASE):
            return "nied_csv"
        if self._lines[0].startswith("SITE CODE"):
            return "jma"
        return "peer" if len(self._lines) > 3 and "NPTS" in self._lines[3] else "plain"

    @property
    def components(self) -> tuple[str, ...]:
        """Those between which a book must choose."""
        if self.format == "nied_csv" and len(_cells(self._lines[self._csv_line("Time") - 1])) > 2 + len(COMPONENTS):
            return KIK_NET_COMPONENTS
        return COMPONENTS if self.format in ("nied_csv", "jma") else ()

    def read(self, component: str, layout: Layout) -> Accelerogram:
        """`component` is for a file that has several, and `layout` for plain text."""
        match self.format:
            case "nied":
                found = self._nied()
            case "nied_csv" if component:
                found = self._nied_csv(component)
            case "nied_csv":
                found = self._plain(layout)._replace(doubts=("read_as_plain",))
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
        # K-NET writes the direction in letters, and KiK-net as the number of its channel.
        direction = self._lines[12].removeprefix("Dir.").strip()
        return Accelerogram(samples, time_step, peak, is_vertical=direction in ("U-D", "UD", "3", "6"))

    def _nied_csv(self, component: str) -> Accelerogram:
        rate_line = self._csv_line("SamplingFrequency") + 1
        (rate,) = self._header(rate_line, r"^\W*?(#)", "#100")
        time_step = self._usable_step(rate_line, 1 / rate if rate else 0)
        duration_line = self._csv_line("DurationTime") + 1
        (seconds,) = self._header(duration_line, r"^\W*?(#)", "#60")
        offset_line = self._csv_line("Offset") + 2
        heading_line = self._csv_line("Time")
        components = self.components
        if offset_line >= heading_line or component not in components:
            self._refuse(heading_line, "the header is not that of NIED's CSV", _FETCH_AGAIN)

        def value(number: int, line: str, leading: int) -> float:
            cells = [cell.strip(' "#') for cell in line.strip().rstrip(",").split(",")][leading:]
            if len(cells) != len(components):
                self._refuse(number, f"{quoted(line)} does not have {len(components)} components", _FETCH_AGAIN)
            return self._number(number, cells[components.index(component)])

        offset = value(offset_line, self._lines[offset_line - 1], 0)
        values = [value(number, line, 2) for number, line in self._limited(self._after(heading_line))]
        if len(values) < (expected := round(seconds / time_step)):
            cause = f"the record ends after {len(values)} samples, but line {duration_line} promises {expected}"
            self._refuse(len(self._lines), cause, _FETCH_AGAIN)
        # The rounding of the stated offset would make the velocity drift, so a mean that agrees with it is used.
        mean = fsum(values) / len(values)
        if abs(mean - offset) <= _OFFSET_DIGIT:
            offset = mean
        samples = [(value - offset) * UNITS["gal"] for value in values]
        return Accelerogram(samples, time_step, is_vertical=component.startswith("UD"))

    def _csv_line(self, name: str) -> int:
        starts = [line.lstrip('"# ').startswith(name) for line in self._lines[:_LINES_OF_HEADER]]
        if not any(starts):
            self._refuse(1, f"the header has no line `#{name}`", _FETCH_AGAIN)
        return starts.index(True) + 1

    def _jma(self, component: str) -> Accelerogram:
        time_step, samples = self._time_step_from_rate(4), []
        for number, line in self._limited(self._after(7)):
            cells = _cells(line)
            if len(cells) != len(COMPONENTS):
                self._refuse(number, f"{quoted(line)} is not the three values NS,EW,UD", _FETCH_AGAIN)
            values = [self._number(number, cell) for cell in cells]
            samples.append(values[COMPONENTS.index(component)] * UNITS["gal"])
        return Accelerogram(samples, time_step, is_vertical=component == "UD")

    def _peer(self) -> Accelerogram:
        if kind := re.match(r"\s*(VELOCITY|DISPLACEMENT)", self._lines[2].upper()):
            self._refuse(3, f"this is a record of {kind[1].lower()}", "Give the acceleration file, which ends in .AT2.")
        pattern = r"NPTS\s*=\s*(#)[\s,]*DT\s*=\s*(#)" if "=" in self._lines[3] else r"^\s*(#)[\s,]+(#)[\s,]+NPTS"
        expected, time_step = self._header(4, pattern, "NPTS= 2676, DT= .0200 SEC")
        lines = ((number, _TOUCHING_MINUS.sub(" -", line)) for number, line in self._after(4))
        words = self._limited((number, word) for number, line in lines for word in line.split())
        samples = [self._number(number, word) * UNITS["g"] for number, word in words]
        if len(samples) != expected:
            cause = f"the record has {len(samples)} samples, but NPTS on line 4 is {expected:g}"
            self._refuse(words[min(int(expected), len(words) - 1)][0], cause, _FETCH_AGAIN)
        self._refuse_cut_number(words)
        channel = self._lines[1][:_LONGEST_HEADER].rpartition(",")[2] if "," in self._lines[1] else ""
        return Accelerogram(samples, self._usable_step(4, time_step), is_vertical=is_vertical_channel(channel))

    def _plain(self, layout: Layout) -> Accelerogram:
        lines, has_trailer = self._data_lines(layout)
        if layout.samples_per_line:
            words = self._words_across(lines, layout.first_column, layout.samples_per_line)
        else:
            words = self._words_down(lines, layout.first_column)
        words = self._limited(iter(words[: layout.sample_count]))
        if len(words) < (layout.sample_count or 0):
            cause = f"the record ends after {len(words)} samples, but `sample_count` is {layout.sample_count}"
            self._refuse(lines[-1][0], cause, "Check the count, and that the file is whole.")
        samples = [self._number(number, word, mend=_PLAIN_MEND) * UNITS[layout.unit] for number, word in words]
        self._refuse_cut_number(words)
        return Accelerogram(
            samples,
            layout.time_step or self._even_step(lines),
            is_vertical=self._is_headed_vertical(lines[0], layout),
            doubts=_plain_doubts([line for _, line in lines], samples, layout),
            has_trailer=has_trailer,
        )

    def _data_lines(self, layout: Layout) -> tuple[list[tuple[int, str]], bool]:
        """The lines that hold samples, and whether a trailer of words follows them."""
        filled = (item for item in self._after(layout.skip_lines) if not _is_blank_or_note(item[1]))
        most = MAX_SAMPLES + _LINES_OF_HEADER
        if layout.sample_count:
            most = min(most, ceil(layout.sample_count / (layout.samples_per_line or 1)))
        lines = list(islice(filled, most))
        if not lines:
            self._limited(iter(lines))
        worded = [position for position, (_, line) in enumerate(lines) if not _STARTS_AS_DATA.match(line)]
        # Where most lines start with a word, that is a column of labels.
        if not worded or (worded[0] == 0 and 2 * len(worded) > len(lines)):
            return lines, False
        if len(worded) < len(lines) - worded[0]:
            number, line = lines[worded[0]]
            mend = (
                "If the record ends above this line, give its length as `sample_count`." if worded[0] else _PLAIN_MEND
            )
            self._refuse(number, f"{quoted(_cells(line)[0])} is not a number", mend)
        return lines[: worded[0]], True

    def _words_down(self, lines: list[tuple[int, str]], column: int) -> list[tuple[int, str]]:
        words = []
        for number, line in lines:
            cells = _cells(line)
            if len(cells) < column:
                self._refuse(number, f"{quoted(line)} has no column {column}", _PLAIN_MEND)
            words.append((number, cells[column - 1]))
        if len(lines) > 1 and len(_cells(lines[-1][1])) < len(_cells(lines[-2][1])):
            mend = f"{_ACROSS_MEND} If this line is no sample, give `sample_count`."
            self._refuse(lines[-1][0], "the last line has fewer columns than the one before", mend)
        return words

    def _words_across(self, lines: list[tuple[int, str]], column: int, per_line: int) -> list[tuple[int, str]]:
        words: list[tuple[int, str]] = []
        for number, line in lines:
            cells = _cells(_TOUCHING_MINUS.sub(" -", line))[column - 1 :]
            is_last = number == lines[-1][0]
            if len(cells) > per_line or (len(cells) < per_line and not is_last):
                mend = "Check it, and `skip_lines`. If each line starts with a time or a number, give `column: 2`."
                self._refuse(number, f"the line has {len(cells)} samples, but `samples_per_line` is {per_line}", mend)
            words += [(number, cell) for cell in cells]
        return words

    def _is_headed_vertical(self, first: tuple[int, str], layout: Layout) -> bool:
        number, line = first
        above = self._lines[max(0, number - 1 - _LINES_OF_HEADER) : number - 1]
        header = [text.lstrip("# ")[:_LONGEST_HEADER] for text in above if text.strip()]
        width = len(_cells(line))
        headings: list[str] = []
        if header and width > 1 and not layout.samples_per_line:
            # A heading may hold spaces, as in `UD (gal)`.
            headings = re.split(r"[,\t]", header[-1]) if re.search(r"[,\t]", header[-1]) else header[-1].split()
        return is_headed_vertical(header, headings if len(headings) == width else [], layout.first_column)

    def _even_step(self, lines: list[tuple[int, str]]) -> float:
        numbers = [number for number, _ in lines]
        times = [self._number(number, _cells(line)[0], mend=_PLAIN_MEND) for number, line in lines]
        mean = (times[-1] - times[0]) / (len(times) - 1)
        steps = [after - before for before, after in pairwise(times)]
        # One gap shifts the mean, and so may put every step out; the line to name is that of the worst.
        worst = max(range(len(steps)), key=lambda n: abs(steps[n] - mean))
        if mean <= 0 or abs(steps[worst] - mean) > _UNEVENNESS * mean * (1 + 1e-9):
            cause = f"the times do not rise evenly: this step is {steps[worst]:.6g} s, and the mean is {mean:.6g} s"
            mend = f"Resample the record, or give `time_step` if column 1 is not time. {_ACROSS_MEND}"
            self._refuse(numbers[worst + 1], cause, mend)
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
        kept = [sample for sample, _ in zip(samples, range(MAX_SAMPLES + 1), strict=False)]
        if len(kept) > MAX_SAMPLES:
            cause = f"the record has more than {MAX_SAMPLES:,} samples"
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


def _plain_doubts(lines: list[str], samples: list[float], layout: Layout) -> tuple[str, ...]:
    """Only the likeliest, since one misreading brings on the signs of others."""
    rows = [[float(cell) if _NUMBER.fullmatch(cell) else None for cell in _cells(line)] for line in lines]
    first_column = [row[0] for row in rows if row[0] is not None]
    is_by_default = layout.column is None and layout.samples_per_line is None
    if only_rises(samples):
        return ("only_rises",)
    if is_by_default and _may_hold_more(lines, rows, layout):
        return ("several_columns",)
    if layout.time_step is None and counts_rather_than_times(first_column):
        return ("whole_times",)
    if layout.time_step and layout.first_column > 1:
        step_of_line = layout.time_step * (layout.samples_per_line or 1)
        if has_other_time_step(first_column, step_of_line):
            return ("other_time_step",)
    if layout.sample_count is None and has_stray_end(samples):
        return ("stray_end",)
    return ()


def _may_hold_more(lines: list[str], rows: list[list[float | None]], layout: Layout) -> bool:
    """Whether the columns that are not read may be part of the record: further samples, or decimals after a comma."""
    figures = [[value for value in row if value is not None] for row in rows]
    if layout.time_step is None:
        return may_follow_a_time(figures)
    return all(re.fullmatch(r"-?\d+,\d+", line.strip()) for line in lines) or may_run_across(figures)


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
    cells = [cell for part in line.strip().rstrip(",").split(",") for cell in part.split() or [""]]
    return [cell[1:-1] if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell for cell in cells]


def _is_blank_or_note(line: str) -> bool:
    """A spreadsheet saves an empty row as commas, and its errors, such as #N/A, only look like notes."""
    text = line.strip()
    return not text.strip(",") or (text.startswith("#") and not _SPREADSHEET_ERROR.match(text))
