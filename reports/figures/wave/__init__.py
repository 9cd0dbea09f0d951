"""Figures of the wave methods."""

from .pressures import goda_pressures

FIGURES = {
    "wave.goda": {"pressures": goda_pressures},
}
