"""A line of the contents, with its dotted leader and page number."""

from collections.abc import Mapping
from xml.etree.ElementTree import Element

from ...typeset.boxes import DOT, MM, Box, Link, PageNumber, Path
from ..medium import TEXT_WIDTH
from .text import Style, body_type, read_paragraph

_DOT_PITCH = 5


def entry_box(entry: Element, boxes: Mapping[str, Box], is_japanese: bool) -> Box:
    is_chapter, target = entry.get("class") == "level-1", entry.attrib["href"][1:]
    size, leading = body_type(is_japanese) if is_chapter else (10, 1.5)
    box, x, page_width = Box(TEXT_WIDTH), 0 if is_chapter else 2.6 * size, 1.5 * size
    if (number := entry.find("span")) is not None:
        numbering = read_paragraph(number, Style(size), boxes)
        box.put(numbering.box(numbering.widest, leading), x)
        x += max(2.2 * size, numbering.widest) + 0.4 * size
        entry.remove(number)
        entry.text = number.tail
    title = read_paragraph(entry, Style(size), boxes).box(TEXT_WIDTH - x - page_width - 2 * size, leading)
    _, baseline, last_line = title.children[-1]
    assert isinstance(last_line, Box)
    dots = [(TEXT_WIDTH - page_width - 2, 0), (x + last_line.width + 4, 0)]
    box.put(title, x).children.append((0, baseline + 0.5, Path(dots, 1, dashes=(DOT, _DOT_PITCH - DOT))))
    box.put(PageNumber(page_width, target=target, size=size, align=1), TEXT_WIDTH - page_width, baseline)
    box.put(Link(TEXT_WIDTH, box.ascent, box.descent, target=target), 0)
    box.ascent += 1.4 * MM * is_chapter
    return box
