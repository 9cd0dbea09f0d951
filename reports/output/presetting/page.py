"""Finds the steps and tables in a book's HTML, and puts empty boxes in their place."""

import re
from xml.etree.ElementTree import Element, ParseError, fromstring

from ..medium import Print
from .contents import entry_box
from .steps import step_box
from .tables import table_boxes
from .text import NotKnownError

_STEP = re.compile(r'<div class="step"[^>]*>(?:[^<]+|<div[^>]*></div>|<(?!/?div))*+</div>')
_TABLE = re.compile(r'<table class="ruled (?:inputs|checks|numbers|numbers cases)">.*?</table>', re.DOTALL)
_ENTRY = re.compile(r'<a class="level-[12]" href="#[^"]+">.*?</a>')
_AS_XML = {"<br>": "<br/>", "&ensp;": "\u2002", "&emsp;": "\u2003", "&nbsp;": "\xa0"}


def _parsed(html: str) -> Element:
    for old, new in _AS_XML.items():
        html = html.replace(old, new)
    return fromstring(html)


def preset(html: str, medium: Print) -> str:
    is_japanese = '<html lang="ja">' in html[:100]

    def step(found: re.Match[str]) -> str:
        try:
            element = _parsed(found[0])
            return medium.reserve(step_box(element, medium.boxes, is_japanese), "div", "step", name=element.get("id"))
        except (NotKnownError, ParseError):
            return found[0]

    def entry(found: re.Match[str]) -> str:
        try:
            return medium.reserve(entry_box(_parsed(found[0]), medium.boxes, is_japanese), "div", "rows")
        except (NotKnownError, ParseError):
            return found[0]

    def table(found: re.Match[str]) -> str:
        try:
            head, *blocks = table_boxes(_parsed(found[0]), medium.boxes)
        except (NotKnownError, ParseError):
            return found[0]
        first, *rows = (medium.reserve(box, "div", "rows") for box in (head, *blocks))
        if not rows:
            return first
        # Only a table repeats its head on the next page.
        body = "".join(f"<tr><td>{row}</td></tr>" for row in rows)
        return f'<table class="preset"><thead><tr><td>{first}</td></tr></thead>{body}</table>'

    return _TABLE.sub(table, _STEP.sub(step, _ENTRY.sub(entry, html)))
