"""Figures of the bearing methods."""

from .estimates import adhesion_line, allowable_bars, n_value_lines
from .ground import embedment_curve, embedment_pile, static_pile
from .load_test import load_test_curve

__all__ = [
    "adhesion_line",
    "allowable_bars",
    "embedment_curve",
    "embedment_pile",
    "load_test_curve",
    "n_value_lines",
    "static_pile",
]
