"""Figures of sheet-pile walls, their ties and their anchorages."""

from .anchorage import anchor_pile_section, anchor_wall_section
from .members import section_plan, tie_plan
from .responses import anchored_beam, cantilever_response
from .wall import wall_diagram

FIGURES = {
    "sheet_pile.anchor_pile": {"section": anchor_pile_section},
    "sheet_pile.anchor_wall": {"section": anchor_wall_section},
    "sheet_pile.anchored": {"diagram": wall_diagram, "beam": anchored_beam},
    "sheet_pile.cantilever": {"diagram": wall_diagram, "response": cantilever_response},
    "sheet_pile.section": {"plan": section_plan},
    "sheet_pile.tie": {"plan": tie_plan},
}
