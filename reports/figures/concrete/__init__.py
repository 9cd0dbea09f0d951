"""Figures of the concrete methods."""

from .bars import bare_section
from .diagrams import section_with_stresses, state_at_failure
from .pile_head import pile_head

FIGURES = {
    "concrete.allowable_stress": {"section": section_with_stresses},
    "concrete.limit_state": {"section": bare_section, "failure": state_at_failure},
    "concrete.pile_head": {"joint": pile_head},
}
