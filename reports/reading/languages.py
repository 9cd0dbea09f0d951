"""Text that a book gives in both languages, as `{ja: …, en: …}`."""

from dataclasses import replace

from ...calc.book.contents import LANGUAGES, Language
from ...calc.book.nodes import Listing, Node, Scalar, Table, node_at

_PROSE = ("title", "label", "source", "why", "confirm")


def in_language(node: Node, language: Language, path: tuple[str, ...] = ()) -> Node:
    """Replace each text that is given in both languages by one version. `path` is the keys above the node.

    A name or word under `given` is a value, so it stays the same and is only shown in the book's language.
    """
    if isinstance(node, Listing):
        return replace(node, items=[in_language(item, language, path) for item in node.items])
    if not isinstance(node, Table):
        return node
    entries = node.spelled_as(LANGUAGES).entries
    versions = {key: item for key, item in entries.items() if key in LANGUAGES and isinstance(item, Scalar)}
    if path and versions and len(versions) == len(node.entries):
        first = versions.get("ja") or versions["en"]
        chosen = versions.get(language, first)
        is_value = "given" in path or "cases" in path or "candidates" in path
        if path[-1] in _PROSE or not is_value:
            return chosen
        if path[-1] in ("name", "text"):
            return replace(first, translation=chosen.text.strip())
    return replace(node, entries={key: in_language(item, language, (*path, key)) for key, item in node.entries.items()})


def language_of(book: Node) -> Language:
    """The language that a book states, or else Japanese."""
    stated = node_at(book, "language")
    return "en" if isinstance(stated, Scalar) and stated.word.lower() == "en" else "ja"
