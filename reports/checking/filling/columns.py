"""Matches a table's column with a list of the book as a whole, so that a wrong cell is found by its neighbours."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from statistics import fmean

from .evidence import Index, Pair
from .sides import Figure, Kind, Row

_TOTAL = re.compile(r"合計|小計|総計|(?<!\S)計(?!\S)|Σ|\btotal\b|\bsum\b", re.IGNORECASE)
_LEAST_NAMES = 2.0
# A column most of whose cells agree needs this many points from its names and values together.
_LEAST_POINTS = 6.0
# One that mostly differs needs these names, to be this near on the whole, and the next list this many times further.
_LEAST_NAMES_IF_DIFFERING = 3.0
_MAX_MEAN_DISTANCE = 0.4
_CLEARLY_FURTHER = 2.0


def match_columns(columns: Sequence[Sequence[Figure]], index: Index) -> Iterator[list[Pair]]:
    """For each column that is clearly one list's, its cells paired with that list's rows. No row is paired twice."""
    lists_of = cache(_lists_of)
    taken: set[Row] = set()
    for column in columns:
        candidates = []
        for kind, names in index.named(column[0]).items():
            if names.points >= _LEAST_NAMES:
                for rows in lists_of(kind).get(len(column), ()):
                    candidates.append([Pair(figure, row, names) for figure, row in zip(column, rows, strict=True)])
        candidates = [pairs for pairs in candidates if all(pair.points_for_its_row is not None for pair in pairs)]
        if pairs := _best(candidates, taken, index):
            yield pairs
            taken.update(pair.row for pair in pairs)


def columns_of(figures: Sequence[Figure]) -> list[list[Figure]]:
    """The cells of one table that stand under one head, or beside one. Totals are left out."""
    columns = defaultdict(list)
    for figure in figures:
        stated = figure.stated
        if stated.source == "cell" and not _TOTAL.search(stated.label):
            head = figure.symbol or stated.label.partition(" ")[0]
            sheet = stated.where.rpartition("!")[0]
            columns[sheet, stated.page, stated.heading, head, stated.unit].append(figure)
    return [column for column in columns.values() if len(column) > 1]


def _lists_of(kind: Kind) -> dict[int, list[list[Row]]]:
    """By their length, the runs of a kind's rows that a table might print: all, or those along one index."""
    runs: dict[object, list[Row]] = defaultdict(list)
    for row in kind.rows:
        runs[None].append(row)
        runs[row.step.case].append(row)
        for varied in row.place:
            runs[varied, *(number for letter, number in row.place.items() if letter != varied)].append(row)
    by_length = defaultdict(list)
    for rows in dict.fromkeys(map(tuple, runs.values())):
        by_length[len(rows)].append(list(rows))
    return by_length


def _mean_distance(pairs: list[Pair]) -> float:
    return fmean(pair.distance for pair in pairs)


def _best(candidates: list[list[Pair]], taken: set[Row], index: Index) -> list[Pair]:
    if not candidates:
        return []

    def rank(pairs: list[Pair]) -> tuple[float, float, bool]:
        return _mean_distance(pairs), -pairs[0].names.points, any(pair.row in taken for pair in pairs)

    best, *others = sorted(candidates, key=rank)
    agreeing = [pair for pair in best if pair.agrees]
    names = best[0].names.points
    if 2 * len(agreeing) >= len(best) and names + sum(map(index.points_for_agreeing, agreeing)) >= _LEAST_POINTS:
        return _without_swaps(best)
    distance = _mean_distance(best)
    is_clear = all(_mean_distance(other) > _CLEARLY_FURTHER * distance for other in others)
    if is_clear and distance <= _MAX_MEAN_DISTANCE and names >= _LEAST_NAMES_IF_DIFFERING:
        return _without_swaps(best)
    return []


def _without_swaps(pairs: list[Pair]) -> list[Pair]:
    """Cells that have the values of each other's rows show only that the table is in another order."""
    differing = [pair for pair in pairs if not pair.agrees]
    if len(differing) < 2:
        return pairs
    values = sorted(differing, key=lambda pair: pair.value)
    rows = sorted((pair.row for pair in differing), key=lambda row: row.values[0])
    reordered = [Pair(pair.figure, row, pair.names) for pair, row in zip(values, rows, strict=True)]
    if 2 * sum(pair.agrees for pair in reordered) > len(reordered):
        return [pair for pair in pairs if pair.agrees]
    return pairs
