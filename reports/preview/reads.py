"""Logs which entries of a book a chapter reads, so that it is printed again only when one of them has changed."""

from collections.abc import Hashable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, TypeVar, cast

from ...calc.book.contents import Chapter
from ...calc.book.nodes import Table
from ...calc.record.fingerprints import fingerprint
from ...calc.record.steps import Step
from ..compose.document import Document

K = TypeVar("K")
V = TypeVar("V")

# The name of one of the book's tables, and a key in it.
Read = tuple[str, Hashable]
# Stands for the list of a table's keys, which any loop over the table reads.
_ALL_KEYS = ...
_STEPS = "steps"


class LoggedTable(Mapping[Hashable, Any]):
    """A read-only view of a table, which remembers the keys that were asked for."""

    def __init__(self, entries: Mapping[Any, Any]) -> None:
        self.entries = entries
        self.asked: set[Hashable] = set()

    def __getitem__(self, key: Hashable) -> Any:
        self.asked.add(key)
        return self.entries[key]

    def __iter__(self) -> Iterator[Hashable]:
        self.asked.add(_ALL_KEYS)
        return iter(self.entries)

    def __len__(self) -> int:
        self.asked.add(_ALL_KEYS)
        return len(self.entries)


class ReadLog:
    """Makes the tables of one version of a book read-only, and logs what is read from them.

    The tables named here are all that a chapter can read, apart from what `reuse.py` puts in the chapter's key.
    """

    def __init__(self, document: Document) -> None:
        self._tables: dict[str, LoggedTable] = {}
        self._fingerprints: dict[Read, bytes] = {}

        naming = document.naming
        naming.first_uses = self._logged("first uses", naming.first_uses)
        naming.translations = self._logged("translations", naming.translations)
        naming.wording_keys = self._logged("wording keys", naming.wording_keys)
        naming.chapters = self._logged("chapters", naming.chapters)
        naming.numbers = self._logged("chapter numbers", naming.numbers)

        record = document.record
        record.steps = self._logged(_STEPS, record.steps)
        record.absent = self._logged("absent results", record.absent)
        record.series = self._logged("series", record.series)
        record.list_labels = self._logged("list labels", record.list_labels)
        record.cases = self._logged("cases", record.cases)
        record.mentions = self._logged("mentions", record.mentions)
        record.entries = self._logged("entries", record.entries)
        record.drawn = self._logged("drawn values", record.drawn)
        record.plots = self._logged("plots", record.plots)

        document.steps = self._logged("steps by chapter", document.steps)
        document.cases_in_full = self._logged("cases in full", document.cases_in_full)
        document.ranked_rows = self._logged("ranked rows", document.ranked_rows)
        document.taken = self._logged("steps that others use", document.taken)
        document.repeated = self._logged("repeated steps", document.repeated)

    def _logged(self, name: str, entries: dict[K, V]) -> dict[K, V]:
        self._tables[name] = LoggedTable(entries)
        # Once a book is calculated, nothing writes to its tables, so a view serves for the dict.
        return cast(dict[K, V], self._tables[name])

    @contextmanager
    def logging(self) -> Iterator[dict[Read, bytes]]:
        """Once the block has ended, the mapping holds a fingerprint of each entry that was read in it."""
        for table in self._tables.values():
            table.asked.clear()
        reads: dict[Read, bytes] = {}
        yield reads
        for name, table in self._tables.items():
            for key in table.asked:
                reads[name, key] = self._fingerprint((name, key))

    def are_unchanged(self, reads: Mapping[Read, bytes]) -> bool:
        """Whether the entries that were read from an earlier version are the same in this one."""
        return all(self._fingerprint(read) == known for read, known in reads.items())

    def _fingerprint(self, read: Read) -> bytes:
        if read not in self._fingerprints:
            name, key = read
            entries = self._tables[name].entries
            value = list(entries) if key is _ALL_KEYS else entries.get(key)
            self._fingerprints[read] = fingerprint(value if name == _STEPS else self._outline(value))
        return self._fingerprints[read]

    def _outline(self, value: object) -> object:
        """A value with each step replaced by its fingerprint, so that no step is hashed twice."""
        if isinstance(value, Step):
            return self._fingerprint((_STEPS, value.id))
        if isinstance(value, list):
            return list(map(self._outline, value))
        if isinstance(value, Chapter):
            # Other chapters see its inputs only as steps, and never see its text.
            return replace(value, text=None, given=Table({}, value.place), adopt={}, cases=[])
        return value
