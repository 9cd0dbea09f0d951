"""Lets a book name its boring log once: `=ground` stands for the log of that list, with its collar."""

from dataclasses import replace

from ...calc.book.nodes import Listing, Node, Scalar, Table, node_at

# What says how a log is read, whichever of its lists is taken.
_OF_THE_LOG = ("collar_level", "vertical")


def with_shared_logs(book: Node) -> Node:
    """Write out each `{boring: =ground}`, and each `file: =ground` of a method, where `ground` is a log's list."""
    conditions = node_at(book, "given")
    if not isinstance(conditions, Table):
        return book
    return _written_out(book, conditions)


def _written_out(node: Node, conditions: Table) -> Node:
    if isinstance(node, Listing):
        return replace(node, items=[_written_out(item, conditions) for item in node.items])
    if not isinstance(node, Table):
        return node
    entries = {key: _written_out(item, conditions) for key, item in node.entries.items()}
    for key in ("boring", "file"):
        if request := _request_named(entries.get(key), conditions):
            shared = {name: request.entries[name] for name in _OF_THE_LOG if name in request.entries}
            entries = shared | entries | {key: request.entries["boring"]}
    return replace(node, entries=entries)


def _request_named(name: Node | None, conditions: Table) -> Table | None:
    """The request for a log's list that a formula names, if it names one."""
    if not isinstance(name, Scalar) or name.formula is None:
        return None
    request = node_at(conditions, name.word[1:].strip().removeprefix("given."))
    if not isinstance(request, Table):
        return None
    file = request.entries.get("boring")
    return request if isinstance(file, Scalar) and file.formula is None else None
