"""A document that is set from a worked book, and knows where each of its steps stands."""

from markupsafe import Markup, escape

from ...calc.ids import CONDITIONS
from ...calc.record import Step
from ...calc.sources import Source
from ..output.medium import Medium
from ..worked import Worked
from .paper import Paper, link_html


class Document(Paper):
    def __init__(self, worked: Worked, medium: Medium) -> None:
        super().__init__(worked.naming.words(), worked.templates, medium)
        self.worked, self.record, self.naming = worked, worked.record, worked.naming
        # For each step that has been set: the anchor, and how the text refers to it.
        self.places: dict[str, tuple[str, str]] = {}
        self.papers: list[str] = []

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
