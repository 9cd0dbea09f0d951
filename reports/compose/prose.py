"""Markdown into HTML. An author's text holds no HTML of its own, and links only to the web or to mail."""

import re
from functools import cache
from xml.etree.ElementTree import Element

from markdown import Markdown
from markdown.treeprocessors import Treeprocessor

from ..typeset.characters import JAPANESE
from .prose_tables import fit_tables
from .stars import hide_plain_marks, restore_plain_marks
from .stash import CLOSE, OPEN

# What is nested deeper keeps only its words, since the layout takes several levels of the stack for each.
_MAX_DEPTH = 10
# Japanese has no spaces between words, so a line end in the source must not become one.
_JAPANESE_BREAK = re.compile(f"(?<=[{JAPANESE}])\n(?=[{JAPANESE}{OPEN}])|(?<={CLOSE})\n(?=[{JAPANESE}])")


def _confine_link(link: Element) -> None:
    """A link to anything but the web or mail becomes plain text."""
    address = restore_plain_marks(link.get("href", ""))
    if re.fullmatch(r"(?:https?://|mailto:)[\w%#?&=+:;,.~/@!()-]+", address):
        link.attrib = {"href": address}
    else:
        link.tag = "span"
        link.attrib = {}


class _Confine(Treeprocessor):
    """Limits the nesting, links and headings of an author's text."""

    def run(self, root: Element) -> None:
        level = [root]
        for _ in range(_MAX_DEPTH):
            level = [child for element in level for child in element]
        for element in level:
            element.text = "".join(element.itertext())
            del element[:]
        for element in root.iter():
            if element.tag == "a":
                _confine_link(element)
            elif re.fullmatch("h[1-6]", element.tag):
                element.tag = "h3"  # the levels above are the book's own
        for parent in [element for element in root.iter() if element.find("table") is not None]:
            fit_tables(parent)


@cache
def _converter(trusted: bool) -> Markdown:
    converter = Markdown(extensions=["tables", "sane_lists"], output_format="html")
    if not trusted:
        converter.preprocessors.deregister("html_block")
        for name in ("html", "entity", "image_link", "image_reference", "short_image_ref", "automail"):
            converter.inlinePatterns.deregister(name)
        converter.treeprocessors.register(_Confine(converter), "confine", -10)
    return converter


def markdown_html(text: str, *, trusted: bool) -> str:
    """Convert Markdown. A template's output is `trusted`, and an author's text is not."""
    converter = _converter(trusted).reset()
    html = converter.convert(text) if trusted else restore_plain_marks(converter.convert(hide_plain_marks(text)))
    return _JAPANESE_BREAK.sub("", html)


def without_paragraph(html: str) -> str | None:
    """The inside of a single paragraph, or None if there is more than that."""
    found = re.fullmatch("<p>(.*)</p>", html, re.DOTALL)
    return found[1] if found and "<p>" not in found[1] else None
