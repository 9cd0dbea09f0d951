"""Figures of the bearing methods."""

from .estimates import adhesion_line, allowable_bars, n_value_lines
from .ground import embedment_curve, static_pile
from .load_test import load_test_curve

FIGURES = {
    "bearing.adhesion": {"line": adhesion_line},
    "bearing.allowable": {"bars": allowable_bars},
    "bearing.embedment": {"pile": static_pile, "curve": embedment_curve},
    "bearing.load_test": {"curve": load_test_curve},
    "bearing.n_value": {"lines": n_value_lines},
    "bearing.static": {"pile": static_pile},
}
