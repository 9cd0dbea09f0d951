"""Tables that have no walls, whose columns show only in how their entries line up."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from ....calc.proofreading.content import Table, Text
from .characters import is_figure
from .lines import Line
from .pieces import joined
from .plane import Plane
from .ruled_tables import EMPTY
from .writing import written

MAX_COLUMNS = 64
_MAX_HEADINGS = 3
# Lengths are in ems.
_COLUMN_GAP = 0.8
_MAX_LEADING = 3.2


class _Entry(NamedTuple):
    left: float
    right: float
    text: Text
    is_figure: bool


class _Row(NamedTuple):
    axis: float
    entries: list[_Entry]

    @property
    def has_figures(self) -> bool:
        return any(entry.is_figure for entry in self.entries)


def aligned_tables(plane: Plane, lines: Iterable[Line]) -> Iterator[Table]:
    """The runs of lines whose figures stand under each other."""
    for run in _runs(lines):
        counted = [index for index, row in enumerate(run) if row.has_figures]
        if len(counted) < 2:
            continue
        body = run[counted[0] : counted[-1] + 1]
        columns = _columns([row for row in body if row.has_figures])
        if 1 < len(columns) <= MAX_COLUMNS:
            rows = [*run[: counted[0]][-_MAX_HEADINGS:], *body]
            cells = tuple(_cells(row, columns) for row in rows)
            yield Table(cells, ruled_above=_ruled(plane, rows))


def _runs(lines: Iterable[Line]) -> Iterator[list[_Row]]:
    run: list[_Row] = []
    above = 0.0
    for line in lines:
        row = _Row(line.lead.axis, _entries(line))
        is_near = bool(run) and 0 < above - row.axis < _MAX_LEADING * line.lead.size
        above = row.axis
        if is_near and _is_typed_rule(row):
            continue
        is_tabular = len(row.entries) > 1 or (is_near and row.has_figures)
        if not is_near or not is_tabular:
            yield run
            run = []
        if is_tabular:
            run.append(row)
    yield run


def _is_typed_rule(row: _Row) -> bool:
    characters = "".join(entry.text.characters for entry in row.entries)
    return len(characters) > 3 and set(characters) <= set("-=─━―—_+| ")


def _entries(line: Line) -> list[_Entry]:
    entries = []
    for part in line.parts(_COLUMN_GAP * line.lead.size):
        text = written(part.pieces)
        entries.append(_Entry(part.left, part.right, text, is_figure(text.characters)))
    return entries


def _columns(rows: list[_Row]) -> list[tuple[float, float]]:
    """The stretches that entries cover. The figures fix their own columns, which a long label cannot join."""
    entries = [entry for row in rows for entry in row.entries]
    of_figures = _stretches(entry for entry in entries if entry.is_figure)
    if len(of_figures) > MAX_COLUMNS:
        return of_figures
    others = [
        entry for entry in entries if not any(entry.left < end and entry.right > start for start, end in of_figures)
    ]
    return sorted([*of_figures, *_stretches(others)])


def _stretches(entries: Iterable[_Entry]) -> list[tuple[float, float]]:
    stretches: list[tuple[float, float]] = []
    for left, right in sorted((entry.left, entry.right) for entry in entries):
        if stretches and left < stretches[-1][1]:
            stretches[-1] = (stretches[-1][0], max(stretches[-1][1], right))
        else:
            stretches.append((left, right))
    return stretches


def _cells(row: _Row, columns: list[tuple[float, float]]) -> tuple[Text, ...]:
    borders = [(before[1] + after[0]) / 2 for before, after in pairwise(columns)]
    cells = [EMPTY] * len(columns)
    for entry in row.entries:
        column = bisect_right(borders, (entry.left + entry.right) / 2)
        cells[column] = joined(cells[column], " ", entry.text) if cells[column].characters else entry.text
    return tuple(cells)


def _ruled(plane: Plane, rows: list[_Row]) -> frozenset[int]:
    """The rows with a rule over their figures, unless most have one."""
    ruled = set()
    for index, (upper, lower) in enumerate(pairwise(rows), 1):
        figures = [entry for entry in lower.entries if entry.is_figure]
        if not figures:
            continue
        last = figures[-1]
        bars = plane.bars.within(last.left, lower.axis, last.right, upper.axis + 0.1 * plane.em)
        if any(bar.width > 0.8 * (last.right - last.left) for bar in bars):
            ruled.add(index)
    return frozenset(ruled) if len(ruled) <= max(2, len(rows) // 2) else frozenset()
