"""Decides whether the fast layout can follow a house style. docs/templates.md lists the same changes."""

import re

from ...typeset.boxes import MM
from ..measures import Measures, paper_size
from ..style_sheets import SIDES, Declaration, points

_ABOVE_AND_BELOW = ("margin-top", "margin-bottom")
# The measures that a house style may change. The fast layout reads each of them.
FOLLOWED = {
    "@page": ("size", *(f"margin-{side}" for side in SIDES)),
    "html": ("font-size", "line-height"),
    "body": ("font-size", "line-height"),
    "p": _ABOVE_AND_BELOW,
    ".step": _ABOVE_AND_BELOW,
    ".table": _ABOVE_AND_BELOW,
    ".equation": _ABOVE_AND_BELOW,
    ".equation math": ("font-size",),
    ".lead": ("font-size", *_ABOVE_AND_BELOW),
    ".where": ("font-size", "line-height", "margin-left", *_ABOVE_AND_BELOW),
    ".note": ("font-size",),
    ".ruled": ("font-size", "line-height"),
}
# WeasyPrint lays these out in every book, and they hold nothing of the fast layout.
_LEFT_TO_WEASYPRINT = re.compile(
    r"h[123]|figcaption|\.(caption|notes|source|introduction|prose|logo)"
    r"|\.(cover|stamps|warnings|references)( [\w.]+)*"
)
# The properties that change only how such an element looks.
_LOOKS = re.compile(r"(font|margin|padding|border|text)(-.+)?|color|background(-color)?|line-height|letter-spacing")
# The fast layout keeps a step or a row whole, so it needs a page that holds one, and type of an ordinary size.
MIN_TEXT_WIDTH = 120 * MM
MIN_TEXT_HEIGHT = 150 * MM
MIN_FONT_SIZE = 6
MAX_FONT_SIZE = 16
MAX_LEADING = 3
MAX_MARGIN = 100 * MM


def keeps_fast_layout(measures: Measures) -> bool:
    """Whether all that the house style declares comes out in the fast layout as WeasyPrint would have it."""
    page = measures.page
    if not MIN_TEXT_WIDTH <= page.text_width <= measures.text_width or page.text_height < MIN_TEXT_HEIGHT:
        return False
    return all(_is_followed(declaration, measures) for declaration in measures.house_style)


def _is_followed(declaration: Declaration, measures: Measures) -> bool:
    if _LEFT_TO_WEASYPRINT.fullmatch(declaration.selector):
        has_image = any(token.type in ("url", "function") for token in declaration.tokens)
        return bool(_LOOKS.fullmatch(declaration.name)) and not has_image
    # Either could override the rule of another selector, which we would not see.
    if declaration.is_important or (declaration.is_specific and declaration.selector != "html"):
        return False
    if declaration.name in FOLLOWED.get(declaration.selector, ()):
        return _is_plain(declaration)
    # A shorthand such as `margin: 3mm 0` also states the sides that it leaves as they were.
    ours = measures.built_in.declared(declaration.selector, declaration.name)
    return declaration.selector in FOLLOWED and bool(ours) and ours[0].text == declaration.text


def _is_plain(declaration: Declaration) -> bool:
    """Whether a value is of an ordinary size, and means the same wherever its element stands."""
    if declaration.name == "size":
        return paper_size(declaration) is not None
    if len(declaration.tokens) != 1:
        return False
    token = declaration.tokens[0]
    if declaration.name == "line-height":
        return bool(token.type == "number" and 1 <= token.value <= MAX_LEADING)
    length = points(token)
    if length is None:
        return False
    if declaration.name == "font-size":
        return MIN_FONT_SIZE <= length <= MAX_FONT_SIZE
    return 0 <= length <= MAX_MARGIN
