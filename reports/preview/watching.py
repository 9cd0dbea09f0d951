"""Tells whether any file that a book was made from has changed."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TypeVar

from ...calc.errors import Refusal
from ..files.book_files import Files

T = TypeVar("T")


class WatchedFiles(Files):
    """Contents are compared, since a time stamp can be too coarse to tell two saves apart, and need not move on.

    A file that could not be read counts too: the book changes when it appears.
    """

    def __init__(self, folder: Path, templates: Path | None = None) -> None:
        super().__init__(folder, templates)
        self._outcomes: dict[object, tuple[Callable[[], object], object]] = {}

    def watch(self, key: object, read: Callable[[], T]) -> T:
        """Call `read`, and remember how it went, so that `have_changed` can call it again and compare."""
        try:
            found = read()
        except Refusal as refusal:
            self._outcomes.setdefault(key, (read, refusal.cause))
            raise
        self._outcomes.setdefault(key, (read, found))
        return found

    def have_changed(self) -> bool:
        """Whether reading any of the watched files again goes otherwise than it did."""
        return any(_outcome(read) != known for read, known in self._outcomes.values())

    def _load(self, name: str) -> bytes:
        return self.watch(("file", name), partial(super()._load, name))

    def _list(self, folder: str) -> list[str]:
        listing = super()._list
        return self.watch(("folder", folder), lambda: sorted(listing(folder)))


def _outcome(read: Callable[[], object]) -> object:
    try:
        return read()
    except Refusal as refusal:
        return refusal.cause
    except OSError as error:  # a folder that went away while it was listed
        return error
