"""A book as one page that needs no other file, in which every value can be followed."""

import base64
import hashlib
from functools import cache

from ..calculating.calculated_book import CalculatedBook
from ..compose.book import compose_in
from ..compose.chapter import write_chapter
from ..compose.document import Document
from ..compose.paper import POLICY
from ..output.screen import Screen
from ..wording.template_files import BUILT_IN
from .reuse import Reuse
from .tracing import chapter_traces, trace_elements
from .web_fonts import font_faces


@cache
def _source(name: str) -> str:
    """Scripts are always ours: a book's templates cannot override them."""
    return (BUILT_IN / name).read_text("utf-8")


def script(name: str) -> str:
    """One of our scripts, as an HTML element."""
    return f"<script>{_source(name)}</script>\n"


def policy() -> str:
    """The content security policy: only our two scripts may run, and they may speak only to their own server."""
    digests = (hashlib.sha256(_source(name).encode()).digest() for name in ("trace.js", "live.js"))
    hashes = " ".join(f"'sha256-{base64.b64encode(digest).decode()}'" for digest in digests)
    return f"{POLICY}; script-src {hashes}; connect-src 'self'"


def book_page(calculated: CalculatedBook, reuse: Reuse | None = None) -> str:
    """The whole book as HTML. With `reuse` the page is the same, but only changed chapters are printed again."""
    document = Document(calculated, Screen())
    document.policy = policy()
    document.style_sheets.append("view.css")
    if reuse:
        reuse.begin(document)
    book = compose_in(document, reuse.chapter if reuse else write_chapter)
    traces = reuse.traces if reuse else chapter_traces
    page = f"{book}\n{trace_elements(document, (traces(document, chapter) for chapter in document.steps))}"
    return f'{page}<style class="fonts">{font_faces(page)}</style>\n{script("trace.js")}'
