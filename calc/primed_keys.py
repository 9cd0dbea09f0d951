"""The keys of an author's values as formulas name them: `γ'` and `γ′` are one name."""

from dataclasses import replace

from .errors import InputError, Problem, quoted
from .nodes import Node, Table
from .symbols import with_primes


def with_primed_keys(table: Table) -> Table:
    entries: dict[str, Node] = {}
    for key, node in table.entries.items():
        name = with_primes(key)
        if name in entries:
            cause = f"{quoted(key)} is given twice, with two kinds of prime"
            raise InputError(Problem(table.place_of(key), cause, "Type the prime in one way throughout."))
        entries[name] = node
    places = {with_primes(key): place for key, place in table.key_places.items()}
    return replace(table, entries=entries, key_places=places)
