"""Symbols as text: `σ_a`, `K_e`, `N^0`, `K̄`, `e/L`."""

import re
from functools import lru_cache

_NAMES = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi psi omega"  # noqa: E501
GREEK = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
GREEK |= {name.title(): letter.upper() for name, letter in GREEK.items()}

# An id holds this letter for a prime, since Python's parser takes it as part of a name and so can audit the record.
PRIME = "\u02b9"
_TYPED_PRIMES = "'′’"
_TO_PRIME = str.maketrans(dict.fromkeys(_TYPED_PRIMES, PRIME))
_NAME = re.compile(rf"(?<![\w‘{_TYPED_PRIMES}])[^\W\d][\w{_TYPED_PRIMES}]*")
_POSSESSIVE = re.compile(r"[A-Za-z]{2,}['’]s")


def with_primes(text: str) -> str:
    """The text with one spelling for the primes of its names. `Young's` and `35°30'` have none."""

    def respelt(name: re.Match[str]) -> str:
        return name[0] if _POSSESSIVE.fullmatch(name[0]) else name[0].translate(_TO_PRIME)

    if not any(mark in text for mark in _TYPED_PRIMES):
        return text
    return _NAME.sub(respelt, text)


@lru_cache(maxsize=4096)
def symbol_from_name(name: str) -> str:
    """`sigma_a` gives σ_a, `M1` gives M_1, `M_x_max` gives M_x,max, and `σ'v` gives σ′_v."""
    primes = "′" * name.count(PRIME)
    base, *subscripts = [part for part in re.split(f"[_{PRIME}]", name) if part] or [name]
    if numbered := re.fullmatch(r"([^\W\d]+)(\d+)", base):
        base = numbered[1]
        subscripts.insert(0, numbered[2])
    subscript = ",".join(GREEK.get(part, part) for part in subscripts)
    return GREEK.get(base, base) + primes + (f"_{subscript}" if subscript else "")
