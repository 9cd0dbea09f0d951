"""Figures of the seismic methods."""

from .ground import pier_response_model, soil_springs_column
from .motion import pier_response_motion, record_spectrum, record_waveform
from .response import pier_response_envelopes, pier_response_instant, pier_response_seabed, pier_response_sway

__all__ = [
    "pier_response_envelopes", "pier_response_instant", "pier_response_model", "pier_response_motion",
    "pier_response_seabed", "pier_response_sway", "record_spectrum", "record_waveform", "soil_springs_column",
]  # fmt: skip
