from ...kit import GENERAL_THEORY, Sheet, listed, method, number, ranges
from ._motion import MotionInputs, ground_motion, spectra


class Given(MotionInputs):
    periods = listed(number("T", "s", usual=ranges.PERIOD), "k", fewest=0, most=300)
    damping_ratio = number("h", default=0.05, at_least=0, below=1, usual=ranges.DAMPING_RATIO)


@method(GENERAL_THEORY)
def record(sheet: Sheet, given: Given) -> None:
    """Peaks and response spectra of one component of an accelerogram, scaled as wanted."""
    shaking = ground_motion(sheet, given, shakes_structure=False)
    solution = spectra(sheet, shaking.motion, given.periods, given.damping_ratio)
    for k in range(1, len(given.periods) + 1):
        sheet.solved("spectral_displacement", "S_d", solution, "cm", k=k)
        sheet.solved("spectral_velocity", "S_v", solution, "cm/s", k=k)
        sheet.solved("spectral_acceleration", "S_a", solution, "Gal", k=k)
