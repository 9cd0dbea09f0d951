"""Fractions that are typed on two or three lines, with an underline, dashes or a drawn line for the bar."""

import re
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from ....calc.proofreading.content import UNKNOWN, WALL, Row, Text
from .bars import TYPED_BAR
from .grid import CLOSING, OPENING, OPERATORS, RELATIONS
from .texts import Run, cut, fraction, joined, stripped, text_of_runs, unplaced, width_of

MAX_LINE_LENGTH = 400
# Word's tab stops are this many half-width characters apart, unless they are set otherwise.
_TAB_WIDTH = 8
# Widths are only estimated, so a part may seem this far from its bar, in half-width characters and as a share.
_SLACK = 6
_SLACK_SHARE = 0.6
_BEFORE = re.escape(RELATIONS + OPERATORS + OPENING + "√")
_AFTER = re.escape(RELATIONS + OPERATORS + CLOSING)
_GAP_BETWEEN_SIGNS = re.compile(f"(?<=[{_BEFORE}])\\s{{2,}}(?=[{_AFTER}])")
_PART = re.compile(f"\\S+(?:(?: |(?<=[{re.escape(OPERATORS)}])\\s+|\\s+(?=[+＋×÷]))\\S+)*")
_RELATION = re.compile(f"[{RELATIONS}]")
_PROSE = re.compile("[ぁ-ん。、：:]|[A-Za-z]{4,} [A-Za-z]{2,}")


class Part(NamedTuple):
    """A stretch of a line's characters."""

    start: int
    end: int


@dataclass
class Line:
    """A printed line. `indent` is in half-width characters."""

    text: Text
    where: str
    indent: float = 0.0
    underlined: list[Part] = field(default_factory=list)
    has_drawn_line: bool = False

    def middle(self, part: Part) -> float:
        """About how far from the margin the middle of a part stands."""
        return (self._position(part.start) + self._position(part.end)) / 2

    def _position(self, index: int) -> float:
        *tabbed, last = self.text.characters[:index].split(WALL)
        position = self.indent
        for piece in tabbed:
            position = ((position + width_of(piece)) // _TAB_WIDTH + 1) * _TAB_WIDTH
        return position + width_of(last)


def line_of(runs: list[Run], where: str) -> Line:
    """The line that runs make, with its underlined parts."""
    texts = []
    underlined = []
    length = 0
    for is_underlined, alike in groupby(_underlined_with_base(runs), key=lambda run: run.is_underlined):
        texts.append(text_of_runs(alike))
        if is_underlined:
            underlined.append(Part(length, length + len(texts[-1].characters)))
        length += len(texts[-1].characters)
    return Line(joined(texts), where, underlined=underlined)


def _underlined_with_base(runs: list[Run]) -> list[Run]:
    """A power is often left without the underline of its base, which would be drawn too high."""
    result: list[Run] = []
    for run in runs:
        if run.text.characters:
            result.append(run._replace(is_underlined=result[-1].is_underlined) if run.level and result else run)
    return result


def rows_of_lines(lines: list[Line]) -> list[Row]:
    """The rows that lines make, with those of each typed fraction joined into one."""
    rows = (Row(stripped(line.text), line.where) for line in _with_fractions(lines))
    return [row for row in rows if row.text.characters]


def _with_fractions(lines: list[Line]) -> list[Line]:
    result: list[Line] = []
    index = 0
    while index < len(lines):
        line = lines[index]
        index += 1
        below = lines[index] if index < len(lines) else None
        if below is None or max(len(each.text.characters) for each in (line, below)) > MAX_LINE_LENGTH:
            result.append(line)
        elif result and (text := _over_bars(result[-1], line, below)):
            result[-1] = Line(text, line.where)
            index += 1
        elif text := _under_underlines(line, below):
            result.append(Line(text, line.where))
            index += 1
        else:
            result.append(_without_loose_bars(line, below))
    return result


def _over_bars(above: Line, line: Line, below: Line) -> Text | None:
    if not _RELATION.search(line.text.characters) and not _has_operator(line):
        return None
    bars = [Part(*found.span()) for found in TYPED_BAR.finditer(line.text.characters)]
    if not bars and any(each.has_drawn_line for each in (above, line, below)):
        bars = [Part(*found.span()) for found in _GAP_BETWEEN_SIGNS.finditer(line.text.characters)]
    numerators = _parts_at(above, line, bars)
    denominators = _parts_at(below, line, bars)
    if not numerators or not denominators:
        return None
    return _replaced(line, bars, list(map(fraction, numerators, denominators)))


def _under_underlines(line: Line, below: Line) -> Text | None:
    bars = [part for part in line.underlined if _may_be_numerator(line, part)]
    denominators = _parts_at(below, line, bars)
    if not denominators:
        return None
    return _replaced(line, bars, list(map(fraction, (cut(line.text, *bar) for bar in bars), denominators)))


def _may_be_numerator(line: Line, part: Part) -> bool:
    characters = line.text.characters
    inside = characters[part.start : part.end]
    if not inside.strip() or _RELATION.search(inside) or _PROSE.search(inside):
        return False
    before = characters[: part.start].rstrip()[-1:]
    after = characters[part.end :].lstrip()[:1]
    return bool(re.match(f"[{_BEFORE}]", before) or re.match(f"[{_AFTER}]", after))


def _has_operator(line: Line) -> bool:
    return any(sign in line.text.characters for sign in "+＋×÷")


def _parts_at(line: Line, main: Line, bars: list[Part]) -> list[Text]:
    """The parts of a line, if it holds nothing but one for each bar of the main line."""
    characters = line.text.characters
    if not bars or len(characters) > MAX_LINE_LENGTH or _RELATION.search(characters) or _PROSE.search(characters):
        return []
    parts = [Part(*found.span()) for found in _PART.finditer(characters)]
    if len(parts) != len(bars):
        return []
    for part, bar in zip(parts, bars, strict=True):
        positions = (line.middle(part), main.middle(bar))
        if max(positions) - min(positions) > _SLACK + _SLACK_SHARE * min(positions):
            return []
    return [cut(line.text, *part) for part in parts]


def _replaced(line: Line, parts: list[Part], texts: list[Text]) -> Text:
    pieces = []
    start = 0
    for part, text in zip(parts, texts, strict=True):
        pieces += [cut(line.text, start, part.start), text]
        start = part.end
    return stripped(joined([*pieces, cut(line.text, start)]))


def _without_loose_bars(line: Line, below: Line) -> Line:
    """An underlined operand whose denominator was not found must not be read as if it had none."""
    characters = line.text.characters
    last_equals = max(characters.rfind("="), characters.rfind("＝"))
    loose = [part for part in line.underlined if part.end <= last_equals and _may_be_numerator(line, part)]
    if not loose or not below.text.characters[:1].isspace() or _RELATION.search(below.text.characters):
        return line
    texts = [fraction(cut(line.text, *part), unplaced(UNKNOWN)) for part in loose]
    return Line(_replaced(line, loose, texts), line.where)
