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
from .reads import Read, ReadLog
from .tracing import chapter_traces

T = TypeVar("T")


@dataclass(frozen=True)
class _Kept(Generic[T]):
    """Something that was made for a chapter, with fingerprints of all that it was made from."""

    key: bytes
    reads: Mapping[Read, bytes]
    value: T


class _ChapterCache(Generic[T]):
    """Holds the latest value for each chapter."""

    def __init__(self) -> None:
        self._kept: dict[str, _Kept[T]] = {}

    def get(self, chapter: str, key: bytes, log: ReadLog, make: Callable[[], T]) -> T:
        """The kept value, or a new one from `make` if the key or anything that it read has changed."""
        kept = self._kept.get(chapter)
        if kept is not None and kept.key == key and log.are_unchanged(kept.reads):
            return kept.value
        with log.logging() as reads:
            value = make()
        self._kept[chapter] = _Kept(key, reads, value)
        return value

    def keep_only(self, chapters: Mapping[str, object]) -> None:
        self._kept = {name: kept for name, kept in self._kept.items() if name in chapters}


@dataclass(frozen=True)
class _Drawn:
    """A printed chapter, whose links are still tokens of its document, and what it added to that document."""

    html: str
    document: Document
    contents: list[dict[str, object]]
    places: dict[str, tuple[str, str]]
    papers: list[str]
    abridged: list[str]
    warnings: list[str]


class Reuse:
    """Prints only the chapters that have changed. `drawn` names those that were printed since `begin`."""

    def __init__(self) -> None:
        self._chapters = _ChapterCache[_Drawn]()
        self._traces = _ChapterCache[str]()
        self.drawn: list[str] = []

    def begin(self, document: Document) -> None:
        """Start on a new version of the book."""
        self._document = document
        self._settings = _settings(document.calculated)
        self._log = ReadLog(document)
        self._chapters.keep_only(document.steps)
        self._traces.keep_only(document.steps)
        self.drawn = []

    def chapter(self, section: Section, chapter: Chapter) -> str:
        """Stands in for `write_chapter`, and adds to the document whatever that would have added."""
        document = self._document
        warnings = [remark for remark in document.record.warnings if remark.chapter == chapter.id]
        listed = [name for home, name in document.listed if home == chapter.id]
        own = chapter, _images(chapter, document.calculated), warnings, document.papers, listed
        key = fingerprint((self._settings, own, document.printed_warnings))
        drawn = self._chapters.get(chapter.id, key, self._log, lambda: self._draw(chapter))
        document.contents += drawn.contents
        document.places |= drawn.places
        document.papers = list(drawn.papers)
        document.printed_warnings = list(drawn.warnings)
        document.abridged += drawn.abridged
        # An equation that it cites may have a new number, and so may that equation's chapter.
        drawn.document.places = document.places
        drawn.document.listed = document.listed
        drawn.document.naming = document.naming
        drawn.document.repeated = document.repeated
        return document.stash.keep(lambda: drawn.document.stash.expand(drawn.html))

    def _draw(self, chapter: Chapter) -> _Drawn:
        document = self._document
        # The chapter starts with none of these, so that its own entries can be kept with it.
        contents_so_far = document.contents
        places_so_far = document.places
        abridged_so_far = document.abridged
        document.abridged = []
        document.contents = []
        document.places = {}
        try:
            html = write_chapter(section_of(document, chapter.id), chapter)
            self.drawn.append(chapter.id)
            papers = list(document.papers)
            warnings = list(document.printed_warnings)
            return _Drawn(html, document, document.contents, document.places, papers, document.abridged, warnings)
        finally:
            document.contents = contents_so_far
            document.places = places_so_far
            document.abridged = abridged_so_far

    def traces(self, document: Document, chapter: str) -> str:
        """Stands in for `chapter_traces`."""
        return self._traces.get(chapter, self._settings, self._log, lambda: chapter_traces(document, chapter))


def _settings(calculated: CalculatedBook) -> bytes:
    """A fingerprint of what every chapter depends on."""
    book = calculated.book
    templates = calculated.templates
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
