"""A whole row that is handed to a method brings columns that were meant for other methods."""

from collections.abc import Collection
from dataclasses import replace

from ..book.nodes import Node, Scalar, Table
from ..book.spelling import is_misspelling
from .context import Context

# What a boring log or a table of soils holds for one method or another. A book need not use them all.
SOIL_COLUMNS = frozenset(
    (
        *("name", "soil", "top_level", "bottom_level", "thickness", "n_value", "subgrade_modulus"),
        *("unit_weight", "saturated_unit_weight", "submerged_unit_weight"),
        *("friction_angle", "wall_friction", "cohesion"),
        *("fines_content", "plasticity_index", "grain_size_50", "grain_size_10", "assess", "replaces"),
        *("unconfined_strength", "deformation_modulus", "poissons_ratio", "shear_wave_velocity"),
        *("depth", "level", "blows", "penetration", "capped_n_value"),
    )
)


def is_ground(fields: Collection[str]) -> bool:
    """Whether rows with these inputs are layers of soil or penetration tests."""
    return "bottom_level" in fields or "n_value" in fields


def as_brought(row: Node) -> Node:
    """The row with all its keys marked as brought from another list."""
    return replace(row, brought=tuple(row.entries)) if isinstance(row, Table) else row


def with_columns_taken(row: Table, fields: Collection[str], row_id: str, context: Context) -> Table:
    """The row without the brought columns that the method does not take."""
    entries = dict(row.entries)
    lacking = [key for key in fields if key not in entries]
    for key, node in row.entries.items():
        if key not in row.brought or key.lower() in fields:
            continue
        if key not in SOIL_COLUMNS:
            if any(is_misspelling(key, other) for other in lacking):
                continue  # It stays, to be refused with the key that was meant.
            if isinstance(node, Scalar):
                context.columns_passed_over.append((node.expression, row_id))
        del entries[key]
    if "bottom_level" in entries and "thickness" in row.brought:
        # A log gives both, and only the levels stay right when the ground is dredged.
        entries.pop("thickness", None)
    return replace(row, entries=entries)
