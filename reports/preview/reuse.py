"""Keeps the chapters of a book from one edit to the next."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

from ...calc.book.contents import Chapter
from ...calc.book.nodes import Table
from ...calc.errors import Refusal
from ...calc.record.fingerprints import fingerprint
from ..calculating.calculated_book import CalculatedBook
from ..compose.book import section_of
from ..compose.chapter import write_chapter
from ..compose.document import Document
from ..compose.section import Section
from ..reading.prose_syntax import PROSE
from .reads import Facts, Read
from .tracing import chapter_traces

T = TypeVar("T")


class _Shelf(Generic[T]):
    """The latest piece of each chapter, with all that it was made from."""

    def __init__(self) -> None:
        self._pieces: dict[str, tuple[bytes, Mapping[Read, bytes], T]] = {}

    def get(self, chapter: str, key: bytes, facts: Facts, make: Callable[[], T]) -> T:
        kept = self._pieces.get(chapter)
        if kept is None or kept[0] != key or not facts.agree_with(kept[1]):
            with facts.noting() as reads:
                piece = make()
            kept = self._pieces[chapter] = key, reads, piece
        return kept[2]

    def keep_only(self, chapters: Mapping[str, object]) -> None:
        self._pieces = {name: piece for name, piece in self._pieces.items() if name in chapters}


@dataclass(frozen=True)
class _Drawn:
    """A chapter whose links are still tokens of the document that it was set in, and what it added to that."""

    html: str
    document: Document
    contents: list[dict[str, object]]
    places: dict[str, tuple[str, str]]
    papers: list[str]


class Reuse:
    """`drawn` names the chapters that had to be set again since `begin`."""

    def __init__(self) -> None:
        self._chapters, self._traces = _Shelf[_Drawn](), _Shelf[str]()
        self.drawn: list[str] = []

    def begin(self, document: Document) -> None:
        self._document, self._facts, self._settings = document, Facts(document), _settings(document.calculated)
        self._chapters.keep_only(document.steps)
        self._traces.keep_only(document.steps)
        self.drawn = []

    def chapter(self, section: Section, chapter: Chapter) -> str:
        document = self._document
        warnings = [remark for remark in document.record.warnings if remark.chapter == chapter.id]
        own = chapter, _images(chapter, document.calculated), warnings, document.papers
        key = fingerprint((self._settings, own))
        drawn = self._chapters.get(chapter.id, key, self._facts, lambda: self._draw(chapter))
        document.contents += drawn.contents
        document.places |= drawn.places
        document.papers = list(drawn.papers)
        # An equation that it cites may have a new number, and so may that equation's chapter.
        drawn.document.places, drawn.document.naming = document.places, document.naming
        return document.stash.keep(lambda: drawn.document.stash.expand(drawn.html))

    def _draw(self, chapter: Chapter) -> _Drawn:
        document = self._document
        outer = document.contents, document.places
        document.contents, document.places = [], {}
        try:
            html = write_chapter(section_of(document, chapter.id), chapter)
            self.drawn.append(chapter.id)
            return _Drawn(html, document, document.contents, document.places, list(document.papers))
        finally:
            document.contents, document.places = outer

    def traces(self, document: Document, chapter: str) -> str:
        return self._traces.get(chapter, self._settings, self._facts, lambda: chapter_traces(document, chapter))


def _settings(calculated: CalculatedBook) -> bytes:
    """What every chapter rests on."""
    book, templates = calculated.book, calculated.templates
    bare = replace(book, chapters=[], given=Table({}, book.place), title="", text=None, project={}, logo=None)
    overrides: dict[str, bytes | None] = dict.fromkeys(templates.overridden)
    for name in overrides:
        with suppress(Refusal):  # it is a fault only if a chapter needs it
            overrides[name] = templates.files.look(f"{templates.folder}/{name}")
    # A doubt that comes or goes renumbers the others, and marks verdicts far from its own chapter.
    doubts = calculated.naming.doubts
    return fingerprint(
        (bare, calculated.language, calculated.units, overrides, doubts.open, doubts.confirmed, doubts.behind)
    )


def _images(chapter: Chapter, calculated: CalculatedBook) -> list[bytes]:
    names = (found["image"] for text in chapter.texts() for found in PROSE.finditer(text.text))
    return [calculated.files.look(name.strip()) for name in names if name is not None]
