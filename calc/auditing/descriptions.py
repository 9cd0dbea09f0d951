"""What differs between two books apart from their figures: texts, labels, sources, reasons and files."""

from collections.abc import Collection, Mapping
from itertools import takewhile
from operator import eq
from typing import NamedTuple

# The text of each description by the id of what it describes, and its key. A file has the key `FILE`, and its hash.
Descriptions = Mapping[tuple[str, str], str]
FILE, TEMPLATE = "file", "template"
_CONTEXT = 20


class Rewording(NamedTuple):
    """A side is None where that book has no such description."""

    id: str
    key: str
    old: str | None
    new: str | None

    def excerpts(self, length: int) -> list[str | None]:
        """Both sides on one line each. Long ones start shortly before they first differ."""
        if self.key in (FILE, TEMPLATE):
            return [digest and digest[:12] for digest in (self.old, self.new)]
        sides = [
            text and "".join(char if char.isprintable() else " " for char in text) for text in (self.old, self.new)
        ]
        start = 0
        if any(text and len(text) > length for text in sides):
            shared = sum(takewhile(bool, map(eq, self.old or "", self.new or "")))
            start = max(shared - _CONTEXT, 0)
        return [text and _cut(text, start, length) for text in sides]


def _cut(text: str, start: int, length: int) -> str:
    before = "…" if start else ""
    after = "…" if len(text) > start + length else ""
    return before + text[start : start + length] + after


def compare_descriptions(old: Descriptions, new: Descriptions, added_or_gone: Collection[str]) -> list[Rewording]:
    """The label of a step that is itself added or gone is no news."""
    found = []
    for name, key in dict.fromkeys([*new, *old]):
        rewording = Rewording(name, key, old.get((name, key)), new.get((name, key)))
        if rewording.old != rewording.new and name not in added_or_gone:
            found.append(rewording)
    return found
