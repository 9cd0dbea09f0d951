"""What a book says beside its figures: its titles, texts, labels, sources and reasons, in all its languages."""

from collections.abc import Iterator
from typing import NamedTuple

from ...calc.auditing.descriptions import BETWEEN_LANGUAGES
from ...calc.book.contents import LANGUAGES
from ...calc.book.nodes import Listing, Node, Scalar, Table, node_at
from ...calc.errors import Place
from ...calc.record.ids import CONDITIONS

_OF_BOOK = ("title", "text", "logo", "carry", "rounding")
_OF_CHAPTER = ("title", "text", "show")
_OF_VALUE = ("label", "symbol", "source", "why", "confirm")
_OF_STEP = (*_OF_VALUE, "text", "digits", "decimals")
_DEFAULTS = {"carry": "full", "rounding": "half_up"}
_EMPTY = Table({}, Place())


class Description(NamedTuple):
    """One text of a book. `id` is that of a step or chapter, `project`, or empty for the book itself."""

    id: str
    key: str
    text: str


def descriptions_in(book: Node) -> list[Description]:
    """List a book's texts without running it, so that its methods may have changed or gone."""
    found = list(_entries(book, "", _OF_BOOK))
    project = _table(node_at(book, "project"))
    found += _entries(project, "project", tuple(key.lower() for key in project.entries))
    found += _values(book, "")
    chapters = list(map(_table, _items(book, "chapters")))
    found.append(Description("", "chapters", ", ".join(map(_id, chapters))))
    for chapter in chapters:
        found += _chapter(chapter, _id(chapter))
    return [each for each in found if each.text and each.text != _DEFAULTS.get(each.key)]


def _chapter(chapter: Table, name: str) -> Iterator[Description]:
    yield from _entries(chapter, name, _OF_CHAPTER)
    yield from _values(chapter, f"{name}.")
    for step in _items(chapter, "steps"):
        yield from _entries(step, f"{name}.{_id(step)}", _OF_STEP)
    for number, check in enumerate(_items(chapter, "checks"), 1):
        yield from _entries(check, f"{name}.check[{number}]", _OF_VALUE)
    for number, case in enumerate(_items(chapter, "cases"), 1):
        yield from _entries(case, f"{name}.cases[{number}]", ("name",))
        yield from _values(case, f"{name}.cases[{number}].")
    for key in ("sweep", "sizing"):
        yield from _notes(chapter.entries.get(key), f"{name}.{key}")


def _values(owner: Node, prefix: str) -> Iterator[Description]:
    """The notes on what a book, chapter or case gives, adopts and confirms."""
    entries = _table(owner).spelled_as(("given", "adopt", "confirm")).entries
    yield from _notes(entries.get("given"), f"{prefix}given")
    for name, adoption in _table(entries.get("adopt")).entries.items():
        yield from _notes(adoption, f"{prefix}{name}")
    for name, reason in _table(entries.get("confirm")).entries.items():
        id_prefix = prefix or f"{CONDITIONS}."
        yield Description(f"{id_prefix}{name}", "confirm", _text(reason))


def _notes(node: Node | None, name: str) -> Iterator[Description]:
    if isinstance(node, Listing):
        for number, item in enumerate(node.items, 1):
            yield from _notes(item, f"{name}[{number}]")
    elif isinstance(node, Table):
        # Elsewhere `source` or `label` may be the name of a value, whose change is one of the figures.
        if any(key.lower() in ("value", "text", "rows", "formula") for key in node.entries):
            yield from _entries(node, name, _OF_VALUE)
        for key, item in node.entries.items():
            is_captioned_list = key == "rows" and "label" in node.entries
            yield from _notes(item, name if is_captioned_list else f"{name}.{key}")


def _entries(node: Node, name: str, keys: tuple[str, ...]) -> Iterator[Description]:
    entries = _table(node).spelled_as(keys).entries
    return (Description(name, key, _text(entries[key])) for key in keys if key in entries)


def _text(node: Node | None) -> str:
    if isinstance(node, Scalar):
        return "" if node.is_empty else node.text.strip()
    versions = _table(node).spelled_as(LANGUAGES).entries
    return BETWEEN_LANGUAGES.join(_text(versions[language]) for language in LANGUAGES if language in versions)


def _id(node: Node) -> str:
    return _text(_table(node).spelled_as(("id",)).entries.get("id"))


def _table(node: Node | None) -> Table:
    return node if isinstance(node, Table) else _EMPTY


def _items(owner: Node, key: str) -> list[Node]:
    listing = node_at(owner, key)
    return listing.items if isinstance(listing, Listing) else []
