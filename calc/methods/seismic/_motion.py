"""A ground motion as an input: its file, how to read it, its scale, and its peaks."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...data_files.accelerogram import COMPONENTS, UNITS, MotionFile
from ...kit import Inputs, Ref, Sheet, choice, constant, data_file, holds, number, optional, ranges, sometimes
from ...record import Solution
from ...solvers.motion import Motion, Spectra, motion_peaks, read_record, response_spectra

_FORMATS = {"nied": "a K-NET or KiK-net file", "jma": "a JMA file", "peer": "a PEER file", "plain": "plain text"}
_KEYS = {"jma": ("component",), "plain": ("unit", "time_step", "column", "skip_lines")}
_SPECTRUM_UNITS = ("s", "cm", "cm/s", "Gal")
# NIED states the peak to 0.001 Gal.
_HEADER_DIGIT = 1e-5


class MotionInputs(Inputs):
    file = data_file()
    component = sometimes(choice(*COMPONENTS))
    unit = sometimes(choice(*UNITS))
    time_step = optional(number("Δt_0", "s", at_least="0.000001 s", at_most="10 s", usual=ranges.TIME_STEP))
    column = optional(number("", at_least=1, whole=True, usual=ranges.ENTRY_NUMBER))
    skip_lines = number("", default=0, at_least=0, whole=True, usual=ranges.ENTRY_NUMBER)
    scale = number("s_0", default=1, signed="as_recorded", usual=ranges.MOTION_SCALE)
    target_peak = optional(number("a_t", "Gal", usual=ranges.PEAK_ACCELERATION))

    @property
    def format(self) -> str:
        return MotionFile(self.file.path, self.file.content).format

    def validate(self) -> None:
        if self.has("scale") and self.has("target_peak"):
            self.reject("target_peak", "given together with `scale`", "Give either `scale` or `target_peak`.")
        found = self.format
        for owner, keys in _KEYS.items():
            if owner == found:
                self.need(keys[0], because=f"the file is {_FORMATS[found]}")
            for key in filter(self.has, keys if owner != found else ()):
                self.reject(key, f"only for {_FORMATS[owner]}, and this is {_FORMATS[found]}", "Remove it.")
        if self.has("scale") and not self.scale.value:
            self.reject("scale", "zero, which leaves no motion", "Give the factor to multiply the record by.")
        if found == "plain" and self.time_step is None and self.column is not None and self.column.value == 1:
            self.reject("column", "column 1 is taken as time", "Give `time_step` if the file has no time column.")


class Shaking(NamedTuple):
    motion: Motion[Ref]
    duration: Ref


def ground_motion(sheet: Sheet, given: MotionInputs) -> Shaking:
    reading = _read(sheet, given)
    samples, stated_peak = reading.solved.details
    n = sheet.solved("points", "n", reading, "", decimals=0)
    if given.time_step is None:
        Δt = sheet.solved("time_step", "Δt", reading, "s")
    else:
        Δt = sheet.step("time_step", "Δt", given.time_step, "s")
    a_r = sheet.solved("recorded_peak", "a_r", reading, "Gal")
    duration = sheet.step("duration", "t_d", (n - 1) * Δt, "s")
    s = sheet.step("scale_factor", "s", given.scale if given.target_peak is None else given.target_peak / a_r)
    a_max = sheet.step("peak_acceleration", "a_max", (s if s.value > 0 else abs(s)) * a_r, "Gal")

    if given.file.is_example:
        sheet.warn("synthetic")
    if stated_peak is not None and abs(np.abs(samples).max() - stated_peak) > _HEADER_DIGIT + 1e-3 * stated_peak:
        sheet.warn("header_peak", a_r)
    if len(samples) > 2 and (np.diff(samples) > 0).all():
        sheet.warn("only_rises", a_r)
    if holds(a_max > constant("3000 Gal")):
        sheet.warn("violent", a_max)

    motion = Motion(given.file.step, samples, Δt, s)
    peaks = sheet.solve(motion_peaks, motion)
    sheet.solved("peak_time", "t_a", peaks, "s")
    sheet.solved("peak_velocity", "v_max", peaks, "cm/s")
    sheet.series("motion_time", np.arange(len(samples)) * Δt.value, "s")
    sheet.series("motion_acceleration", samples * s.value, "Gal")
    return Shaking(motion, duration)


def _read(sheet: Sheet, given: MotionInputs) -> Solution:
    found = given.format
    if found != "plain":
        return sheet.solve(read_record, given.file, given.component if found == "jma" else "", "", None, 0, 0)
    usual_column = 2 if given.time_step is None else 1
    column = usual_column if given.column is None else given.column
    return sheet.solve(read_record, given.file, "", given.unit, given.time_step, column, given.skip_lines)


def spectra(sheet: Sheet, motion: Motion[Ref], periods: Sequence[Ref], damping: Ref) -> Solution:
    solution = sheet.solve(response_spectra, motion, periods, damping)
    sheet.solved("spectrum_peak", "S_a,max", solution, "Gal")
    sheet.solved("spectrum_peak_period", "T_p", solution, "s")
    for name, values, unit in zip(Spectra._fields, solution.solved.details, _SPECTRUM_UNITS, strict=True):
        sheet.series(f"spectrum_{name}", values, unit)
    return solution
