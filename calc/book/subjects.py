"""A heading under which an author gathers design conditions."""

from dataclasses import dataclass

from .nodes import Scalar


@dataclass(frozen=True)
class Subject:
    """`values` name design conditions, a chapter's inputs, or groups and lists of them."""

    title: str
    values: tuple[Scalar, ...] = ()
    source: str = ""
