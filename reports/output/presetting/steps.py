"""A step as one box: its lead, sentences, equations and ここに list."""

from collections.abc import Mapping
from xml.etree.ElementTree import Element

from ...typeset.boxes import MM, Box, Path
from ..medium import TEXT_WIDTH
from .columns import column_widths
from .text import NOTE_SIZE, NotKnownError, Paragraph, Style, body_type, read_paragraph

_INDENT = 22
_LIST_SIZE, _LIST_LEADING = 10, 1.35
# After ここに, the symbol, its meaning and its value.
_GAPS = (4, 4, 9, 9, 0)
# A doubt's type, the weight of the rule beside it, and how far its text stands from the rule's left edge.
_DOUBT_SIZE, _DOUBT_RULE, _DOUBT_INSET = 9.5, 2, 8
# A taller step may have to break across pages.
_TALLEST = 200 * MM


def step_box(step: Element, boxes: Mapping[str, Box], is_japanese: bool) -> Box:
    stack, margin_above = Box(TEXT_WIDTH), None
    for block in step:
        if (block.tail or "").strip():
            raise NotKnownError
        box, x, above, below = _block(block, boxes, is_japanese)
        gap = 0 if margin_above is None else max(margin_above, above) * MM
        stack.put(box, x, -(stack.descent + gap + box.ascent))
        margin_above = below
    if (step.text or "").strip() or not 0 < stack.height <= _TALLEST or stack.width > TEXT_WIDTH + 0.1:
        raise NotKnownError
    return stack


def _block(block: Element, boxes: Mapping[str, Box], is_japanese: bool) -> tuple[Box, float, float, float]:
    """Its box, its indent, and its margins above and below in mm."""
    size, leading = body_type(is_japanese)
    match block.tag, block.get("class"):
        case "div", "equation":
            return boxes[block.attrib["id"]], 0, 2, 2
        case "table", "where":
            return _where(block, boxes, "：" if is_japanese else ": "), _INDENT, 1, 1
        case "p", "lead":
            return read_paragraph(block, Style(10, "gothic"), boxes).box(TEXT_WIDTH, leading), 0, 2.6, 0.6
        case "p", "adopted" | "evidence note" as kind:
            style = Style(size if kind == "adopted" else NOTE_SIZE)
            return read_paragraph(block, style, boxes).box(TEXT_WIDTH - _INDENT, leading), _INDENT, 1, 1
        case "p", "doubt-note":
            return _doubt_note(block, boxes, leading), _INDENT, 1.5, 1.5
        case "p", None:
            sentence = read_paragraph(block, Style(size), boxes)
            return sentence.box(TEXT_WIDTH, leading, indent=size * is_japanese), 0, 1.2, 1.2
    raise NotKnownError


def _doubt_note(note: Element, boxes: Mapping[str, Box], leading: float) -> Box:
    text = read_paragraph(note, Style(_DOUBT_SIZE), boxes).box(TEXT_WIDTH - _INDENT - _DOUBT_INSET, leading)
    corners = [(0, text.ascent), (_DOUBT_RULE, text.ascent), (_DOUBT_RULE, -text.descent), (0, -text.descent)]
    box = Box().put(text, _DOUBT_INSET)
    box.children.append((0, 0, Path(corners, fill=0, closed=True)))
    return box


def _where(table: Element, boxes: Mapping[str, Box], colon: str) -> Box:
    def cells(row: Element) -> list[Paragraph]:
        found = [
            read_paragraph(
                cell,
                Style(NOTE_SIZE if cell.get("class") == "note" else _LIST_SIZE, is_whole=cell.tag == "th"),
                boxes,
                prefix=colon * (cell.get("class") == "meaning"),
            )
            for cell in row
        ]
        # A value without a meaning stands in the meaning's place.
        return found if len(found) == len(_GAPS) else [*found[:3], Paragraph([[]], _LIST_SIZE), found[3]]

    rows = [cells(row) for row in table]
    widths = column_widths(list(zip(*rows, strict=True)), TEXT_WIDTH - _INDENT - sum(_GAPS), (0, 16, 0, 0, 0))
    stack = Box()
    for row in rows:
        line, x = Box(), 0.0
        for cell, width, gap in zip(row, widths, _GAPS, strict=True):
            line.put(cell.box(width, _LIST_LEADING), x)
            x += width + gap
        stack.put(line, 0, -(stack.descent + line.ascent))
    return stack
