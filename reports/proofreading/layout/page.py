"""Laying out one page."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ....calc.proofreading.content import Row, Table
from .aligned_tables import aligned_tables
from .asides import without_asides
from .bars import build_fractions_and_radicals
from .brackets import align_brackets
from .characters import OPERATORS
from .columns import by_columns
from .grids import grids_of, mark_walls
from .lines import Line, lines_of
from .pieces import Piece
from .plane import Plane
from .ruled_tables import RuledTable
from .shapes import Blot, Glyph, Stroke
from .strays import mark_orphans, mark_strays, read_drawn_brackets
from .writing import written


class Layout(NamedTuple):
    """The rows in reading order, the height of each, and the tables."""

    rows: tuple[Row, ...] = ()
    levels: tuple[float, ...] = ()
    tables: tuple[Table, ...] = ()


def lay_out(glyphs: Sequence[Glyph], strokes: Iterable[Stroke] = (), blots: Iterable[Blot] = ()) -> Layout:
    """What the glyphs and strokes of a page say. It raises `TooDense` rather than take long."""
    if not glyphs:
        return Layout()
    plane = Plane(glyphs, strokes, blots)
    read_drawn_brackets(plane)
    build_fractions_and_radicals(plane)
    align_brackets(plane.pieces, plane.em)
    mark_strays(plane)
    ruled = [RuledTable(grid) for grid in grids_of(plane)]
    tables = [table for each in ruled for table in each.tables()]
    tabled = {piece for each in ruled for piece in each.pieces()}
    lines = _lines(plane, [passage for each in ruled for passage in each.passages(plane)], tabled)
    mark_orphans(plane, lines)
    for line in lines:
        mark_walls(plane, line.pieces)
    tables += aligned_tables(plane, (line for line in lines if tabled.isdisjoint(line.pieces)))
    rows = tuple(Row(written(line.pieces)) for line in lines)
    return Layout(rows, tuple(line.lead.axis for line in lines), tuple(tables))


def _lines(plane: Plane, passages: list[list[list[Piece]]], tabled: set[Piece]) -> list[Line]:
    """All lines in reading order. Each passage is read cell by cell, where its top comes."""
    apart = {piece for passage in passages for cell in passage for piece in cell}
    flowing = lines_of(piece for piece in plane.pieces.all() if piece not in apart)
    waiting = [[line for cell in passage for line in lines_of(cell)] for passage in passages]
    tops = sorted(((max(line.lead.axis for line in lines), index) for index, lines in enumerate(waiting)))
    ordered = []
    for line in without_asides(by_columns(flowing, plane.em, tabled), plane.em):
        while tops and tops[-1][0] > line.lead.axis and line.pieces[0].characters not in OPERATORS:
            ordered += waiting[tops.pop()[1]]
        ordered.append(line)
    for _, index in reversed(tops):
        ordered += waiting[index]
    return ordered
