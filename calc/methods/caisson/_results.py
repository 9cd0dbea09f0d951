"""The results that both methods give."""

from typing import NamedTuple

from ...kit import Ref, Sheet, maximum
from ...record.precision import rough_samples
from ...record.steps import Solution
from ...solvers.wall_model import MOMENTS, Model, Response
from ...solvers.wall_plates import shortened_peaks
from ...solvers.wall_shell import Shell

MOMENT = "tf*m/m"
EXTREMES = {
    "max_horizontal_moment": "M_x,max",
    "min_horizontal_moment": "M_x,min",
    "max_vertical_moment": "M_y,max",
    "min_vertical_moment": "M_y,min",
}


class Recorded(NamedTuple):
    """The peak moment in each direction, and the horizontal moment at each point."""

    peaks: dict[str, Ref]
    point_moments: list[Ref]


def record_results(sheet: Sheet, model: Model[Ref], solution: Solution) -> Recorded:
    """Record each wall's extremes, the values at the points and joints, and the governing moments."""
    recorded = Recorded({}, [])
    extremes = {}
    for i in range(1, len(model.walls) + 1):
        extremes[i] = {name: sheet.solved(name, symbol, solution, MOMENT, i=i) for name, symbol in EXTREMES.items()}
        sheet.solved("max_deflection", "w_max", solution, "mm", i=i)
    for k in range(1, len(model.points) + 1):
        sheet.solved("deflection", "w", solution, "mm", k=k)
        recorded.point_moments.append(sheet.solved("horizontal_moment", "M_x", solution, MOMENT, k=k))
        sheet.solved("vertical_moment", "M_y", solution, MOMENT, k=k)
    for j in range(1, len(model.is_fixed) + 1):
        sheet.solved("top_rotation", "θ_top", solution, "rad", j=j)

    response: Response = solution.solved.details
    for direction, axis in (("horizontal", "x"), ("vertical", "y")):
        moment = f"{direction}_moment"
        wall = response.governing(moment)[0]
        sheet.count(f"{direction}_wall", f"i_{axis}", wall + 1)
        high = extremes[wall + 1][f"max_{moment}"]
        low = extremes[wall + 1][f"min_{moment}"]
        recorded.peaks[moment] = sheet.step(f"peak_{moment}", f"M_{axis},peak", maximum(abs(high), abs(low)), MOMENT)
        sheet.series(f"{direction}_field", rough_samples(response.grid[moment][wall].ravel()), MOMENT)
    sheet.series("field_walls", (response.governing(moment)[0] + 1 for moment in MOMENTS), "")
    sheet.solved("governing_level", "y_peak", solution, "m")
    level = response.governing("horizontal_moment")[1]
    sheet.series("level_moments", rough_samples(response.grid["horizontal_moment"][:, :, level].ravel()), MOMENT)
    return recorded


def estimate_shortening(sheet: Sheet, model: Model[Ref], shell: Shell[Ref], ν: Ref, peaks: dict[str, Ref]) -> None:
    """Say how far the peak moments of joint lines that are held still fall short of those of walls that shorten."""
    if all(shell.is_held) or not all(peak.value for peak in peaks.values()):
        return
    sheet.warn("joints_held_still")
    estimate = sheet.solve(shortened_peaks, model._replace(points=[]), ν, shell, name="shortening")
    if not estimate.solved.values:
        sheet.absent("not_estimated", *(f"shortened_{moment}" for moment in MOMENTS))
        return
    for moment, axis in zip(MOMENTS, "xy", strict=True):
        shortened = sheet.solved(f"shortened_{moment}", f"M_{axis},sh", estimate, MOMENT)
        sheet.step(f"shortened_{moment}_ratio", f"r_{axis}", shortened / peaks[moment])
