"""The book that one trial runs. It leaves out the other trials' values, so that a long table is quick."""

import re
from dataclasses import replace

from ..book.contents import Book, Chapter, Trials
from ..book.nodes import Listing, Node, Table, node_at


def replaced(table: Table, path: str, old: Node, new: Node) -> Table:
    """A copy of a table in which the part `old`, which stands at or under `path`, is `new`."""
    key = re.split(r"[.\[]", path.lstrip("."))[0]
    return replace(table, entries=table.entries | {key: _replaced(table.entries[key], old, new)})


def _replaced(node: Node, old: Node, new: Node) -> Node:
    if node is old:
        return new
    if isinstance(node, Listing):
        return replace(node, items=[_replaced(item, old, new) for item in node.items])
    if isinstance(node, Table):
        return replace(node, entries={key: _replaced(item, old, new) for key, item in node.entries.items()})
    return node


def thinned_out(book: Book, numbers: dict[str, int]) -> Book:
    """The book with only the values in use, whose `numbers` are by the ids of their chapters.

    The others become empty rows, so that every id stays as it is in the whole book.
    """
    chapters = []
    rows_in_use: dict[str, set[int]] = {}
    for chapter in book.chapters:
        trials = chapter.trials
        if trials and trials.table and not trials.table.is_used_elsewhere:
            rows = rows_in_use.setdefault(trials.table.path, set())
            rows.update(trials.table.numbers[number - 1] for number in _kept(chapter, trials, numbers))
        chapters.append(_with_kept_values(chapter, trials, numbers) if trials else chapter)
    given = book.given
    for path, rows in rows_in_use.items():
        listing = node_at(given, f"{path}.rows") or node_at(given, path)
        if isinstance(listing, Listing) and not any(map(_is_repeated, listing.items)):
            given = replaced(given, path, listing, _with_only(listing, rows))
    return replace(book, given=given, chapters=chapters)


def _kept(chapter: Chapter, trials: Trials, numbers: dict[str, int]) -> set[int]:
    """The numbers of the values of a chapter that a trial needs."""
    if trials.are_values_named:
        return set(range(1, trials.count + 1))
    return {numbers[chapter.id]} if chapter.id in numbers else set()


def _is_repeated(row: Node) -> bool:
    return isinstance(row, Table) and "each" in row.entries


def _with_kept_values(chapter: Chapter, trials: Trials, numbers: dict[str, int]) -> Chapter:
    values = chapter.given.entries[trials.key]
    assert isinstance(values, Listing)
    thinned = _with_only(values, _kept(chapter, trials, numbers))
    return replace(chapter, given=replace(chapter.given, entries={trials.key: thinned}))


def _with_only(listing: Listing, numbers: set[int]) -> Listing:
    empty = Table({}, listing.place)
    return replace(
        listing, items=[item if number in numbers else empty for number, item in enumerate(listing.items, 1)]
    )
