"""A ruled table as one box. A long one has a box for its head and one for every few rows, so that it can break."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, islice
from typing import NamedTuple
from xml.etree.ElementTree import Element

from ...typeset.boxes import MM, Box, PageNumber, Path
from ..measures import BLACK
from .columns import column_widths
from .markup import TextReader, landmarks_in
from .text import CENTRE, LEFT, RIGHT, NotKnownError, Paragraph, Style

# The kinds of table that hold figures, whose heads stand at the foot of their cells.
_OF_FIGURES = ("numbers", "cases")
_KEPT_WITH_NEXT = ("group", "run", "with-doubt")
# A long table may break after rows that come to this height.
_ROWS_HEIGHT = 14 * MM
# It leaves at least this many rows on each page, unless fewer come to that height.
MIN_ROWS_ON_PAGE = 4
_ENOUGH_HEIGHT = 50 * MM
MAX_UNBROKEN_HEIGHT = 36 * MM
# A table up to this height breaks only where it would leave a gap.
MAX_SHORT_HEIGHT = 90 * MM
# The table of verdicts opens a page of its own rather than break, if it is no taller than this.
MAX_SUMMARY_HEIGHT = 205 * MM
# In em.
_LABEL_WIDTH = 10
MAX_ROW_HEIGHT = 100 * MM


class _Cell(NamedTuple):
    text: Paragraph
    align: float
    # How far the text is moved to the right, to line up the decimal points.
    shift: float = 0
    fill: float | None = None
    # The anchor whose page number the cell shows.
    page_of: str = ""


class Rows(NamedTuple):
    """Some rows as one box, with the ids in them that links may lead to."""

    box: Box
    anchors: list[str]


class TableLayout:
    """Lays out the ruled tables of one book."""

    def __init__(self, reader: TextReader) -> None:
        self.reader = reader
        self.sheets = sheets = reader.measures.sheets
        self.text_width = reader.measures.text_width
        self.size = sheets.font_size(".ruled", reader.measures.text_size)
        self.leading = sheets.leading(".ruled", reader.measures.leading)
        self.frame_weight = sheets.length(".ruled", "border-width")
        self.head_rule_weight = sheets.length(".ruled th", "border-bottom-width")
        self.rule_weight = sheets.length(".ruled td", "border-width")
        # From the middle of a rule to the text.
        self.side_padding = sheets.length(".ruled td", "padding-left", self.size) + self.rule_weight / 2
        self.top_padding = sheets.length(".ruled td", "padding-top", self.size) + self.rule_weight / 2
        self.group_style = Style(sheets.font_size(".group", self.size), "gothic")
        self.group_fill = self._grey(".group", "background")
        self.failed_style = Style(self.size, "bold", grey=self._grey(".failed .verdict", "color"))
        self.failed_fill = self._grey(".failed .verdict", "background")

    def _grey(self, selector: str, name: str) -> float:
        return round(sum(self.sheets.colour(selector, name, BLACK)) / 3, 3)

    def boxes(self, table: Element) -> list[Rows]:
        """The whole of a short table; or the head of a long one, and then its rows a few at a time."""
        kind = table.attrib["class"].split()[-1]
        rows = list(table.iter("tr"))
        cells = [[self._cell(kind, row, column) for column in range(len(row))] for row in rows]
        if len(rows) < 2 or not cells[0]:
            raise NotKnownError
        widths = self._widths(kind, cells)
        head = self._row(cells[0], widths, at_foot=kind in _OF_FIGURES)
        body = [self._row(row, widths, at_foot=False) for row in cells[1:]]
        if kind == "paired":
            for row, box in zip(cells, [head, *body], strict=True):
                if len(row) > 1:
                    self._divide(box, sum(widths[: len(widths) // 2]))
        groups = [[head], *_gathered(body, [row.get("class") in _KEPT_WITH_NEXT for row in rows[1:]])]
        blocks = [self._stacked(group) for group in groups]
        self._frame(blocks[0], self.frame_weight, self.head_rule_weight)
        for block in blocks[1:-1]:
            self._frame(block, self.rule_weight, self.rule_weight)
        self._frame(blocks[-1], self.rule_weight, self.frame_weight)
        if sum(block.height for block in blocks) <= MAX_UNBROKEN_HEIGHT:
            return [Rows(self._stacked(blocks), _anchors(rows))]
        remaining = iter(rows)
        anchors = [_anchors(islice(remaining, len(group))) for group in groups]
        return list(map(Rows, blocks, anchors))

    def _cell(self, kind: str, row: Element, column: int) -> _Cell:
        cell = row[column]
        name = cell.get("class")
        if row.get("class") == "group":
            return _Cell(self.reader.paragraph(cell, self.group_style), LEFT, fill=self.group_fill)
        if row.get("class") == "failed" and name == "verdict":
            return _Cell(self.reader.paragraph(cell, self.failed_style), CENTRE, fill=self.failed_fill)
        if (link := cell.find("a[@class='page']")) is not None:
            return _Cell(Paragraph([[]], self.size), CENTRE, page_of=link.attrib["href"][1:])
        style = Style(self.reader.note_size if name == "note" else self.size)
        style = style._replace(is_unbroken="white-space:nowrap" in cell.get("style", ""), is_label=name != "note")
        text = self.reader.paragraph(cell, style)
        if "text-align:left" in cell.get("style", ""):
            return _Cell(text, LEFT)
        if cell.tag == "th" or kind == "numbers":
            indent = cell.get("style", "").partition("text-indent:")[2].removesuffix("em")
            return _Cell(text, CENTRE, float(indent or 0) * self.size)
        if kind in ("conditions", "paired"):
            return _Cell(text, CENTRE if name == "symbol" else LEFT)
        if column == 0:
            return _Cell(text, LEFT)
        return _Cell(text, RIGHT if kind == "cases" and column > 1 else CENTRE)

    def _widths(self, kind: str, cells: Sequence[Sequence[_Cell]]) -> list[float]:
        """Each column is as wide as its text. The first takes any further room that the whole table needs."""
        count = len(cells[0])
        full_rows = [row for row in cells if len(row) == count]
        spanning = [row for row in cells if len(row) != count]
        if any(len(row) != 1 for row in spanning):
            raise NotKnownError
        columns = list(zip(*full_rows, strict=True))
        narrowest = self.sheets.length(".numbers th", "min-width", self.size) if kind in _OF_FIGURES else 0
        least = [
            max([narrowest, *(cell.text.widest + abs(cell.shift) for cell in column if cell.shift)])
            for column in columns
        ]
        texts = [[cell.text for cell in column] for column in columns]
        padding = 2 * self.side_padding
        room = self.text_width - padding * count
        if kind == "cases":
            least[0] = self._label_width(texts, least, room)
        widths = [width + padding for width in column_widths(texts, room, least)]
        if kind == "paired":
            return _stretched(widths, self.text_width)
        wanted = max((row[0].text.widest + padding for row in spanning), default=0)
        if kind == "summary" or wanted > self.text_width:
            wanted = self.text_width
        widths[0] += max(0, wanted - sum(widths))
        return widths

    def _label_width(self, texts: Sequence[Sequence[Paragraph]], least: Sequence[float], room: float) -> float:
        """In a table of cases the heads and the symbols fold first, since every row has a label to read."""
        others = zip(texts[1:], least[1:], strict=True)
        spare = room - sum(max(floor, *(text.narrowest for text in column)) for column, floor in others)
        wanted = min(max(text.widest for text in texts[0]), _LABEL_WIDTH * self.size)
        return max(least[0], min(wanted, spare - 1))

    def _row(self, cells: Sequence[_Cell], widths: Sequence[float], *, at_foot: bool) -> Box:
        """Text stands in the middle of its cell, or else `at_foot`. A single cell spans all the columns."""
        if len(cells) <= 1:
            widths = [sum(widths)]
        texts = [
            cell.text.box(width - 2 * self.side_padding, self.leading, cell.align, cell.shift)
            for cell, width in zip(cells, widths, strict=True)
        ]
        height = max(text.height for text in texts) + 2 * self.top_padding
        if height > MAX_ROW_HEIGHT:
            raise NotKnownError
        edges = [0, *accumulate(widths)]
        row = Box(edges[-1], 0, height)
        for cell, text, left, right in zip(cells, texts, edges, edges[1:], strict=False):
            if cell.fill is not None:
                top = -self.head_rule_weight / 2
                corners = [(left, top), (right, top), (right, -height), (left, -height)]
                row.children.append((0, 0, Path(corners, fill=cell.fill, closed=True)))
            if at_foot:
                baseline = -(height - self.top_padding - text.descent)
            else:
                baseline = -((height - text.height) / 2 + text.ascent)
            if cell.page_of:
                text = PageNumber(text.width, text.ascent, text.descent, target=cell.page_of, size=self.size)
            row.children.append((left + self.side_padding, baseline, text))
        row.children += [(0, 0, Path([(x, 0), (x, -height)], self.rule_weight)) for x in edges[1:-1]]
        return row

    def _divide(self, row: Box, x: float) -> None:
        """Rule off the two halves of a row."""
        row.children.append((0, 0, Path([(x, 0), (x, -row.descent)], self.frame_weight, has_round_ends=False)))

    def _stacked(self, rows: Sequence[Box]) -> Box:
        """Rows one below another, with a rule between each two."""
        stack = Box()
        weight = self.rule_weight
        for row in rows:
            top = -stack.descent
            stack.put(row, 0, top)
            if top:
                stack.children.append((0, top, Path([(weight, 0), (row.width - weight, 0)], weight)))
        return stack

    def _frame(self, block: Box, top_weight: float, bottom_weight: float) -> None:
        left = self.frame_weight / 2
        right = block.width - self.frame_weight / 2
        foot = -block.descent
        rules = [
            Path([(left, 0), (left, foot)], self.frame_weight),
            Path([(right, 0), (right, foot)], self.frame_weight),
            Path([(left, 0), (right, 0)], top_weight),
            Path([(left, foot), (right, foot)], bottom_weight),
        ]
        block.children += [(0, 0, rule) for rule in rules]


def _stretched(widths: Sequence[float], whole: float) -> list[float]:
    """The widths of two like halves, widened to fill the whole. The first column of each takes the room."""
    middle = len(widths) // 2
    spare = whole - sum(widths)
    stretched = list(widths)
    for_left = min(max(whole / 2 - sum(widths[:middle]), 0), spare)
    stretched[0] += for_left
    stretched[middle] += spare - for_left
    return stretched


def _anchors(rows: Iterable[Element]) -> list[str]:
    holders = (holder for row in rows for cell in row for holder in (cell, *landmarks_in(cell)))
    return [holder.attrib["id"] for holder in holders if "id" in holder.attrib]


def _fewest_on_page(rows: Sequence[Box], are_titles: Sequence[bool]) -> int:
    """How many of the first rows stay together. Titles do not count as rows."""
    count = 0
    height = 0.0
    for number, (row, is_title) in enumerate(zip(rows, are_titles, strict=True), 1):
        height += row.height
        if not is_title:
            count += 1
        if count == MIN_ROWS_ON_PAGE or height >= _ENOUGH_HEIGHT:
            return number
    return len(rows)


def _gathered(rows: Sequence[Box], are_titles: Sequence[bool]) -> Iterator[list[Box]]:
    """Rows in groups between which a page may break. No title ends a group, and neither end group is small."""
    gathered: list[Box] = []
    first = _fewest_on_page(rows, are_titles)
    last = len(rows) - _fewest_on_page(rows[::-1], are_titles[::-1])
    for number, (row, is_title) in enumerate(zip(rows, are_titles, strict=True), 1):
        gathered.append(row)
        is_full = len(gathered) > 1 and sum(one.height for one in gathered) >= _ROWS_HEIGHT
        if number == len(rows) or (is_full and not is_title and first <= number <= last):
            yield gathered
            gathered = []
