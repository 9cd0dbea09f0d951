"""Figures of the gravity methods."""

from .bearing import bearing_spread
from .density import (
    density_limits_pressure,
    density_table_pressure,
    density_table_section,
    density_table_size,
    voids_concrete,
    voids_cost,
)
from .quay import caisson_quay_plan, caisson_quay_section
from .slip import circular_slip_grid, circular_slip_section
from .wall import stability_section

__all__ = [
    "bearing_spread",
    "caisson_quay_plan",
    "caisson_quay_section",
    "circular_slip_grid",
    "circular_slip_section",
    "density_limits_pressure",
    "density_table_pressure",
    "density_table_section",
    "density_table_size",
    "stability_section",
    "voids_concrete",
    "voids_cost",
]
