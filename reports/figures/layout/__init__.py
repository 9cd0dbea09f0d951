"""General drawings."""

from .plan import pier_plan
from .section import pier_section

FIGURES = {
    "layout.pier": {"section": pier_section, "plan": pier_plan},
}
