"""Finds the steps and tables in a book's HTML, and puts empty boxes in their place."""

import re
from collections.abc import Callable
from xml.etree.ElementTree import Element, ParseError, fromstring

from ..medium import Print
from .contents import entry_box
from .steps import step_box
from .tables import Rows, table_boxes
from .text import NotKnownError

_STEP = re.compile(r'<div class="step"[^>]*>(?:[^<]+|<div[^>]*></div>|<(?!/?div))*+</div>')
_TABLE = re.compile(
    r'<table class="ruled (?:inputs|checks|checks doubted|numbers|numbers cases)">.*?</table>', re.DOTALL
)
_ENTRY = re.compile(r'<a class="level-[12]" href="#[^"]+">.*?</a>')
_AS_XML = {"<br>": "<br/>", "&ensp;": "\u2002", "&emsp;": "\u2003", "&nbsp;": "\xa0"}


def _replaced(html: str, pattern: re.Pattern[str], write: Callable[[Element], str]) -> str:
    """Whatever `write` does not know stays as it is."""

    def replace(found: re.Match[str]) -> str:
        xml = found[0]
        for old, new in _AS_XML.items():
            xml = xml.replace(old, new)
        try:
            return write(fromstring(xml))
        except (NotKnownError, ParseError):
            return found[0]

    return pattern.sub(replace, html)


def preset(html: str, medium: Print) -> str:
    is_japanese = '<html lang="ja">' in html[:100]

    def entry(element: Element) -> str:
        return medium.reserve(entry_box(element, medium.boxes, is_japanese), "div", "rows")

    def step(element: Element) -> str:
        return medium.reserve(step_box(element, medium.boxes, is_japanese), "div", "step", name=element.get("id"))

    def reserved(rows: Rows) -> str:
        box = medium.reserve(rows.box, "div", "rows")
        for anchor in rows.anchors:
            box = f'<div id="{anchor}">{box}</div>'
        return box

    def table(element: Element) -> str:
        first, *rows = map(reserved, table_boxes(element, medium.boxes))
        if not rows:
            return first
        # Only a table repeats its head on the next page.
        body = "".join(f"<tr><td>{row}</td></tr>" for row in rows)
        return f'<table class="preset"><thead><tr><td>{first}</td></tr></thead>{body}</table>'

    for pattern, write in ((_ENTRY, entry), (_STEP, step), (_TABLE, table)):
        html = _replaced(html, pattern, write)
    return html
