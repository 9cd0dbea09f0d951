"""Notes what a piece of work reads of a book, so that it need be done again only when some of that has changed.

Nothing is declared by hand: a figure that comes to use another chapter's value is covered as soon as it reads it.
"""

from collections.abc import Hashable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from ...calc.book.contents import Chapter
from ...calc.book.nodes import Table
from ...calc.record.fingerprints import fingerprint
from ...calc.record.steps import Step
from ..compose.document import Document

# A table of the book by its name, and a key in it.
Read = tuple[str, Hashable]
# Stands for the list of a table's keys, which whoever goes through the table has read.
_KEYS = ...


class _Noting(Mapping[Hashable, Any]):
    def __init__(self, table: Mapping[Any, Any]) -> None:
        self._table = table
        self.asked: set[Hashable] = set()

    def __getitem__(self, key: Hashable) -> Any:
        self.asked.add(key)
        return self._table[key]

    def __iter__(self) -> Iterator[Hashable]:
        self.asked.add(_KEYS)
        return iter(self._table)

    def __len__(self) -> int:
        self.asked.add(_KEYS)
        return len(self._table)


class Facts:
    """All that a chapter can read of one version of a book, apart from its own text, warnings and settings."""

    def __init__(self, document: Document) -> None:
        record, naming = document.record, document.naming
        self._holders: dict[str, tuple[object, str]] = {
            **{f"record.{name}": (record, name) for name, part in vars(record).items() if isinstance(part, dict)},
            **{f"naming.{name}": (naming, name) for name in ("chapters", "numbers", "first_uses")},
            **{f"document.{name}": (document, name) for name in ("steps", "worked_cases")},
        }
        self._tables = {name: getattr(*holder) for name, holder in self._holders.items()}
        self._prints: dict[Read, bytes] = {}

    @contextmanager
    def noting(self) -> Iterator[dict[Read, bytes]]:
        """Once the block has ended, the mapping holds a fingerprint of each thing that was read in it."""
        reads: dict[Read, bytes] = {}
        spies = {name: _Noting(table) for name, table in self._tables.items()}
        self._install(spies)
        try:
            yield reads
        finally:
            self._install(self._tables)
        reads |= {(name, key): self._print((name, key)) for name, spy in spies.items() for key in spy.asked}

    def agree_with(self, reads: Mapping[Read, bytes]) -> bool:
        return all(self._print(read) == known for read, known in reads.items())

    def _install(self, tables: Mapping[str, object]) -> None:
        for name, (holder, attribute) in self._holders.items():
            setattr(holder, attribute, tables[name])

    def _print(self, read: Read) -> bytes:
        if read not in self._prints:
            name, key = read
            value = list(self._tables[name]) if key is _KEYS else self._tables[name].get(key)
            self._prints[read] = fingerprint(value if name == "record.steps" else self._outline(value))
        return self._prints[read]

    def _outline(self, value: object) -> object:
        """A step is fingerprinted only once. Of a chapter, the inputs count as steps, and the text in it alone."""
        if isinstance(value, Step):
            return self._print(("record.steps", value.id))
        if isinstance(value, list):
            return list(map(self._outline, value))
        if isinstance(value, Chapter):
            return replace(value, text=None, given=Table({}, value.place), adopt={}, cases=[])
        return value
