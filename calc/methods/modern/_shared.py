"""Named entries of lists."""

from collections.abc import Sequence
from typing import TypeVar

from ...kit import Inputs, optional, word


class Named(Inputs):
    name = optional(word())


Entry = TypeVar("Entry", bound=Named)


def numbered(entries: Sequence[Entry]) -> dict[int, Entry]:
    """Number the entries from 1."""
    return dict(enumerate(entries, 1))
