"""What all parts of one document share: the medium, the templates, and where each step stands."""

from markupsafe import Markup, escape

from ...calc.quantities import Quantity
from ...calc.record import CONDITIONS, Step
from ...calc.sources import Source
from ..output.medium import Medium
from ..template_files import built_in
from ..typeset.atoms import quantity_math
from ..typeset.tree import Display, Math
from ..worked import Worked
from .engine import Engine
from .stash import Block, Stash

# Nothing may be fetched and no script may run, whatever a template or a style sheet holds.
_POLICY = (
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; base-uri 'none'; form-action 'none'"
)


class Document:
    def __init__(self, worked: Worked, medium: Medium) -> None:
        self.worked, self.medium = worked, medium
        self.record, self.naming, self.words = worked.record, worked.naming, worked.naming.words()
        self.stash = Stash()
        self.engine = Engine(worked.templates, self.stash)
        self.book_words = self.words.under("book")
        # For each step that has been set: the anchor, and how the text refers to it.
        self.places: dict[str, tuple[str, str]] = {}
        self.contents: list[dict[str, object]] = []
        self.papers: list[str] = []
        self._anchors = 0

    def anchor(self) -> str:
        self._anchors += 1
        return f"at-{self._anchors}"

    def part(self, name: str, /, **values: object) -> Block:
        return Block(self.engine.render(f"parts/{name}.html", {"words": self.book_words, **values}))

    def inline(self, math: Math) -> Markup:
        return Markup('<span class="math">{}</span>').format(Markup(self.medium.inline(math)))

    def figure(self, quantity: Quantity) -> Markup:
        return Markup('<span class="math whole">{}</span>').format(Markup(self.medium.inline(quantity_math(quantity))))

    def equation(self, display: Display) -> Markup:
        return Markup(self.medium.equation(display))

    def heading(self, level: int, number: str, title: str, anchor: str = "") -> Block:
        entry = {"level": level, "number": number, "title": title, "anchor": anchor or self.anchor()}
        self.contents.append(entry)
        return self.part("heading", **entry, short=shortened(f"{number} {title}".strip()))

    def chapter_anchor(self, chapter: str) -> str:
        return f"chapter-{self.naming.numbers.get(chapter, 0)}"

    def chapter_name(self, chapter: str) -> str:
        return self.book_words["conditions"] if chapter == CONDITIONS else f"§{self.naming.numbers[chapter]}"

    def link_to(self, step: Step, from_chapter: str) -> Markup:
        """`§2 式(2.1)`, or `表-2.1` within the chapter. It may point forward."""

        def link() -> str:
            anchor, name = self.places.get(step.id, (self.chapter_anchor(step.chapter), ""))
            chapter = "" if step.chapter == from_chapter and name else self.chapter_name(step.chapter)
            return link_html(anchor, f"{chapter} {name}".strip())

        return self.stash.keep(link)

    def cite(self, source: Source) -> Markup:
        if not self.words.get(f"papers.{source.paper}.full"):
            return escape(self.words[f"papers.{source.paper}.short"])
        if source.paper not in self.papers:
            self.papers.append(source.paper)
        number = self.papers.index(source.paper) + 1
        return Markup("{} {} {}").format(
            self.words[f"papers.{source.paper}.short"], link_html(f"paper-{number}", f"[{number}]"), source.clause
        )

    def finish(self, template: str, **values: object) -> str:
        templates = self.worked.templates
        sheets = [
            built_in("style.css"),
            built_in(self.medium.style_sheet),
            templates.own("style.css"),
            templates.own(self.medium.style_sheet),
        ]
        style = Markup("\n".join(filter(None, sheets)).replace("<", "\\3c "))
        page = self.engine.render(template, {"words": self.book_words, "contents": self.contents, **values})
        head = Markup('<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="{}">').format(_POLICY)
        start = Markup('<!DOCTYPE html>\n<html lang="{}">{}<style>{}</style>\n').format(
            self.worked.language, head, style
        )
        return str(start) + self.stash.expand(str(page))


def link_html(anchor: str, text: str) -> Markup:
    return Markup('<a href="#{}">{}</a>').format(anchor, text)


def shortened(text: str, room: int = 44) -> str:
    """For the running head, which has one line. A Japanese character takes the room of two Latin ones."""
    text, used = " ".join(text.split()), 0
    for count, char in enumerate(text):
        used += 1 if char.isascii() else 2
        if used > room:
            return text[: count - 1] + "…"
    return text
