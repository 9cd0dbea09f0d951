"""A ruled table as one box. A long one has a box for its head and one for every few rows, so that it can break."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, islice
from typing import NamedTuple
from xml.etree.ElementTree import Element

from ...typeset.boxes import MM, Box, PageNumber, Path
from ..medium import TEXT_WIDTH
from .columns import column_widths
from .text import NOTE_SIZE, NotKnownError, Paragraph, Style, read_paragraph

_SIZE, _LEADING = 9.2, 1.3
_SIDE, _ABOVE = 0.6 * _SIZE + 0.15, 0.7 * MM + 0.15
_FRAME, _UNDER_HEAD, _RULE = 0.8, 0.6, 0.3
_GROUP_SIZE, _GROUP_GREY = 8.8, 0.933
_NARROWEST = 2.6 * _SIZE
# Shares of the text width, by the kind of table and its number of columns.
_SHARES = {
    ("inputs", 3): (0.08, 0.21, 0.71),
    ("inputs", 4): (0.37, 0.08, 0.21, 0.34),
    ("checks", 6): (0.32, 0.16, 0.315, 0.075, 0.075, 0.055),
    ("doubted", 6): (0.265, 0.15, 0.285, 0.075, 0.17, 0.055),
}
_KEPT_WITH_NEXT = ("group", "with-doubt")
_ROWS_HEIGHT = 14 * MM
_TALLEST_WHOLE = 68 * MM
_TALLEST_ROW = 100 * MM


class _Cell(NamedTuple):
    text: Paragraph
    align: float
    shift: float = 0
    fill: float | None = None
    page_of: str = ""


class Rows(NamedTuple):
    """Some rows as one box, with the ids in them that links may lead to."""

    box: Box
    anchors: list[str]


def table_boxes(table: Element, boxes: Mapping[str, Box]) -> list[Rows]:
    kind, rows = table.attrib["class"].split()[-1], list(table.iter("tr"))
    cells = [[_cell(kind, row, column, boxes) for column in range(len(row))] for row in rows]
    if len(rows) < 2 or not cells[0]:
        raise NotKnownError
    widths = _widths(kind, cells)
    head, *body = (
        _row(row, widths if len(row) > 1 else [sum(widths)], low=row is cells[0] and kind in ("numbers", "cases"))
        for row in cells
    )
    groups = [[head], *_gathered(body, [row.get("class") in _KEPT_WITH_NEXT for row in rows[1:]])]
    blocks = [_stacked(group) for group in groups]
    for block in blocks:
        below = _FRAME if block is blocks[-1] else _UNDER_HEAD if block is blocks[0] else _RULE
        _frame(block, _FRAME if block is blocks[0] else _RULE, below)
    if sum(block.height for block in blocks) <= _TALLEST_WHOLE:
        return [Rows(_stacked(blocks), _anchors(rows))]
    remaining = iter(rows)
    return [Rows(block, _anchors(islice(remaining, len(group)))) for block, group in zip(blocks, groups, strict=True)]


def _anchors(rows: Iterable[Element]) -> list[str]:
    return [cell.attrib["id"] for row in rows for cell in row if "id" in cell.attrib]


def _cell(kind: str, row: Element, column: int, boxes: Mapping[str, Box]) -> _Cell:
    cell, name = row[column], row[column].get("class")
    if row.get("class") == "group":
        return _Cell(read_paragraph(cell, Style(_GROUP_SIZE, "gothic"), boxes), 0, fill=_GROUP_GREY)
    if row.get("class") == "failed" and name == "verdict":
        return _Cell(read_paragraph(cell, Style(_SIZE, "bold", grey=1), boxes), 0.5, fill=0)
    if (link := cell.find("a[@class='page']")) is not None:
        return _Cell(Paragraph([[]], _SIZE), 0.5, page_of=link.attrib["href"][1:])
    style = Style(NOTE_SIZE if name == "note" else _SIZE)
    text = read_paragraph(cell, style, boxes, keeps_whole=kind in ("numbers", "cases") or len(row) == 1)
    if cell.tag == "th" or kind == "numbers":
        indent = cell.get("style", "").partition("text-indent:")[2].removesuffix("em")
        return _Cell(text, 0.5, float(indent or 0) * _SIZE)
    if kind == "inputs":
        return _Cell(text, 0.5 * (name == "symbol"))
    return _Cell(text, 0 if column == 0 else 1 if kind == "cases" and column > 1 else 0.5)


def _widths(kind: str, cells: Sequence[Sequence[_Cell]]) -> list[float]:
    count = len(cells[0])
    if shares := _SHARES.get((kind, count)):
        return [share * TEXT_WIDTH for share in shares]
    if kind not in ("numbers", "cases") or any(len(row) != count for row in cells):
        raise NotKnownError
    columns = list(zip(*cells, strict=True))
    least = [
        max([_NARROWEST, *(one.text.widest + abs(one.shift) for one in column if one.shift)]) for column in columns
    ]
    texts = [[cell.text for cell in column] for column in columns]
    return [width + 2 * _SIDE for width in column_widths(texts, TEXT_WIDTH - 2 * _SIDE * count, least)]


def _row(cells: Sequence[_Cell], widths: Sequence[float], *, low: bool) -> Box:
    """Text stands in the middle of its cell, or with `low` at the foot."""
    texts = [
        cell.text.box(width - 2 * _SIDE, _LEADING, cell.align, cell.shift)
        for cell, width in zip(cells, widths, strict=True)
    ]
    height, edges = max(text.height for text in texts) + 2 * _ABOVE, [0, *accumulate(widths)]
    if height > _TALLEST_ROW:
        raise NotKnownError
    row = Box(edges[-1], 0, height)
    for cell, text, left, right in zip(cells, texts, edges, edges[1:], strict=False):
        if cell.fill is not None:
            corners = [(left, -_UNDER_HEAD / 2), (right, -_UNDER_HEAD / 2), (right, -height), (left, -height)]
            row.children.append((0, 0, Path(corners, fill=cell.fill, closed=True)))
        baseline = -(height - _ABOVE - text.descent) if low else -((height - text.height) / 2 + text.ascent)
        if cell.page_of:
            text = PageNumber(text.width, text.ascent, text.descent, target=cell.page_of, size=_SIZE)
        row.children.append((left + _SIDE, baseline, text))
    row.children += [(0, 0, Path([(x, 0), (x, -height)], _RULE)) for x in edges[1:-1]]
    return row


def _gathered(rows: Sequence[Box], are_titles: Sequence[bool]) -> Iterator[list[Box]]:
    """No title is parted from its first row, and neither the first row nor the last is left alone."""
    gathered: list[Box] = []
    for number, (row, is_title) in enumerate(zip(rows, are_titles, strict=True), 1):
        gathered.append(row)
        is_full = len(gathered) > 1 and sum(one.height for one in gathered) >= _ROWS_HEIGHT
        if number == len(rows) or (is_full and not is_title and number < len(rows) - 1):
            yield gathered
            gathered = []


def _stacked(rows: Sequence[Box]) -> Box:
    stack = Box()
    for row in rows:
        top = -stack.descent
        stack.put(row, 0, top)
        stack.children += [(0, top, Path([(_RULE, 0), (row.width - _RULE, 0)], _RULE))] * bool(top)
    return stack


def _frame(block: Box, above: float, below: float) -> None:
    left, right, foot = _FRAME / 2, block.width - _FRAME / 2, -block.descent
    rules = [Path([(x, 0), (x, foot)], _FRAME) for x in (left, right)]
    rules += [Path([(left, y), (right, y)], weight) for y, weight in ((0, above), (foot, below))]
    block.children += [(0, 0, rule) for rule in rules]
