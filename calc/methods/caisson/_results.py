"""The results that both methods give."""

from ...kit import Ref, Sheet, maximum
from ...record import Solution
from ...solvers.wall_model import MOMENTS, Model, Response

MOMENT = "tf*m/m"
EXTREMES = {
    "max_horizontal_moment": "M_x,max",
    "min_horizontal_moment": "M_x,min",
    "max_vertical_moment": "M_y,max",
    "min_vertical_moment": "M_y,min",
}


def record_results(sheet: Sheet, model: Model[Ref], solution: Solution) -> None:
    extremes = {}
    for i in range(1, len(model.walls) + 1):
        extremes[i] = {name: sheet.solved(name, symbol, solution, MOMENT, i=i) for name, symbol in EXTREMES.items()}
        sheet.solved("max_deflection", "w_max", solution, "mm", i=i)
    for k in range(1, len(model.points) + 1):
        sheet.solved("deflection", "w", solution, "mm", k=k)
        sheet.solved("horizontal_moment", "M_x", solution, MOMENT, k=k)
        sheet.solved("vertical_moment", "M_y", solution, MOMENT, k=k)
    for j in range(1, len(model.is_fixed) + 1):
        sheet.solved("top_rotation", "θ_top", solution, "rad", j=j)

    response: Response = solution.solved.details
    for direction, axis in (("horizontal", "x"), ("vertical", "y")):
        moment = f"{direction}_moment"
        wall = response.governing(moment)[0]
        sheet.count(f"{direction}_wall", f"i_{axis}", wall + 1)
        high, low = extremes[wall + 1][f"max_{moment}"], extremes[wall + 1][f"min_{moment}"]
        sheet.step(f"peak_{moment}", f"M_{axis},peak", maximum(abs(high), abs(low)), MOMENT)
        sheet.series(f"{direction}_field", response.grid[moment][wall].ravel(), MOMENT)
    sheet.series("field_walls", (response.governing(moment)[0] + 1 for moment in MOMENTS), "")
    sheet.solved("governing_level", "y_peak", solution, "m")
    level = response.governing("horizontal_moment")[1]
    sheet.series("level_moments", response.grid["horizontal_moment"][:, :, level].ravel(), MOMENT)
