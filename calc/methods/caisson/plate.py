from ...errors import Refusal
from ...kit import GENERAL_THEORY, Sheet, floor, method, number, ranges
from ...solvers.wall_plates import is_singular, ritz_plates
from ._inputs import Caisson
from ._plan import build_model
from ._results import EXTREMES, MOMENT, record_results

SETTLED = 0.02


class Given(Caisson):
    horizontal_terms = number("n_x", default=20, whole=True, at_least=4, at_most=40, usual=ranges.SOLVER_SETTING)
    vertical_terms = number("n_y", default=40, whole=True, at_least=4, at_most=80, usual=ranges.SOLVER_SETTING)


@method(GENERAL_THEORY)
def plate(sheet: Sheet, given: Given) -> None:
    """Bending of the walls of a caisson as Kirchhoff plates, by the Ritz method."""
    model = build_model(sheet, given)
    n_x, n_y = given.horizontal_terms, given.vertical_terms
    counts = [
        (sheet.count("trial_horizontal_terms", "N_x", N_x, n=n), sheet.count("trial_vertical_terms", "N_y", N_y, n=n))
        for n, (N_x, N_y) in enumerate([(floor(2 * n_x / 3), floor(2 * n_y / 3)), (n_x, n_y)], 1)
    ]
    if not all(2 <= N_x.value <= 40 and 2 <= N_y.value <= 80 for N_x, N_y in counts):
        raise Refusal("a term count is out of range", "Adopt 2 to 40 terms along a wall, and 2 to 80 up it.")
    solution = sheet.solve(ritz_plates, model, given.poisson_ratio, counts, name="solution")
    record_results(sheet, model, solution)
    for k, point in enumerate(model.points, 1):
        sheet.solved("twisting_moment", "M_xy", solution, MOMENT, k=k)
        if is_singular(point.along.value, point.up.value):
            sheet.warn("singular_corner", point.up)

    for n in range(1, len(counts) + 1):
        for name, symbol in EXTREMES.items():
            sheet.solved(f"trial_{name}", symbol.replace("M", "M′"), solution, MOMENT, n=n)
    change = sheet.solved("moment_change", "ε", solution, "percent")
    if change.value > SETTLED:
        sheet.warn("not_settled", change)
