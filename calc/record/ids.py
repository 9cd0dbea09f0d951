"""Step ids. Where a chapter repeats, the number of the case follows the first name: `wall.pressure[2][1]`."""

import re
from collections.abc import Mapping
from functools import lru_cache

Index = Mapping[str, int]
CONDITIONS = "given"

_HEAD = r"[^.\[]+(?:\.(?:given\.)?[^.\[]+)?"
_FIRST_INDEX = re.compile(rf"({_HEAD})\[(\d+)\]")
# The same ids are taken apart many times over while a book is set.
_remembered = lru_cache(maxsize=2**14)


@_remembered
def chapter_of(name: str) -> str:
    return re.split(r"[.\[]", name, maxsplit=1)[0]


@_remembered
def without_indices(name: str) -> str:
    return re.sub(r"\[\d+\]", "", name)


def indexed(name: str, index: Index) -> str:
    return name + "".join(f"[{number}]" for number in index.values())


@_remembered
def with_case(name: str, case: int) -> str:
    """Case 0 is that of a chapter which does not repeat."""
    return re.sub(f"^{_HEAD}", lambda head: f"{head[0]}[{case}]", name) if case else name


def first_index(name: str) -> int:
    found = _FIRST_INDEX.match(name)
    return int(found[2]) if found else 0


@_remembered
def without_case(name: str) -> str:
    return _FIRST_INDEX.sub(r"\1", name, count=1)


def last_index(name: str) -> tuple[str, int]:
    """The list and the number of an entry such as `piles[2]`."""
    listed, _, number = name.removesuffix("]").rpartition("[")
    return listed, int(number)


def holders_of(name: str) -> list[str]:
    """The groups, lists and rows in which an id stands, from the outside in: `given`, `given.a`, `given.a[2]`."""
    return [name[: found.start()] for found in re.finditer(r"[.\[]", name)]


def list_pattern(name: str) -> re.Pattern[str]:
    """Matches the entries of a list. Indices that the name leaves off, or gives as `[all]`, are captured."""
    parts = (re.escape(part).replace(r"\[all\]", r"(\[\d+\])") + r"((?:\[\d+\])*)" for part in name.split("."))
    return re.compile(r"\.".join(parts))
