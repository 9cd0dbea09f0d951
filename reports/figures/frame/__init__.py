"""Figures of the frame methods."""

from .beams import pinned_member_member, vertical_sharing_beam
from .bents import (
    plastic_bent_bent,
    plastic_bent_curve,
    rigid_deck_bent_bent,
    rigid_deck_bent_moments,
    summed_resistance_section,
)
from .plane import plane_diagrams, plane_loads, plane_model, plane_moments
from .plans import block_rotation_forces, block_rotation_plan, equivalent_rows_plan

__all__ = [
    "block_rotation_forces", "block_rotation_plan", "equivalent_rows_plan", "pinned_member_member", "plane_diagrams",
    "plane_loads", "plane_model", "plane_moments", "plastic_bent_bent", "plastic_bent_curve", "rigid_deck_bent_bent",
    "rigid_deck_bent_moments", "summed_resistance_section", "vertical_sharing_beam",
]  # fmt: skip
