"""The cells of a table, read as figures, words or nothing."""

import re
from dataclasses import dataclass, replace

from .content import Place, Table, Text
from .numerals import Figure
from .parsing import parsed
from .phrases import without_remarks
from .spelling import respelt
from .tokens import tokens_of

MAX_CELL_LENGTH = 400
_NOTHING = re.compile(r"[-ー─━/\s]*")


@dataclass(frozen=True)
class Cell:
    text: str = ""
    figure: Figure | None = None
    """The figure that it holds, or that the line in it comes to."""
    places: tuple[Place | None, ...] = ()
    where: str = ""

    @property
    def is_blank(self) -> bool:
        return _NOTHING.fullmatch(self.text) is not None

    @property
    def is_words(self) -> bool:
        return self.figure is None and not self.is_blank

    @property
    def printed(self) -> str:
        return self.text[self.figure.start : self.figure.end] if self.figure is not None else self.text

    @property
    def own_places(self) -> tuple[Place, ...]:
        """Those of its figure, or of all its text if it has none."""
        places = self.places[self.figure.start : self.figure.end] if self.figure is not None else self.places
        return tuple(dict.fromkeys(place for place in places if place is not None))


_EMPTY = Cell()


def cells_of(table: Table) -> list[list[Cell]]:
    rows = [[_cell(text) for text in row] for row in table.cells]
    for row, wheres in zip(rows, table.wheres, strict=False):
        for index, (cell, where) in enumerate(zip(row, wheres, strict=False)):
            if cell.text:
                row[index] = replace(cell, where=where)
    return rows


def _cell(printed: Text) -> Cell:
    if not printed.characters:
        return _EMPTY
    text = respelt(printed)
    if len(text.characters) > MAX_CELL_LENGTH or not re.search("[0-9]", text.characters):
        return Cell(text.characters[:MAX_CELL_LENGTH], None, text.places[:MAX_CELL_LENGTH])
    tokens = without_remarks(tokens_of(text.characters), text.characters)[0]
    equals = [index for index, token in enumerate(tokens) if token.text == "="]
    tokens = tokens[equals[-1] + 1 :] if equals else tokens
    # A star refers to a note.
    while len(tokens) > 1 and (tokens[-1].kind == "remark" or text.characters[tokens[-1].start] in "*※"):
        tokens.pop()
    tree = parsed(tokens)
    return Cell(text.characters, tree if isinstance(tree, Figure) else None, text.places)
