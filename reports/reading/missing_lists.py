"""Reports the tables and boring logs that are not there, so that the rest of the book can still be read."""

import re
from dataclasses import replace

from ...calc.book.nodes import Listing, Node, Scalar, Table, unknown_contents
from ...calc.errors import Problems
from ..files.book_files import Files

_FILE_NAMES = {
    "table": re.compile(r"[^=].*\.(csv|tsv|txt|xlsx|xlsm|xls)", re.IGNORECASE),
    "boring": re.compile(r"[^=].*\.xml", re.IGNORECASE),
}


def without_missing_lists(node: Node, files: Files, problems: Problems, *, is_given: bool = False) -> Node:
    """A list whose file cannot be opened is left unknown. What uses it is then blocked, and is no fault of its own."""
    if isinstance(node, Listing):
        items = [without_missing_lists(item, files, problems, is_given=is_given) for item in node.items]
        return replace(node, items=items)
    if not isinstance(node, Table):
        return node
    if is_given and (name := _file_named(node)):
        with problems.catching(name.place):
            files.look(name.text.strip())
            return node
        return unknown_contents(node.place)
    entries: dict[str, Node] = {}
    for key, item in node.entries.items():
        if key == "given" and isinstance(item, Table) and not is_given:
            entries[key] = _values_of(item, files, problems)
        else:
            entries[key] = without_missing_lists(item, files, problems, is_given=is_given)
    return replace(node, entries=entries)


def _values_of(given: Table, files: Files, problems: Problems) -> Table:
    """A `given` is never a list itself, even if it has a key called `table`."""
    entries = {key: without_missing_lists(item, files, problems, is_given=True) for key, item in given.entries.items()}
    return replace(given, entries=entries)


def _file_named(request: Table) -> Scalar | None:
    for key, pattern in _FILE_NAMES.items():
        name = request.entries.get(key)
        if isinstance(name, Scalar) and pattern.fullmatch(name.text.strip()):
            return name
    return None
