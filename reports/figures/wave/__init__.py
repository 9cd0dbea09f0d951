"""Figures of the wave methods."""

from ..gravity.quay import caisson_quay_plan
from .breakwater import breakwater_section
from .pressures import goda_pressures

FIGURES = {
    "wave.caisson_breakwater": {"section": breakwater_section, "plan": caisson_quay_plan},
    "wave.goda": {"pressures": goda_pressures},
}
