"""Figures of the modern methods."""

from ..section import pipe_section
from .berth import berthing_energy_plan, fender_selection_curves
from .piles import pile_bearing_log, pile_stress_curve, subgrade_reaction_layers
from .quay import gravity_verification_base

FIGURES = {
    "modern.berthing_energy": {"plan": berthing_energy_plan},
    "modern.fender_selection": {"curves": fender_selection_curves},
    "modern.gravity_verification": {"base": gravity_verification_base},
    "modern.pile_bearing": {"log": pile_bearing_log},
    "modern.pile_stress": {"section": pipe_section, "curve": pile_stress_curve},
    "modern.subgrade_reaction": {"layers": subgrade_reaction_layers},
}
