"""Names several chapters in few words, since a cell that names hundreds is slow to set and never read."""

from collections.abc import Collection

from .document import Document

_MIN_IN_RANGE = 3
_MAX_RANGES = 8


def chapter_list(document: Document, chapters: Collection[str]) -> str:
    """Such as `§1, §4–§9`. Of a very scattered list only the beginning is named, with the count."""
    words = document.words.under("subjects")
    names = []
    for run in _runs(document, set(chapters)):
        numbers = list(map(document.chapter_name, run))
        if len(run) >= _MIN_IN_RANGE:
            names.append(words["chapter_range"].format(first=numbers[0], last=numbers[-1]))
        else:
            names += numbers
    if len(names) > _MAX_RANGES:
        return words["many_chapters"].format(names=", ".join(names[:_MAX_RANGES]), count=len(chapters))
    return ", ".join(names)


def _runs(document: Document, chapters: set[str]) -> list[list[str]]:
    """The chapters in the book's order, with neighbours together."""
    runs: list[list[str]] = [[]]
    for chapter in document.naming.chapters:
        if chapter in chapters:
            runs[-1].append(chapter)
        elif runs[-1]:
            runs.append([])
    return runs
