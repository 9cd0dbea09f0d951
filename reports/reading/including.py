"""Design conditions that several books share."""

import re
from dataclasses import replace

from ...calc.book.nodes import Listing, Node, Table, as_scalar, as_table
from ...calc.errors import InputError, Problem, Problems, Refusal, quoted
from ..files.book_files import Files
from ..files.encodings import decode
from ..files.yaml_nodes import read_yaml

MAX_INCLUDED = 20


def with_included(book: Node, files: Files, problems: Problems) -> Node:
    """`include` names files whose `given` joins the book's. A condition may stand in only one of them."""
    if not isinstance(book, Table) or "include" not in book.entries:
        return book
    named, tables = book.entries["include"], []
    items = named.items if isinstance(named, Listing) else [named]
    if len(items) > MAX_INCLUDED:
        raise InputError(Problem(named.place, f"the book includes more than {MAX_INCLUDED} files", "Join some."))
    for item in items:
        with problems.catching(item.place):
            tables.append(_conditions_in(as_scalar(item, "`include`").text.strip(), files, problems))
    is_partial = len(tables) < len(items)
    with problems.catching(book.place):
        tables += [as_table(book.entries["given"], "`given`")] if "given" in book.entries else []
    joined = Table({}, book.place_of("given"), is_partial=is_partial)
    for table in tables:
        for key, node in table.entries.items():
            if key in joined.entries:
                cause = f"{quoted(key)} is given twice; the first is at {joined.key_places[key]}"
                problems.add(table.place_of(key), cause, "Remove or rename one of them.")
            else:
                joined.entries[key], joined.key_places[key] = node, table.place_of(key)
    return replace(book, entries={**book.entries, "given": joined})


def _conditions_in(name: str, files: Files, problems: Problems) -> Table:
    """A file without `given` may be anything on this machine, so none of it is quoted or kept."""
    not_conditions = Refusal(f"{quoted(name)} holds no design conditions", "An included file starts with `given:`.")
    text = decode(files.look(name), files.path(name))
    if not re.search(r"""^[ {"']*given["']? *[:：]""", text, re.MULTILINE | re.IGNORECASE):
        raise not_conditions
    included = as_table(read_yaml(text, files.path(name), problems), "an included file").spelled_as(["given"])
    if "given" not in included.entries:
        raise not_conditions
    included.refuse_unknown(["given"], "an included file", problems)
    files.read(name)
    return as_table(included.entries["given"], "`given`")
