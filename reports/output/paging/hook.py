"""Steps in where WeasyPrint makes a page."""

from functools import cache
from importlib import import_module
from typing import Any

from .continuing import continued_caption, room_for_caption
from .filling import PageFiller

# The running head names a chapter that starts within this share of the text's height.
NEAR_TOP = 1 / 3
# It names the references only where they open the page, since a verdict may stand above them.
AT_TOP = 1 / 20


def break_pages_well(source: Any) -> None:
    """Have WeasyPrint's `HTML` laid out with its gaps filled. Other documents are laid out as ever."""
    _install()
    source.filled_pages = set()


@cache
def _install() -> None:
    pages: Any = import_module("weasyprint.layout.page")
    remake_page = pages.remake_page

    def make(index: int, context: Any, root: Any, source: Any) -> tuple[Any, Any]:
        if not hasattr(source, "filled_pages"):
            return tuple(remake_page(index, context, root, source))

        def lay_out() -> tuple[Any, Any]:
            # An anchor that an earlier try has left here would keep this page's number.
            context.page_maker[index][-1].update(anchors=[], content_lookups=[])
            return tuple(remake_page(index, context, root, source))

        # A later pass, for the page numbers, must find the blocks in the order in which the first one left them.
        may_fill = index not in source.filled_pages and _is_repeatable(context)
        source.filled_pages.add(index)
        caption = continued_caption(root, context.page_maker[index][0])
        with room_for_caption(root, caption):
            filler = PageFiller(root, lay_out)
            is_forced = context.page_maker[index + 1][1]["break"] != "any"
            if may_fill and _is_repeatable(context) and not is_forced:
                filler.fill()
        filler.page.continued_caption = caption
        _name_chapter(filler.page)
        return filler.page, filler.resume_at

    pages.remake_page = make


def _is_repeatable(context: Any) -> bool:
    """A house style's footnotes and broken floats are used up by laying a page out."""
    return not (context.footnotes or context.reported_footnotes or context.broken_out_of_flow)


def _name_chapter(page: Any) -> None:
    """`string(chapter, start)` takes a page's first heading only if the page's first box sets that string."""
    heading = None
    reach = NEAR_TOP
    for box in page.descendants():
        if box.element_tag == "section" and box.element.get("class") == "references":
            reach = AT_TOP
        if box.element_tag == "h1":
            heading = box
            break
    is_near_top = heading and heading.border_box_y() - page.content_box_y() < reach * page.height
    page.style = page.style.copy()
    page.style["string_set"] = heading.style["string_set"] if heading and is_near_top else "none"
