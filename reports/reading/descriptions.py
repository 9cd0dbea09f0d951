"""What a book says beside its figures: its titles, texts, labels, sources and reasons, in all its languages."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from ...calc.auditing.descriptions import BETWEEN_LANGUAGES
from ...calc.book.contents import LANGUAGES
from ...calc.book.nodes import Listing, Node, Scalar, Table, node_at
from ...calc.errors import Place
from ...calc.record.ids import CONDITIONS
from .declared_inputs import INPUT_KEYS

_OF_BOOK = ("title", "text", "logo", "carry", "rounding")
_OF_CHAPTER = ("title", "text", "show", "when")
_OF_VALUE = ("label", "symbol", "source", "why", "confirm")
_OF_LAYOUT = ("text", "digits", "decimals", "heading", "caption", "show", "total", "page_break")
# What decides a result without being the formula of a step that is recorded.
_OF_WORKING = ("when", "solve", "integral", "between", "method")
_OF_ENTRY = (*_OF_VALUE, *_OF_LAYOUT, *_OF_WORKING)
# The keys that tell an entry's kind. The first that it has decides.
_KINDS = ("check", "page_break", "plot", "id", "heading", "text")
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
    found += _functions(book, f"{CONDITIONS}.")
    found += (Description("", key, _as_written(node_at(book, key))) for key in ("standards", "omissions", "subjects"))
    chapters = list(map(_table, _items(book, "chapters")))
    found.append(Description("", "chapters", ", ".join(map(_id, chapters))))
    for chapter in chapters:
        found += _chapter(chapter, _id(chapter))
    return [each for each in found if each.text and each.text != _DEFAULTS.get(each.key)]


def method_descriptions(method: Node, file: str) -> list[Description]:
    """List the texts and the declarations of a method file. Their ids start with its name: `bollard.yaml:M`."""
    prefix = f"{file}:"
    found = [*_entries(method, file, ("title", "source", "text")), *_values(method, prefix), *_body(method, prefix)]
    found += _declarations(node_at(method, "inputs"), f"{prefix}inputs")
    return [each for each in found if each.text and each.text != _DEFAULTS.get(each.key)]


def _declarations(inputs: Node | None, name: str) -> Iterator[Description]:
    for key, declared in _table(inputs).entries.items():
        entries = declared.spelled_as(INPUT_KEYS).entries if isinstance(declared, Table) else {"like": declared}
        for part, node in entries.items():
            if part == "columns":
                yield from _declarations(node, f"{name}.{key}")
            else:
                yield Description(f"{name}.{key}", part, _as_written(node))


def _as_written(node: Node | None) -> str:
    """A value, a text in its languages, or a list or table of those, on one line."""
    if isinstance(node, Listing):
        return f"[{', '.join(map(_as_written, node.items))}]"
    if isinstance(node, Table) and not _text(node):
        return "{" + ", ".join(f"{key}: {_as_written(item)}" for key, item in node.entries.items()) + "}"
    return _text(node)


def _chapter(chapter: Table, name: str) -> Iterator[Description]:
    yield from _entries(chapter, name, _OF_CHAPTER)
    yield from _values(chapter, f"{name}.")
    yield from _body(chapter, f"{name}.")
    for number, case in enumerate(_items(chapter, "cases"), 1):
        yield from _entries(case, f"{name}.cases[{number}]", ("name",))
        yield from _values(case, f"{name}.cases[{number}].")
    for key in ("sweep", "sizing"):
        yield from _notes(chapter.entries.get(key), f"{name}.{key}")


def _body(owner: Node, prefix: str) -> Iterator[Description]:
    """The entries of a chapter or a method. Those without an id are numbered by their kind, in the order written."""
    yield from _functions(owner, prefix)
    counts: Counter[str] = Counter()
    for kind, entry in [*_steps(owner), *(("check", check) for check in _items(owner, "checks"))]:
        name = _id(entry) if kind == "step" else kind
        counts[name] += 1
        # Steps under different conditions may share an id.
        if kind != "step" or counts[name] > 1:
            name += f"[{counts[name]}]"
        yield from _entries(entry, prefix + name, _OF_ENTRY)
        if plot := node_at(entry, "plot"):
            yield Description(prefix + name, "plot", _as_written(plot))
        yield from _notes(node_at(entry, "given"), f"{prefix}given.{name}")


def _functions(owner: Node, prefix: str) -> Iterator[Description]:
    for signature, function in _table(node_at(owner, "functions")).entries.items():
        yield Description(prefix + signature, "function", _as_written(function))


def _steps(owner: Node) -> Iterator[tuple[str, Node]]:
    """Each entry under `steps` with its kind, and then those under its own `steps`."""
    for item in _items(owner, "steps"):
        entry = _table(item).spelled_as((*_KINDS, "steps"))
        kind = next((kind for kind in _KINDS if kind in entry.entries), "steps")
        yield "step" if kind == "id" else kind, entry
        yield from _steps(entry)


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
    if isinstance(node, Listing):
        return _as_written(node)
    versions = _table(node).spelled_as(LANGUAGES).entries
    return BETWEEN_LANGUAGES.join(_text(versions[language]) for language in LANGUAGES if language in versions)


def _id(node: Node) -> str:
    return _text(_table(node).spelled_as(("id",)).entries.get("id"))


def _table(node: Node | None) -> Table:
    return node if isinstance(node, Table) else _EMPTY


def _items(owner: Node, key: str) -> list[Node]:
    listing = node_at(owner, key)
    return listing.items if isinstance(listing, Listing) else []
