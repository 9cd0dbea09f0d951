"""A calculation as a piece of HTML for a notebook, whose own look it leaves alone."""

import hashlib
import re
from copy import copy

from ..calculating.calculated_book import CalculatedBook
from ..compose.book import sections_of, write_references
from ..compose.chapter import write_chapter
from ..compose.conditions import write_conditions
from ..compose.document import Document
from ..compose.verdicts import write_verdicts
from ..output.screen import Screen
from ..wording.naming import Naming
from ..wording.template_files import TemplateFiles, built_in

_SCOPE = ".keisansho"
# A notebook stripes and aligns tables in its own way, and may be dark.
_RESET = """
html { text-align: left; }
table { table-layout: auto; color: inherit; margin-left: 0; }
tr { background: none; }
th, td { text-align: left; }
"""


def scoped(style: str) -> str:
    """Our style sheets, which are flat lists of rules, with each rule confined to our own element."""

    def confined(selector: str) -> str:
        root = re.match(r"(?:html|body)\b(.*)", selector)
        # The class is repeated to outweigh the notebook's rules for rendered HTML.
        return _SCOPE * 3 + (root[1] if root else f" {selector}")

    rules = re.findall(r"([^{}]+)\{([^{}]*)\}", re.sub(r"/\*.*?\*/", "", style, flags=re.DOTALL))
    return "".join(
        f"{','.join(confined(selector.strip()) for selector in selectors.split(','))}{{{body}}}"
        for selectors, body in rules
    )


def notebook_html(calculated: CalculatedBook, only: str | None = None) -> str:
    """Write the conditions, verdicts and chapters as HTML, or `only` one chapter."""
    # A notebook runs scripts and has no policy against them, so a book's own templates are not let in.
    calculated = copy(calculated)
    calculated.templates = TemplateFiles(calculated.files, None)
    calculated.naming = Naming(calculated.book, calculated.record, calculated.language, calculated.templates)
    document = Document(calculated, Screen())
    sections = sections_of(document)
    # All is written in any case, so that a chapter cites the others by the numbers that they have in the book.
    parts = [
        f'<section class="front">{write_conditions(document, sections)}</section>',
        f'<section class="verdicts">{write_verdicts(document, sections)}</section>',
    ]
    chapters = {chapter.id: str(write_chapter(sections[chapter.id], chapter)) for chapter in calculated.book.chapters}
    parts += [*chapters.values(), write_references(document)]
    body = document.stash.expand("".join(parts) if only is None else chapters[only])
    body = _with_own_anchors(body)
    style = scoped(f"{_RESET}{built_in('style.css')}{built_in('screen.css')}body {{ margin: 0; padding: 2mm 6mm; }}")
    # The last two classes keep MathJax from reading a `$` in the text.
    classes = f"{_SCOPE[1:]} tex2jax_ignore mathjax_ignore"
    return f'<div class="{classes}" lang="{calculated.language}"><style>{style}</style>{body}</div>'


def _with_own_anchors(body: str) -> str:
    """Prefix each anchor, since several outputs share one page. A link to a part that is not shown loses its target."""
    prefix = f"k{hashlib.sha256(body.encode()).hexdigest()[:8]}-"
    anchors = set(re.findall(r'<[^<>]* id="([^"]*)"', body))

    def relinked(link: re.Match[str]) -> str:
        tag, anchor = link.groups()
        return f'{tag} href="#{prefix}{anchor}"' if anchor in anchors else tag

    body = re.sub(r'(<[^<>]* id=")', rf"\g<1>{prefix}", body)
    return re.sub(r'(<a\b[^<>]*) href="#([^"]*)"', relinked, body)
