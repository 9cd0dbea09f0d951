"""Figures of the frame methods."""

from .beams import pinned_member_member, vertical_sharing_beam
from .bents import (
    plastic_bent_bent,
    plastic_bent_curve,
    rigid_deck_bent_bent,
    rigid_deck_bent_moments,
    summed_resistance_section,
)
from .plane import plane_loads, plane_model
from .plane_forces import plane_diagrams, plane_forces, plane_moments
from .plans import block_rotation_forces, block_rotation_plan, equivalent_rows_plan

FIGURES = {
    "frame.block_rotation": {"plan": block_rotation_plan, "forces": block_rotation_forces},
    "frame.equivalent_rows": {"plan": equivalent_rows_plan},
    "frame.pinned_member": {"member": pinned_member_member},
    "frame.plane": {
        "model": plane_model,
        "loads": plane_loads,
        "moments": plane_moments,
        "forces": plane_forces,
        "diagrams": plane_diagrams,
    },
    "frame.plastic_bent": {"bent": plastic_bent_bent, "curve": plastic_bent_curve},
    "frame.rigid_deck_bent": {"bent": rigid_deck_bent_bent, "moments": rigid_deck_bent_moments},
    "frame.summed_resistance": {"section": summed_resistance_section},
    "frame.vertical_sharing": {"beam": vertical_sharing_beam},
}
