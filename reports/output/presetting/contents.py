"""A line of the contents, with its dotted leader and page number."""

from xml.etree.ElementTree import Element

from ...typeset.boxes import DOT, Box, Link, PageNumber, Path
from .markup import TextReader
from .text import Style

_DOT_PITCH = 5
# The room for the page number, and the least room for the dots before it, in em.
_PAGE_WIDTH = 1.5
_LEADER_WIDTH = 2


def entry_box(entry: Element, reader: TextReader) -> Box:
    """One link of the contents, as a box as wide as the text."""
    measures = reader.measures
    sheets = measures.sheets
    selector = f".contents .{entry.attrib['class']}"
    size = sheets.font_size(selector, measures.text_size)
    leading = sheets.leading(selector, measures.leading)
    box = Box(measures.text_width)
    x = sheets.length(selector, "margin-left", size)
    if (number := entry.find("span")) is not None:
        numbering = reader.paragraph(number, Style(size))
        box.put(numbering.box(numbering.widest, leading), x)
        width = max(sheets.length(".contents span", "min-width", size), numbering.widest)
        x += width + sheets.length(".contents span", "padding-right", size)
        entry.remove(number)
        entry.text = number.tail

    page_width = _PAGE_WIDTH * size
    page_left = measures.text_width - page_width
    title = reader.paragraph(entry, Style(size)).box(page_left - x - _LEADER_WIDTH * size, leading)
    box.put(title, x)
    _, baseline, last_line = title.children[-1]
    assert isinstance(last_line, Box)
    dots = [(page_left - 2, 0), (x + last_line.width + 4, 0)]
    box.children.append((0, baseline + 0.5, Path(dots, 1, dashes=(DOT, _DOT_PITCH - DOT))))

    target = entry.attrib["href"].removeprefix("#")
    box.put(PageNumber(page_width, target=target, size=size, align=1), page_left, baseline)
    box.put(Link(measures.text_width, box.ascent, box.descent, target=target), 0)
    box.ascent += sheets.length(selector, "margin-top", size)
    return box
