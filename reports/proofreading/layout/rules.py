"""Strokes sorted into level, upright and slanted ones, with those that continue each other made one."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from .pieces import Piece
from .shapes import Stroke

# Lengths are in points.
_SAME_LINE = 0.45
_MAX_BREAK = 0.5
_MAX_DASH = 3.2
_MAX_UPRIGHT_DASH = 7.0
_MAX_TILT = 0.03


@dataclass(slots=True, eq=False)
class Rule:
    """A level or an upright line, as a box with no thickness."""

    left: float
    bottom: float
    right: float
    top: float
    is_dashed: bool = False
    typed: list[Piece] = field(default_factory=list)
    """The dashes that it is typed with, if it is not drawn."""

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom


class Slant(NamedTuple):
    """The box of a slanted line."""

    left: float
    bottom: float
    right: float
    top: float
    is_rising: bool


class _Span(NamedTuple):
    at: float
    start: float
    end: float
    is_dashed: bool


def sorted_strokes(strokes: Iterable[Stroke]) -> tuple[list[Rule], list[Rule], list[Slant]]:
    """The level rules, the upright ones, and the rest."""
    level = []
    upright = []
    slants = []
    for x1, y1, x2, y2, is_dashed in strokes:
        left, right = sorted((x1, x2))
        bottom, top = sorted((y1, y2))
        if top - bottom <= _MAX_TILT * (right - left):
            level.append(_Span((bottom + top) / 2, left, right, is_dashed))
        elif right - left <= _MAX_TILT * (top - bottom):
            upright.append(_Span((left + right) / 2, bottom, top, is_dashed))
        else:
            slants.append(Slant(left, bottom, right, top, (x2 > x1) == (y2 > y1)))
    bars = [Rule(start, at, end, at, is_dashed) for at, start, end, is_dashed in _merged(level, _MAX_DASH)]
    walls = [Rule(at, start, at, end, is_dashed) for at, start, end, is_dashed in _merged(upright, _MAX_UPRIGHT_DASH)]
    return bars, walls, slants


def _merged(spans: list[_Span], dash: float) -> Iterator[_Span]:
    line: list[_Span] = []
    for span in sorted(spans):
        if line and span.at - line[0].at > _SAME_LINE:
            yield from _end_to_end(line, dash)
            line = []
        line.append(span)
    if line:
        yield from _end_to_end(line, dash)


def _end_to_end(line: list[_Span], dash: float) -> Iterator[_Span]:
    line.sort(key=lambda span: span.start)
    at, start, end, is_dashed = line[0]
    for span in line[1:]:
        is_dash = span.end - span.start <= dash
        gap = span.start - end
        if gap > (_MAX_DASH if is_dash else _MAX_BREAK):
            yield _Span(at, start, end, is_dashed)
            at, start, end, is_dashed = span
        elif gap > _MAX_BREAK:
            is_dashed = True
        end = max(end, span.end)
    yield _Span(at, start, end, is_dashed)
