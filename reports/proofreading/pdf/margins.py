"""Taking running heads and feet out, so that a calculation runs on from one page to the next."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from ....calc.proofreading.content import WALL, Page
from ..layout.characters import OPERATORS, RELATIONS
from .pages import ReadPage

# As shares of the paper's height.
_MARGIN = 0.11
_SAME_LEVEL = 0.004
_APART = 0.025
_PAGE_NUMBER = re.compile(r"[-−–―—(]? ?(?:[Pp](?:age|\.)? ?)?\d{1,4}(?: ?(?:[-/]|of) ?\d{1,4})? ?[-−–―—)]?")


def without_margins(pages: Iterable[ReadPage]) -> Iterator[Page]:
    """The pages without the rows in their margins that the page before or after has too."""
    before = None
    current = None
    for after in pages:
        if current:
            yield _trimmed(current, [before, after])
        before = current
        current = after
    if current:
        yield _trimmed(current, [before])


def _trimmed(read: ReadPage, neighbours: list[ReadPage | None]) -> Page:
    others = [entry for other in neighbours if other for entry in _in_margins(other).values()]
    running = {
        index
        for index, (level, parts) in _in_margins(read).items()
        if _stands_apart(read, index)
        and (
            _PAGE_NUMBER.fullmatch(read.page.rows[index].text.characters)
            or any(abs(level - other) < _SAME_LEVEL and parts & shared for other, shared in others)
        )
    }
    return replace(read.page, rows=tuple(row for index, row in enumerate(read.page.rows) if index not in running))


def _in_margins(read: ReadPage) -> dict[int, tuple[float, set[str]]]:
    """The level and the parts of each row that could be a running one, with its numbers masked."""
    found = {}
    for index, (level, row) in enumerate(zip(read.levels, read.page.rows, strict=True)):
        text = row.text.characters
        if not _MARGIN < level < 1 - _MARGIN and RELATIONS.isdisjoint(text):
            found[index] = (level, set(re.sub(r"\d+", "#", text).split(WALL)))
    return dict(list(found.items())[:8] + list(found.items())[-8:])


def _stands_apart(read: ReadPage, index: int) -> bool:
    """A row that may be the end of a calculation is kept, unless it is far from all others."""
    text = read.page.rows[index].text.characters
    if any(character.isalpha() for character in text) and text[0] not in OPERATORS and not text[0].isdecimal():
        return True
    beside = [*read.levels[max(index - 1, 0) : index], *read.levels[index + 1 : index + 2]]
    return all(abs(level - read.levels[index]) > _APART for level in beside)
