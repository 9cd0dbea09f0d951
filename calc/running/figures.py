"""Calculates what an author's figures show. No step uses them, so they wait until the last run of a book."""

from collections.abc import Iterator
from dataclasses import replace

from ..book.contents import Chapter
from ..record.ids import CONDITIONS
from .context import Context
from .drawn_values import record_drawn_values


def record_figures(context: Context) -> None:
    """Record the values in the drawings of each chapter and case."""
    for chapter in _runs(context):
        for text in chapter.texts():
            record_drawn_values(text, chapter, context)


def _runs(context: Context) -> Iterator[Chapter]:
    book = context.book
    yield Chapter(CONDITIONS, book.place, text=book.text)
    for chapter in book.chapters:
        if cases := context.record.cases.get(chapter.id):
            yield from (replace(chapter, case=number) for number in range(1, len(cases.names) + 1))
        else:
            yield chapter
