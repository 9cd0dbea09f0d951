"""What any document needs while it is set: the medium, the templates, anchors and headings."""

from itertools import count

from markupsafe import Markup

from ...calc.formulas.quantities import Quantity
from ..output.medium import Medium, Print
from ..typeset.atoms import quantity_math
from ..typeset.characters import shortened
from ..typeset.tree import Display, Math
from ..wording.template_files import TemplateFiles, built_in
from ..wording.words import Words
from .engine import Engine
from .stash import Block, Stash

# Nothing may be fetched and no script may run, whatever a template or a style sheet holds.
POLICY = (
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; base-uri 'none'; form-action 'none'"
)


class Paper:
    def __init__(self, words: Words, templates: TemplateFiles, medium: Medium) -> None:
        self.words, self.templates, self.medium = words, templates, medium
        medium.is_restyled = any(name.endswith((".css", ".html")) for name in templates.overridden)
        self.stash = Stash()
        self.engine = Engine(templates, self.stash)
        self.book_words = words.under("book")
        self.contents: list[dict[str, object]] = []
        self.policy, self.style_sheets = POLICY, ["style.css", medium.style_sheet]
        if medium.is_restyled and isinstance(medium, Print):
            self.style_sheets.insert(1, "running.css")
        self.count_anchors_under("at")

    def count_anchors_under(self, prefix: str) -> None:
        """So that the anchors of a chapter do not depend on what stands before it."""
        self._anchors = (f"{prefix}-{number}" for number in count(1))

    def anchor(self) -> str:
        return next(self._anchors)

    def part(self, name: str, /, **values: object) -> Block:
        return Block(self.engine.render(f"parts/{name}.html", {"words": self.book_words, **values}))

    def inline(self, math: Math) -> Markup:
        return Markup('<span class="math">{}</span>').format(Markup(self.medium.inline(math)))

    def figure(self, quantity: Quantity) -> Markup:
        return Markup('<span class="math whole">{}</span>').format(Markup(self.medium.inline(quantity_math(quantity))))

    def equation(self, display: Display) -> Markup:
        return Markup(self.medium.equation(display))

    def heading(self, level: int, number: str, title: str, anchor: str = "", *, is_listed: bool = True) -> Block:
        entry = {"level": level, "number": number, "title": title, "anchor": anchor or self.anchor()}
        self.contents += [entry] * is_listed
        return self.part("heading", **entry, short=for_running_head(f"{number} {title}".strip()))

    def finish(self, template: str, **values: object) -> str:
        templates = self.templates
        sheets = [*map(built_in, self.style_sheets), *map(templates.own, self.style_sheets)]
        style = Markup("\n".join(filter(None, sheets)).replace("<", "\\3c "))
        page = self.engine.render(template, {"words": self.book_words, "contents": self.contents, **values})
        head = Markup('<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="{}">').format(
            self.policy
        )
        start = Markup('<!DOCTYPE html>\n<html lang="{}">{}<style>{}</style>\n').format(
            self.words.language, head, style
        )
        return str(start) + self.stash.expand(str(page))


def link_html(anchor: str, text: str) -> Markup:
    return Markup('<a href="#{}">{}</a>').format(anchor, text)


def for_running_head(text: str) -> str:
    return shortened(text, 56)
