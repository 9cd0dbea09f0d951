"""The measures of the page and its running text. Their one home is the style sheets, from which they are read."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ..typeset.boxes import MM
from ..wording.template_files import built_in
from .style_sheets import SIDES, Colour, Declaration, StyleSheets, points, read_sheet

BLACK: Colour = (0, 0, 0)
PRINT_SHEETS = ("style.css", "running.css", "print.css")

# The sizes that CSS names, upright and in mm.
_PAPERS = {
    "a3": (297, 420),
    "a4": (210, 297),
    "a5": (148, 210),
    "b4": (250, 353),
    "b5": (176, 250),
    "jis-b4": (257, 364),
    "jis-b5": (182, 257),
    "letter": (215.9, 279.4),
    "legal": (215.9, 355.6),
    "ledger": (279.4, 431.8),
}
# The size of a font that no sheet sets.
_INITIAL_SIZE = 12
# The elements around a chapter's text, from the outside in.
_AROUND_TEXT = ("html", "body", "main", ".chapter")
# Whatever a sheet says, equations are broken for a width and a size within these, in points.
MIN_TEXT_WIDTH = 60 * MM
MAX_TEXT_WIDTH = 1000 * MM
MIN_EQUATION_SIZE = 4
MAX_EQUATION_SIZE = 36


class Page(NamedTuple):
    """The size of the paper and its margins, in points."""

    width: float
    height: float
    top: float
    right: float
    bottom: float
    left: float

    @property
    def text_width(self) -> float:
        return self.width - self.left - self.right

    @property
    def text_height(self) -> float:
        return self.height - self.top - self.bottom


class Measures:
    """What the built-in sheets say, with those of a house style after them. Lengths are in points."""

    def __init__(self, ours: Sequence[Declaration], house_style: Sequence[Declaration]) -> None:
        self.house_style = house_style
        self.built_in = StyleSheets(ours)
        self.sheets = sheets = StyleSheets([*ours, *house_style])

        self.text_size: float = _INITIAL_SIZE
        self.leading: float = 1
        self.text_colour = BLACK
        for selector in _AROUND_TEXT:
            self.text_size = sheets.font_size(selector, self.text_size)
            self.leading = sheets.leading(selector, self.leading)
            self.text_colour = sheets.colour(selector, "color", self.text_colour)

        size = sheets.font_size(".equation math", sheets.font_size(".equation", self.text_size))
        self.equation_size = round(min(MAX_EQUATION_SIZE, max(MIN_EQUATION_SIZE, size)), 2)
        self.page = self._page()
        self.text_width = min(MAX_TEXT_WIDTH, max(MIN_TEXT_WIDTH, self.page.text_width - self._insets()))

    def _page(self) -> Page:
        """Of left and right pages whose margins differ, the one with the narrower text."""
        width, height = next(filter(None, map(paper_size, self.sheets.declared("@page", "size"))))

        def margin(selector: str, side: str) -> float:
            whole = width if side in ("left", "right") else height
            general = self.sheets.length("@page", f"margin-{side}", whole=whole)
            return self.sheets.length(selector, f"margin-{side}", whole=whole, default=general)

        pages = [Page(width, height, *(margin(f"@page :{hand}", side) for side in SIDES)) for hand in ("right", "left")]
        return min(pages, key=lambda page: page.text_width)

    def _insets(self) -> float:
        """What the elements around the text take from its width."""
        names = ("margin-left", "margin-right", "padding-left", "padding-right")
        return sum(self.sheets.length(selector, name, self.text_size) for selector in _AROUND_TEXT for name in names)


def paper_size(size: Declaration) -> tuple[float, float] | None:
    """The width and height that the `size` of `@page` gives, or None if we cannot read it."""
    lengths = [length for token in size.tokens if (length := points(token)) and length > 0]
    if len(lengths) == len(size.tokens) and len(lengths) in (1, 2):
        return lengths[0], lengths[-1]
    words = size.text.lower().split()
    names = [word for word in words if word not in ("portrait", "landscape")] or ["a4"]
    if len(names) > 1 or names[0] not in _PAPERS:
        return None
    short, long = _PAPERS[names[0]]
    if "landscape" in words:
        return long * MM, short * MM
    return short * MM, long * MM


@lru_cache(maxsize=8)
def read_measures(language: str = "ja", house_style: tuple[str, ...] = (), medium: str = "print") -> Measures:
    """`house_style` holds the text of the author's sheets. A screen takes the built-in page's width as its own."""
    ours = [found for name in PRINT_SHEETS for found in read_sheet(built_in(name) or "", language, medium)]
    theirs = [found for sheet in house_style for found in read_sheet(sheet, language, medium)]
    if medium == "screen":
        theirs = [found for found in theirs if not found.selector.startswith("@page")]
    return Measures(ours, theirs)
