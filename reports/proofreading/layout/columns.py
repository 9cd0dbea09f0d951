"""Reading two columns one after the other, where reading across them would mix two calculations."""

import re
from collections.abc import Container, Iterator
from itertools import groupby
from typing import NamedTuple

from .characters import EQUALS, OPERATORS, RELATIONS, is_finished
from .lines import Line, lines_of
from .pieces import Piece

# Where a gutter is looked for, as shares of the width of the text.
_GUTTERS = [step / 100 for step in range(30, 71)]
_MIN_GUTTER_EMS = 0.85
_MIN_SHEET_EMS = 70.0
_MIN_STATEMENTS = 4
_MAX_DOUBTFUL_SHARE = 0.08
_MIN_PROSE = 18
_ENDING = 5
# On squared paper the letter x is often typed for times.
_WANTS_A_FIGURE = re.compile(r"(?:[0-9)] ?[xX×*/+]|=) ?\(?\Z")
_STARTS_WITH_TIMES = re.compile(r"[xX] ?[0-9(]|[xX]\Z")


class _Span(NamedTuple):
    left: float
    right: float
    characters: str


class _Halves(NamedTuple):
    """The characters of a line on each side of a gutter."""

    left: str
    right: str


def by_columns(lines: list[Line], em: float, tabled: Container[Piece]) -> list[Line]:
    """The lines, with each stretch that is set in two columns read down the left one first."""
    spans = [_spans(line, em, tabled) for line in lines]
    if not any(part.characters[0] in EQUALS for parts in spans for part in parts):
        return lines
    left = min(line.left for line in lines)
    right = max(line.right for line in lines)
    if fold := _fold(spans, left, right, em):
        return _side_by_side(lines, fold)
    best: list[range] = []
    gutter = 0.0
    for share in _GUTTERS:
        x = left + share * (right - left)
        found = [run for run in _open_runs(spans, x) if _is_two_columns([_halves(spans[index], x) for index in run])]
        if sum(map(len, found)) > sum(map(len, best)):
            best = found
            gutter = x
    ordered = list(lines)
    for run in reversed(best):
        ordered[run.start : run.stop] = _side_by_side(lines[run.start : run.stop], gutter)
    return ordered


def _side_by_side(lines: list[Line], gutter: float) -> list[Line]:
    pieces = [piece for line in lines for piece in line.pieces]
    first = lines_of(piece for piece in pieces if piece.middle < gutter)
    second = lines_of(piece for piece in pieces if piece.middle >= gutter)
    return [*first, *second]


def _fold(spans: list[list[_Span]], left: float, right: float, em: float) -> float | None:
    """Where two pages meet that are printed on one sheet: nothing crosses it, and hardly a line seems to."""
    if right - left < _MIN_SHEET_EMS * em:
        return None
    for share in sorted(_GUTTERS, key=lambda share: abs(share - 0.5))[: len(_GUTTERS) // 2]:
        x = left + share * (right - left)
        if any(part.left < x < part.right for parts in spans for part in parts):
            continue
        rows = [_halves(parts, x) for parts in spans]
        statements = [sum(_stands_alone(text) for text in side if text) for side in zip(*rows, strict=True)]
        if min(statements) >= _MIN_STATEMENTS and _count_running_across(rows) <= _MAX_DOUBTFUL_SHARE * len(rows):
            return x
    return None


def _spans(line: Line, em: float, tabled: Container[Piece]) -> list[_Span]:
    """The parts of a line that a gutter could run between."""
    spans: list[_Span] = []
    was_tabled = False
    for part in line.parts(_MIN_GUTTER_EMS * em):
        is_tabled = part.pieces[0] in tabled
        if was_tabled and is_tabled:
            spans[-1] = _Span(spans[-1].left, part.right, spans[-1].characters + part.characters)
        else:
            spans.append(_Span(part.left, part.right, part.characters))
        was_tabled = is_tabled
    return spans


def _open_runs(spans: list[list[_Span]], x: float) -> Iterator[range]:
    start = 0
    for is_crossed, run in groupby(spans, key=lambda parts: any(part.left < x < part.right for part in parts)):
        count = len(list(run))
        if not is_crossed and count > 1:
            yield range(start, start + count)
        start += count


def _halves(parts: list[_Span], x: float) -> _Halves:
    left = "".join(part.characters for part in parts if part.right <= x)
    right = "".join(part.characters for part in parts if part.right > x)
    return _Halves(left, right)


def _is_two_columns(rows: list[_Halves]) -> bool:
    """Squared paper has gutters everywhere, so each side must make sense without the other."""
    lefts = [row.left for row in rows if row.left]
    rights = [row.right for row in rows if row.right]
    if not any(map(_stands_alone, lefts)) or not any(map(_stands_alone, rights)):
        return False
    if not _are_side_by_side(rows):
        return False
    if not _runs_on(lefts) and not _runs_on(rights):
        return False
    return not _count_running_across(rows)


def _count_running_across(rows: list[_Halves]) -> int:
    count = 0
    above = ""
    for index, row in enumerate(rows):
        if row.right and _may_run_across(row, above, rows[index + 1 : index + 3]):
            count += 1
        above = row.right or above
    return count


def _are_side_by_side(rows: list[_Halves]) -> bool:
    on_the_left = [index for index, row in enumerate(rows) if row.left]
    on_the_right = [index for index, row in enumerate(rows) if row.right]
    return max(on_the_left[0], on_the_right[0]) < min(on_the_left[-1], on_the_right[-1])


def _may_run_across(row: _Halves, above: str, below: list[_Halves]) -> bool:
    next_left = next((other.left for other in below if other.left), "")
    is_open = not RELATIONS.isdisjoint(row.left) and not is_finished(row.left)
    if row.left[-1:] in OPERATORS and (not next_left or _stands_alone(next_left)):
        return True
    if _WANTS_A_FIGURE.search(row.left[-_ENDING:]) and row.right[0].isdigit():
        return True
    if row.right[0] not in OPERATORS and not _STARTS_WITH_TIMES.match(row.right):
        return False
    has_parent = not EQUALS.isdisjoint(above) and not is_finished(above)
    if not row.left:
        return not above
    return not has_parent or (is_open and next_left[:1] not in OPERATORS)


def _stands_alone(text: str) -> bool:
    """Whether it starts a statement or is prose."""
    return text[0].isalpha() and (not EQUALS.isdisjoint(text) or sum(map(str.isalpha, text)) >= _MIN_PROSE)


def _runs_on(texts: list[str]) -> bool:
    return any(text[0] in EQUALS for text in texts[1:])
