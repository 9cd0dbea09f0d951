"""Where a character stands in a PDF."""

from typing import NamedTuple


class Box(NamedTuple):
    """In the page's own user space, before any rotation. `page` counts from 1."""

    page: int
    left: float
    bottom: float
    right: float
    top: float
