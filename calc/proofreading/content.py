"""What a document shows, whatever its format: rows of text in one linear notation, and tables.

A reader writes what is set in two dimensions with brackets that the page does not show:

    a fraction    ⁅⁅a+b⁆/⁅2⁆⁆
    a power       x^⁅2⁆
    a subscript   f_⁅ck⁆
    a radical     √⁅a+b⁆

All else stands as it is printed. A space is a visible gap, and a tab a cell's wall or a gap as wide as one.
"""

from collections.abc import Hashable
from dataclasses import dataclass

OPEN = "⁅"
CLOSE = "⁆"
WALL = "\t"
# It stands for what the reader could not read: an image, an outline, an unknown glyph or a stray stroke.
UNKNOWN = "\ufffd"

# Where a character stands, in the reader's own terms. Only the code that marks that format looks inside it.
Place = Hashable


@dataclass(frozen=True)
class Text:
    """Characters, each with its place. One that the page does not show has None."""

    characters: str
    places: tuple[Place | None, ...]


@dataclass(frozen=True)
class Row:
    """One printed line, with its fractions and powers. Rows come in reading order, and are not yet joined."""

    text: Text
    where: str = ""
    """Where a person would look for it outside a PDF, such as `Sheet1!B12` or `¶ 41`."""


@dataclass(frozen=True)
class Table:
    """Cells by row, all rows equally long. A merged cell's text stands in its first cell, and the others are empty."""

    cells: tuple[tuple[Text, ...], ...]
    where: str = ""
    ruled_above: frozenset[int] = frozenset()
    """The rows that a rule sets apart from those above, as it does a total that has no label."""
    wheres: tuple[tuple[str, ...], ...] = ()
    """Where each cell is, if that is known better than where the table is."""


@dataclass(frozen=True)
class Page:
    """A page of a PDF, a sheet of a workbook, or the body of a Word file. The text of a table is in its rows too."""

    number: int | None
    """It counts from 1, and is None outside a PDF."""
    rows: tuple[Row, ...] = ()
    tables: tuple[Table, ...] = ()
    name: str = ""
    unread: str = ""
    """Why none of it could be read, as a key of the wording."""
    pictures: int = 0
    """The images, outlines and embedded objects on it, any of which may hold a calculation."""
