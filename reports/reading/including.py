"""Design conditions that several books share."""

from dataclasses import replace

from ...calc.errors import Problems, quoted
from ...calc.nodes import Listing, Node, Table, as_scalar, as_table
from .files import Files, decode
from .yaml_nodes import read_yaml


def with_included(book: Node, files: Files, problems: Problems) -> Node:
    """`include` names files whose `given` joins the book's. A condition may stand in only one of them."""
    if not isinstance(book, Table) or "include" not in book.entries:
        return book
    named, tables = book.entries["include"], []
    for item in named.items if isinstance(named, Listing) else [named]:
        with problems.catching(item.place):
            name = as_scalar(item, "`include`").text.strip()
            text = decode(files.read(name), files.path(name))
            included = as_table(read_yaml(text, files.path(name), problems), "an included file")
            included.refuse_unknown(["given"], "an included file", problems)
            tables += [as_table(included.entries["given"], "`given`")] if "given" in included.entries else []
    with problems.catching(book.place):
        tables += [as_table(book.entries["given"], "`given`")] if "given" in book.entries else []
    joined = Table({}, book.place_of("given"))
    for table in tables:
        for key, node in table.entries.items():
            if key in joined.entries:
                cause = f"{quoted(key)} is given twice; the first is at {joined.key_places[key]}"
                problems.add(table.place_of(key), cause, "Remove or rename one of them.")
            else:
                joined.entries[key], joined.key_places[key] = node, table.place_of(key)
    return replace(book, entries={**book.entries, "given": joined})
