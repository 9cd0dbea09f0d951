"""A row of piles under a deck, in layered ground. A method fills these with steps, and a solver receives floats."""

from collections.abc import Sequence
from typing import Generic, NamedTuple, TypeVar

T = TypeVar("T")


class Stratum(NamedTuple, Generic[T]):
    bottom: T
    shear_modulus: T
    cohesion: T
    unit_weight: T


class SoilSpring(NamedTuple, Generic[T]):
    """Between one pile and one whole layer. A linear spring has no yield force."""

    stiffness: T
    yield_force: T | None


class Column(NamedTuple, Generic[T]):
    """One pile. It has springs for each layer, or none at all if it is tied to the ground."""

    position: T
    tip: T
    area: T
    second_moment: T
    weight_per_length: T
    plastic_moment: T | None
    end_bearing: bool
    horizontal: Sequence[SoilSpring[T]]
    vertical: Sequence[SoilSpring[T]]


class Girder(NamedTuple, Generic[T]):
    youngs_modulus: T
    area: T
    second_moment: T


class Pier(NamedTuple, Generic[T]):
    """A part whose hardening ratio is None stays elastic."""

    head: T
    seabed: T
    strata: Sequence[Stratum[T]]
    piles: Sequence[Column[T]]
    deck: Girder[T] | None
    youngs_modulus: T
    head_weight: T
    ground_area: T
    element_length: T
    gravity: T
    ground_hardening: T | None
    spring_hardening: T | None
    pile_hardening: T | None
