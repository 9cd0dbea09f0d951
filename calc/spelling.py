"""Ids as people type them: in another letter case, or nearly right."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from typing import TypeVar

from .errors import nearest
from .ids import without_indices

T = TypeVar("T")


def in_known_case(named: Mapping[str, T], known: Collection[str]) -> dict[str, T]:
    """`Fender.Length` as `fender.length`, where only one id is spelt so and it is not named already."""
    spellings: dict[str, list[str]] = defaultdict(list)
    for name in known:
        spellings[name.lower()].append(name)
    found: dict[str, T] = {}
    for name, value in named.items():
        first, *others = spellings.get(name.lower(), [name])
        is_symbol = len(without_indices(name).rpartition(".")[2].partition("_")[0]) == 1  # `m` is not `M`
        is_same = first.rpartition(".")[2] == name.rpartition(".")[2] or not is_symbol
        found[first if is_same and not others and first not in named and first not in found else name] = value
    return found


def suggest_id(name: str, known: Collection[str], otherwise: str = "") -> str:
    """Like `nearest`, but it knows that a list is not one value, and that a chapter's name may have been left off."""
    if element := next((other for other in known if other.startswith(f"{name}[")), None):
        return f"It is a list: name one entry, such as `{element}`. In a formula, `max({name})` takes the greatest."
    if elsewhere := next((other for other in known if other.endswith(f".{name}")), None):
        return f"Did you mean `{elsewhere}`?"
    return nearest(name, known, otherwise)
