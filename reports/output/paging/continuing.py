"""Names a table again at the top of each page to which it runs on. The name is painted, like an equation."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from xml.etree.ElementTree import Element

from ...typeset.boxes import Box
from ..measures import Measures
from ..presetting.markup import TextReader
from ..presetting.text import CENTRE, NotKnownError, Style
from . import blocks

_POINTS_PER_PIXEL = 0.75
# The height that is kept free for the name, in em.
_ROOM = 1.6
# This stands between a table's number and its title.
_AFTER_NUMBER = "\u2003"


def continued_caption(root: Any, resume_at: Any) -> Any:
    """The caption's box if a page resumes within a numbered table, or else None."""
    stops = blocks.stops(root, resume_at)
    for parent, position in stops[:-1]:
        first = parent.children[0]
        is_caption = first.element_tag == "p" and first.element.get("class") == "caption"
        if position and is_caption and _AFTER_NUMBER in (first.element.text or ""):
            return first
    return None


@contextmanager
def room_for_caption(root: Any, caption: Any) -> Iterator[None]:
    """Meanwhile, a page's text starts a line lower if there is a caption."""
    style = root.style
    if caption is not None:
        room = style["padding_top"]._replace(value=_ROOM * caption.style["font_size"], unit="px")
        blocks.restyle(root, padding_top=room, box_decoration_break="clone")
    try:
        yield
    finally:
        root.style = style


def continuation_boxes(pages: list[Any], measures: Measures) -> Iterator[Box]:
    """For each page, a box that hangs from its top left corner. Most are empty."""
    for page in pages:
        try:
            yield _continuation(page._page_box, measures)
        except NotKnownError:
            yield Box()


def _continuation(page: Any, measures: Measures) -> Box:
    caption = page.continued_caption
    if caption is None:
        return Box()
    words = Element("p")
    number, _, _ = caption.element.text.partition(_AFTER_NUMBER)
    words.text = number + measures.sheets.content(".continued::before")
    style = Style(caption.style["font_size"] * _POINTS_PER_PIXEL, "gothic")
    line = TextReader(measures, {}).paragraph(words, style).box(page.width * _POINTS_PER_PIXEL, 1, CENTRE)
    left = page.content_box_x() * _POINTS_PER_PIXEL
    top = page.content_box_y() * _POINTS_PER_PIXEL
    return Box().put(line, left, -top - line.ascent)
