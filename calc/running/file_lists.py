"""Entries with `each` among the values of a method file, which run over the lists that stand beside them."""

from dataclasses import replace

from ..book.contents import Chapter
from ..book.nodes import Listing, Node, Table, as_table
from ..book.repeating import with_entries
from ..record.ids import CONDITIONS, head_of, with_case, without_given
from .context import Context


def with_own_entries(given: Table, own: Table, prefix: str, chapter: Chapter, context: Context) -> Table:
    """The values with their `each` written out. `own` has the lists of the chapter, or of the method with `prefix`."""
    lists = own
    if not prefix and not chapter.method_file:
        conditions = as_table(context.lists.entries[CONDITIONS], "`given`")
        lists = replace(conditions, entries=conditions.entries | own.entries)

    def moved(node: Node) -> Node:
        """Rows are written out as if they were design conditions, so those of `own` need their true ids."""
        if isinstance(node, Listing):
            return replace(node, items=list(map(moved, node.items)))
        if isinstance(node, Table):
            return replace(node, entries={key: moved(item) for key, item in node.entries.items()})
        if node.repeat is None or head_of(path := without_given(node.repeat.row)) not in own.entries:
            return node
        row = with_case(f"{chapter.id}.given.{prefix}{path}", chapter.case)
        text = node.text.replace(f"={node.repeat.row}.", f"={row}.", 1)
        return replace(node, text=text, repeat=replace(node.repeat, row=row))

    return as_table(moved(with_entries(given, lists, context.problems)), "`given`")
