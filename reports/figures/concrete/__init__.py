"""Figures of the concrete methods."""

from .diagrams import section_at_failure, section_with_stresses
from .pile_head import pile_head

FIGURES = {
    "concrete.allowable_stress": {"section": section_with_stresses},
    "concrete.limit_state": {"section": section_at_failure},
    "concrete.pile_head": {"joint": pile_head},
}
