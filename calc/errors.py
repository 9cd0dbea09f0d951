"""Faults in what a user gave us, each with its place, cause and mend."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches
from heapq import nlargest
from itertools import takewhile
from operator import eq

MAX_PROBLEMS = 200
_MAX_COMPARED = 200


@dataclass(frozen=True, order=True)
class Place:
    """A position in a file; line 0 means the file as a whole."""

    file: str = ""
    line: int = 0
    column: int = 0

    def __str__(self) -> str:
        return ":".join(str(part) for part in (self.file, self.line, self.column) if part)


@dataclass(frozen=True, order=True)
class Problem:
    """One thing that the user must mend."""

    place: Place
    cause: str
    mend: str

    def __str__(self) -> str:
        where = f"{self.place}: " if self.place.file else ""
        return f"{where}error: {self.cause}\n    {self.mend}"


class InputError(Exception):
    """The input cannot be used. `problems` holds every fault that was found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = tuple(sorted(set(problems)))

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class OverLimit(InputError):
    """The input is past a limit, so nothing more of it is worked, not even to find other faults."""


class TooManyFaults(OverLimit):
    """More faults than anyone would read."""


class Refusal(Exception):
    """A fault found by code that does not know where its input stands in a file."""

    def __init__(self, cause: str, mend: str) -> None:
        super().__init__(cause, mend)
        self.cause = cause
        self.mend = mend

    def at(self, place: Place, subject: str = "") -> Problem:
        return Problem(place, f"{subject}: {self.cause}" if subject else self.cause, self.mend)


class Blocked(Exception):
    """Work stops because of a fault that has already been reported."""


@contextmanager
def refusing_at(place: Place, subject: str = "") -> Iterator[None]:
    """Give a refusal its place."""
    try:
        yield
    except Refusal as refusal:
        raise InputError(refusal.at(place, subject)) from None


class Problems:
    """Collects faults, so that one run reports them all."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, place: Place, cause: str, mend: str) -> None:
        self._note(Problem(place, cause, mend))

    def _note(self, *problems: Problem) -> None:
        self.found += problems
        if len(self.found) > MAX_PROBLEMS:
            listed = self.found[:MAX_PROBLEMS]
            cause = f"there are more than {MAX_PROBLEMS} faults, and the rest are not listed"
            self.found[:] = [*listed, Problem(max(listed).place, cause, "Mend these first.")]
            raise TooManyFaults(*self.found)

    @contextmanager
    def catching(self, place: Place, subject: str = "") -> Iterator[None]:
        """Note a fault raised in the block, and carry on after it."""
        try:
            yield
        except Refusal as refusal:
            self._note(refusal.at(place, subject))
        except OverLimit:
            raise
        except InputError as error:
            self._note(*error.problems)
        except Blocked:
            pass

    def raise_any(self) -> None:
        if self.found:
            raise InputError(*self.found)


def nearest(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """A mend that offers the nearest spelling, or else `otherwise`, or else the whole list."""
    names = list(known)
    folded = {name.casefold(): name for name in reversed(names)}
    word = word.casefold()[:100]

    def shared_ends(name: str) -> int:
        return sum(sum(takewhile(bool, map(eq, word[::way], name[::way]))) for way in (1, -1))

    likely = folded if len(folded) <= _MAX_COMPARED else nlargest(_MAX_COMPARED, folded, key=shared_ends)
    if close := get_close_matches(word, likely, n=1, cutoff=0.6):
        return f"Did you mean `{folded[close[0]]}`?"
    if otherwise:
        return otherwise
    listed = ", ".join(name[:80] for name in names[:30])
    return f"Use one of: {listed}{', …' if len(names) > 30 else ''}." if names else "Remove it."


def quoted(text: str) -> str:
    """A user's text inside a message: short, on one line, and with no control characters."""
    plain = "".join(char if char.isprintable() else " " for char in text[:80])
    return f"`{plain}…`" if len(text) > 80 else f"`{plain}`"
