"""The running head and the number of each page, as `templates/running.css` would have them."""

import re
import unicodedata
from collections.abc import Iterator
from html import unescape
from typing import Any

from ...typeset.boxes import MM, Box, Path
from ...typeset.layout import Typesetter
from ...typeset.tree import Text
from ..medium import TEXT_WIDTH

_HEAD_SIZE, _NUMBER_SIZE = 8.5, 9.5
# From the top left of an A4 page.
_LEFT, _RULE, _NUMBER = 25 * MM, 19 * MM, 287.2 * MM
# A heading above this line, in pixels, opens its page.
_TOP = 130


def running_boxes(html: str, pages: list[Any], typesetter: Typesetter) -> Iterator[Box]:
    """For each page, a box that hangs from its top left corner."""

    def line(text: str, size: float) -> Box:
        letters = (char for char in unicodedata.normalize("NFC", text) if unicodedata.category(char)[0] not in "MC")
        return typesetter.box(Text("".join(letters)), size)

    def head(text: str) -> Box:
        box = line(unescape(text), _HEAD_SIZE)
        return line(unescape(text), _HEAD_SIZE * min(1, 0.49 * TEXT_WIDTH / (box.width or 1)))

    titles = dict(re.findall(r'<h1 id="([^"]+)" data-short="([^"]*)"', html))
    book, chapter = head("".join(re.findall(r'<body[^>]* data-title="([^"]*)"', html)[:1])), head("")
    for number, page in enumerate(pages, 1):
        starts = sorted((place[1], name) for name, place in page.anchors.items() if name in titles)
        chapter = head(titles[starts[0][1]]) if starts and starts[0][0] < _TOP else chapter
        box, count = Box(), line(f"– {number} –", _NUMBER_SIZE)
        if number > 1 or '<section class="cover' not in html:
            box.put(book, _LEFT, 4 - _RULE).put(chapter, _LEFT + TEXT_WIDTH - chapter.width, 4 - _RULE)
            box.put(count, _LEFT + (TEXT_WIDTH - count.width) / 2, -_NUMBER)
            box.children.append((_LEFT, -_RULE, Path([(0, 0), (TEXT_WIDTH, 0)], 0.3)))
        yield box
        chapter = head(titles[starts[-1][1]]) if starts else chapter
