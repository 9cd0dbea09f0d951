"""Figures of the lateral methods."""

from .diagrams import chang_diagrams, imai_diagrams, winkler_diagrams, winkler_springs
from .embedment import okabe_pressures, well_pressures
from .load_test import load_test_curve

__all__ = [
    "chang_diagrams", "imai_diagrams", "load_test_curve", "okabe_pressures", "well_pressures", "winkler_diagrams",
    "winkler_springs",
]  # fmt: skip
