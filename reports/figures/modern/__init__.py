"""Figures of the modern methods."""

from ..section import pipe_section as pile_stress_section
from .berth import berthing_energy_plan, fender_selection_curves
from .piles import pile_bearing_log, pile_stress_curve, subgrade_reaction_layers
from .quay import gravity_verification_base

__all__ = [
    "berthing_energy_plan", "fender_selection_curves", "gravity_verification_base", "pile_bearing_log",
    "pile_stress_curve", "pile_stress_section", "subgrade_reaction_layers",
]  # fmt: skip
