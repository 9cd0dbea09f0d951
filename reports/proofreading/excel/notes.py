"""What is to be put on each sheet: the colours of cells, comments, and labels in the free space beside them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ....calc.proofreading.marks import Mark, Verdict
from ..office.grid import Cell, Span
from ..office.pens import FILLS, MAX_COMMENT_LENGTH, comment_of, gravest, ink_of, label_of
from ..office.texts import width_of
from ..words import ProofWords
from .layout import SheetLayout
from .sheets import Point, Sheet, Spot

# Excel numbers the shapes of a sheet in blocks of 1,024, and ours take one block.
MAX_LABELS = 400
MAX_COMMENTS = 600
MAX_FINDINGS_ROWS = 60_000
LABEL_SIZE = 8
FINDINGS_SIZE = 10
# The findings are broken into rows of this many half-width characters, since a row does not grow to fit in xls.
FINDINGS_WIDTH = 96
_CHARACTER_WIDTH = 0.56 * LABEL_SIZE
_MARGIN = 3.0
_COMMENT_WIDTH = 220.0
_COMMENT_ROWS = 6


class Label(NamedTuple):
    """Words in a box of their own, which leaves the cells and their formulas as they are."""

    text: str
    ink: str
    fill: str
    start: Point
    end: Point


class Comment(NamedTuple):
    """A comment on a cell, with the box in which it opens."""

    row: int
    column: int
    text: str
    start: Point
    end: Point


class FindingsRow(NamedTuple):
    """A row of the sheet of findings. A row of the legend has a verdict."""

    text: str
    is_heading: bool = False
    verdict: Verdict | None = None


@dataclass
class Notes:
    """The marks of one sheet."""

    verdicts: dict[tuple[int, int], Verdict] = field(default_factory=dict)
    comments: list[Comment] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)


def marks_by_sheet(marks: Sequence[Mark]) -> dict[int, list[tuple[Mark, list[Spot]]]]:
    """The marks with their cells, the gravest first, so that those are the last to be left out."""
    found = defaultdict(list)
    for mark in sorted(marks, key=lambda mark: list(FILLS).index(mark.verdict)):
        if spots := [place for place in dict.fromkeys(mark.places) if isinstance(place, Spot)]:
            found[spots[0].sheet].append((mark, spots))
    return found


def notes_of(sheet: Sheet, placed: list[tuple[Mark, list[Spot]]], words: ProofWords) -> Notes:
    """Decide what goes where on a sheet."""
    notes = Notes()
    room = _Room(SheetLayout(sheet))
    comments = defaultdict(list)
    for mark, spots in placed:
        spot = spots[0]
        texts = [label_of(mark, words), words.beside(mark)]
        if spot.is_in_shape:
            # A text box cannot be coloured in part, so its label repeats the figure.
            texts = [f"{mark.result} {text or words[f'verdicts.{mark.verdict}']}" for text in texts]
        else:
            for cell in ((each.row, each.column) for each in spots):
                notes.verdicts[cell] = gravest([notes.verdicts.get(cell, mark.verdict), mark.verdict])
        if texts[0] and len(notes.labels) < MAX_LABELS:
            text, start, end = room.take(spot, texts)
            fill = FILLS[mark.verdict] if spot.is_in_shape else "FFFFFF"
            notes.labels.append(Label(text, ink_of(mark), fill, start, end))
        if comment := comment_of(mark, words):
            comments[spot.row, spot.column].append(comment)
    for (row, column), texts in list(comments.items())[:MAX_COMMENTS]:
        end = Point(room.layout.column_at(room.layout.x(column + 1) + _COMMENT_WIDTH), row + _COMMENT_ROWS)
        text = "\n".join(texts)[:MAX_COMMENT_LENGTH]
        notes.comments.append(Comment(row, column, text, Point(column + 1, row), end))
    return notes


class _Room:
    """The stretches of each row that text has not taken."""

    def __init__(self, layout: SheetLayout) -> None:
        self.layout = layout
        self._taken: defaultdict[int, list[Span]] = defaultdict(list)
        cells = [cell for grid in layout.grids for cell in grid.cells]
        for cell in cells:
            for row in range(cell.top, cell.bottom + 1):
                self._taken[row].append(_taken_by(cell))
        self._used_width = max((cell.right for cell in cells), default=0.0)

    def take(self, spot: Spot, texts: list[str]) -> tuple[str, Point, Point]:
        """Find the nearest room for the first of the texts that fits, within what is printed."""
        area = self.layout.merged_area(spot.row, spot.column)
        cell = Span(self.layout.x(area.left), self.layout.x(area.right + 1))
        limits = self.layout.printed_span(spot.row, spot.column) or Span(0.0, self._used_width)
        rows = [spot.row, self.layout.shown_row(area.top, -1), self.layout.shown_row(area.bottom, 1)]
        for text in texts:
            width = width_of(text) * _CHARACTER_WIDTH + _MARGIN
            fitting = [
                (abs(left + width / 2 - cell.right) + order * width, row, left)
                for order, row in enumerate(rows)
                for left in self._lefts(row, width, cell, limits)
                if order or left >= cell.left
            ]
            if fitting:
                _, row, left = min(fitting)
                return text, *self._claim(row, Span(left, left + width))
        # Where all is full, it stands to the left in its own row if it can, and else past the last text.
        end = max([cell.right, *(span.right for span in self._taken[int(self.layout.y(spot.row))])])
        left = max(self._lefts(spot.row, width, cell, limits), default=end)
        return text, *self._claim(spot.row, Span(left, left + width))

    def _lefts(self, row: int, width: float, cell: Span, limits: Span) -> Iterator[float]:
        """In each gap of a row that is wide enough, the position that is nearest to a cell."""
        start = limits.left
        for span in [*sorted(self._taken[int(self.layout.y(row))]), Span(limits.right, limits.right)]:
            end = min(span.left, limits.right)
            if end - start >= width:
                yield min(max(cell.left, start), end - width)
            start = max(start, span.right)

    def _claim(self, row: int, span: Span) -> tuple[Point, Point]:
        self._taken[int(self.layout.y(row))].append(span)
        return Point(self.layout.column_at(span.left), row), Point(self.layout.column_at(span.right), row + 1)


def _taken_by(cell: Cell) -> Span:
    """A figure keeps its whole cell, which may be coloured."""
    if cell.is_number:
        return Span(cell.left, cell.right)
    return Span(cell.start - _MARGIN, cell.end + _MARGIN)


def findings_rows(summary: list[str], words: ProofWords) -> list[FindingsRow]:
    """The rows of the sheet of findings, with the legend last."""
    rows = [FindingsRow(words.all["review.title"], is_heading=True)]
    for line in summary:
        is_heading = line in (words["findings"], words["not_read"])
        rows += [FindingsRow(text, is_heading) for text in _wrapped(line)]
    if len(rows) > MAX_FINDINGS_ROWS:
        rows[MAX_FINDINGS_ROWS:] = [FindingsRow("…")]
    rows.append(FindingsRow(""))
    for verdict in reversed(FILLS):
        line = words[f"verdicts.{verdict}"] + words["colon"] + words[f"report.meanings.{verdict}"]
        rows += [FindingsRow(text, verdict=verdict) for text in _wrapped(line)]
    return rows


def findings_name(taken: Sequence[str], words: ProofWords) -> str:
    """A name for the sheet of findings that no other sheet has."""
    names = [words["findings"], *(f"{words['findings']} ({number})" for number in range(2, len(taken) + 3))]
    lowered = {name.lower() for name in taken}
    return next(name for name in names if name.lower() not in lowered)


def _wrapped(line: str) -> Iterator[str]:
    """Break a line at a space where one is near, and else between any two characters."""
    indent = " " * min(len(line) - len(line.lstrip(" ")), FINDINGS_WIDTH // 4)
    while width_of(line[: FINDINGS_WIDTH + 1]) > FINDINGS_WIDTH:
        end = next(end for end in range(FINDINGS_WIDTH, 0, -1) if width_of(line[:end]) <= FINDINGS_WIDTH)
        space = line.rfind(" ", end * 3 // 4, end)
        end = space if space > 0 else end
        yield line[:end]
        line = indent + line[end:].lstrip()
    yield line
