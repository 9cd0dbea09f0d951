"""Taking running heads and feet out, so that a calculation runs on from one page to the next."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import takewhile

from ....calc.proofreading.content import WALL, Page
from ..layout.characters import RELATIONS
from .pages import ReadPage

_MAX_RUNNING_ROWS = 16
# As shares of the paper's height.
_MARGIN = 0.11
_FOOT = 0.07
_SAME_LEVEL = 0.004
_APART = 0.023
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
    repeated = {
        index
        for index, (level, parts) in _in_margins(read).items()
        if _is_page_number(read, index)
        or any(abs(level - other) < _SAME_LEVEL and parts & shared for other, shared in others)
    }
    upwards = sorted(range(len(read.levels)), key=read.levels.__getitem__)
    running = {*_outermost(upwards, repeated, read.levels), *_outermost(upwards[::-1], repeated, read.levels)}
    if upwards and _is_page_number(read, upwards[0]) and _is_under_the_text(read.levels[upwards[0]], others):
        running.add(upwards[0])
    return replace(read.page, rows=tuple(row for index, row in enumerate(read.page.rows) if index not in running))


def _is_page_number(read: ReadPage, index: int) -> bool:
    return _PAGE_NUMBER.fullmatch(read.page.rows[index].text.characters) is not None


def _in_margins(read: ReadPage) -> dict[int, tuple[float, set[str]]]:
    """The level and the parts of each row that could be a running one, with its numbers masked."""
    outwards = sorted(enumerate(read.levels), key=lambda pair: min(pair[1], 1 - pair[1]))
    found = {}
    for index, level in outwards[:_MAX_RUNNING_ROWS]:
        text = read.page.rows[index].text.characters
        if not _MARGIN < level < 1 - _MARGIN and RELATIONS.isdisjoint(text):
            found[index] = (level, set(re.sub(r"\d+", "#", text).split(WALL)))
    return found


def _is_under_the_text(level: float, others: list[tuple[float, set[str]]]) -> bool:
    """A number so low that the next page has a row there too is the page's, however close the last line comes."""
    return level < _FOOT and any(abs(level - other) < _SAME_LEVEL for other, _ in others)


def _outermost(inwards: list[int], repeated: set[int], levels: tuple[float, ...]) -> list[int]:
    """The repeated rows from one edge as far as a gap. Pages of like cases repeat their last lines without one."""
    count = len(list(takewhile(repeated.__contains__, inwards)))
    while 0 < count < len(inwards) and abs(levels[inwards[count]] - levels[inwards[count - 1]]) < _APART:
        count -= 1
    return inwards[:count]
