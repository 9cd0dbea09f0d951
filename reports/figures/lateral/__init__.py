"""Figures of the lateral methods."""

from .diagrams import chang_diagrams, imai_diagrams, winkler_springs
from .embedment import okabe_pressures, well_pressures
from .load_test import load_test_curve

FIGURES = {
    "lateral.chang": {"diagrams": chang_diagrams},
    "lateral.imai": {"diagrams": imai_diagrams},
    "lateral.load_test": {"curve": load_test_curve},
    "lateral.okabe": {"pressures": okabe_pressures},
    "lateral.well": {"pressures": well_pressures},
    "lateral.winkler": {"diagrams": chang_diagrams, "springs": winkler_springs},
}
