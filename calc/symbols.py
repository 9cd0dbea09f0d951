"""Symbols as text: `σ_a`, `K_e`, `N^0`, `K̄`, `e/L`."""

import re
from functools import lru_cache

_NAMES = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi psi omega"  # noqa: E501
GREEK = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
GREEK |= {name.title(): letter.upper() for name, letter in GREEK.items()}


@lru_cache(maxsize=4096)
def symbol_from_name(name: str) -> str:
    """`sigma_a` gives σ_a, `M1` gives M_1, and `M_x_max` gives M_x,max."""
    base, *subscripts = [part for part in name.split("_") if part] or [name]
    if numbered := re.fullmatch(r"([^\W\d]+)(\d+)", base):
        base, subscripts = numbered[1], [numbered[2], *subscripts]
    subscript = ",".join(GREEK.get(part, part) for part in subscripts)
    return GREEK.get(base, base) + (f"_{subscript}" if subscript else "")
