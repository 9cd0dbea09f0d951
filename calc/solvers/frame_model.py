"""A plane frame and its loads as a solver takes them. Nodes and members are named by their places, from 0."""

from collections.abc import Sequence
from typing import Any, NamedTuple

# A step where a method builds the model, and its value in SI by the time a solver reads it.
StepOrFloat = Any
FREEDOMS = ("x", "y", "rotation")


class Node(NamedTuple):
    name: str
    x: StepOrFloat
    y: StepOrFloat


class Member(NamedTuple):
    name: str
    start: int
    end: int
    youngs_modulus: StepOrFloat
    area: StepOrFloat
    second_moment: StepOrFloat
    pinned_start: bool
    pinned_end: bool
    pins: Sequence[StepOrFloat]


class Support(NamedTuple):
    """`fixed` and `springs` run over x, y and rotation."""

    node: int
    fixed: Sequence[bool]
    springs: Sequence[StepOrFloat]


class NodeAction(NamedTuple):
    """A load or a settlement, in x, y and rotation."""

    node: int
    parts: Sequence[StepOrFloat]


class MemberLoad(NamedTuple):
    """A point load has one position and one size. A distributed load has two, and an end of None is the member's.

    A point load whose direction is `rotation` is an anticlockwise moment.
    """

    member: int
    direction: str
    positions: Sequence[StepOrFloat]
    sizes: Sequence[StepOrFloat]


class LoadCase(NamedTuple):
    name: str
    node_loads: Sequence[NodeAction]
    member_loads: Sequence[MemberLoad]
    settlements: Sequence[NodeAction]


class Combination(NamedTuple):
    """`parts` are (factor, place of a load case)."""

    name: str
    parts: Sequence[tuple[StepOrFloat, int]]


class Frame(NamedTuple):
    nodes: Sequence[Node]
    members: Sequence[Member]
    supports: Sequence[Support]


class Diagrams(NamedTuple):
    """Samples along the members under one case. A place under a point load comes twice, for each side of the jump."""

    member: list[float]
    position: list[float]
    axial: list[float]
    shear: list[float]
    moment: list[float]
    shift_x: list[float]
    shift_y: list[float]
