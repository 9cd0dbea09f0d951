"""Figures of the seismic methods."""

from .ground import pier_response_model, soil_springs_column
from .motion import pier_response_motion, record_spectrum, record_waveform
from .response import pier_response_envelopes, pier_response_instant, pier_response_seabed, pier_response_sway

FIGURES = {
    "seismic.pier_response": {
        "model": pier_response_model,
        "motion": pier_response_motion,
        "sway": pier_response_sway,
        "seabed": pier_response_seabed,
        "instant": pier_response_instant,
        "envelopes": pier_response_envelopes,
    },
    "seismic.record": {"waveform": record_waveform, "spectrum": record_spectrum},
    "seismic.soil_springs": {"column": soil_springs_column},
}
