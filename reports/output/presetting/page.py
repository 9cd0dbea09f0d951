"""Finds the steps and tables in a book's HTML, and puts empty boxes in their place."""

import re
from collections.abc import Callable
from xml.etree.ElementTree import Element, ParseError, fromstring

from ..medium import Print
from .contents import entry_box
from .markup import TextReader, landmarks_in
from .steps import StepLayout
from .tables import MAX_SHORT_HEIGHT, MAX_SUMMARY_HEIGHT, Rows, TableLayout
from .text import NotKnownError

# A possessive group would be shorter, but Python before 3.11.5 matches those wrongly.
_STEP = re.compile(r'<div class="step"[^>]*>[^<]*(?:(?:<div[^>]*></div>|<(?!/?div))[^<]*)*</div>')
_TABLE = re.compile(
    r'<table class="ruled (?:conditions|conditions paired|summary|numbers|numbers cases)">.*?</table>', re.DOTALL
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
    """The HTML with an empty box for each line of the contents, step and table that the fast layout knows."""
    reader = TextReader(medium.measures, medium.boxes)
    steps = StepLayout(reader)
    tables = TableLayout(reader)

    def entry(element: Element) -> str:
        return medium.reserve(entry_box(element, reader), "div", "rows")

    def step(element: Element) -> str:
        pieces, margins = steps.boxes(element)
        name = element.get("id")
        spans = landmarks_in(element)
        if len(pieces) == 1 and not spans:
            return medium.reserve(pieces[0], "div", "step", margins, name=name)
        anchors: list[list[str]] = [[] for _ in pieces]
        for span in spans:
            # Verdicts end a step, and its sentences open it.
            anchors[-1 if "data-verdict" in span.attrib else 0].append(span.attrib["id"])
        inside = "".join(map(reserved, map(Rows, pieces, anchors)))
        anchor = f' id="{name}"' if name else ""
        return f'<div class="step"{anchor} style="{margins.lstrip(";")}">{inside}</div>'

    def reserved(rows: Rows) -> str:
        box = medium.reserve(rows.box, "div", "rows")
        for anchor in rows.anchors:
            box = f'<div id="{anchor}">{box}</div>'
        return box

    def table(element: Element) -> str:
        pieces = tables.boxes(element)
        first, *rows = map(reserved, pieces)
        if not rows:
            return first
        # Only a table repeats its head on the next page.
        body = "".join(f"<tr><td>{row}</td></tr>" for row in rows)
        limit = MAX_SUMMARY_HEIGHT if element.get("class") == "ruled summary" else MAX_SHORT_HEIGHT
        is_short = sum(piece.box.height for piece in pieces) <= limit
        kind = "preset short" if is_short else "preset"
        return f'<table class="{kind}"><thead><tr><td>{first}</td></tr></thead>{body}</table>'

    for pattern, write in ((_ENTRY, entry), (_STEP, step), (_TABLE, table)):
        html = _replaced(html, pattern, write)
    return html
