from ...kit import IIJIMA_1964, Expr, Ref, Sheet, greatest, holds, method, number, ranges, total
from ...mechanics.sections import round_area
from ...solvers.portal import head_rotations
from ._shared import Dolphin, Pile, check_energy, check_stress, record_pile

# Our own limit on the axial stress, which the method leaves out, over the allowable stress.
MAX_AXIAL_SHARE = 0.2


class Given(Dolphin):
    frame_count = number("m", whole=True, at_least=1, usual=ranges.COUNT)
    bay_count = number("n", whole=True, at_least=1, at_most=100, usual=ranges.COUNT)
    span = number("s", "m", usual=ranges.SPAN)
    beam_inertia_ratio = number("ρ", usual=ranges.STIFFNESS_RATIO)


@method(IIJIMA_1964.at("§5 I iii a"))
def framed(sheet: Sheet, given: Given) -> None:
    """Allowable load, stiffness and energy of a dolphin made of equal one-storey frames."""
    m, h, s = given.frame_count, given.height, given.span
    pile = record_pile(sheet, given)
    k = sheet.step("stiffness_ratio", "k", given.beam_inertia_ratio * h / s)
    τ = _head_rotations(sheet, k, given.bay_count)
    S = sheet.step("shear_sum", "S", total(2 - 3 * turn for turn in τ))
    arms = []
    for i, turn in enumerate(τ, 1):
        arms.append(sheet.step("base_moment_arm", "a", h * (1 - turn) / S, i=i))
        sheet.step("head_moment_arm", "b", h * (1 - 2 * turn) / S, i=i)
    a_max = sheet.step("moment_arm", "a_max", greatest(arms))

    P = sheet.allowed("allowable_load", "P", m * pile.M_a / a_max)
    δ = sheet.step("displacement", "δ", P * h**3 / (6 * m * given.youngs_modulus * pile.I * S))
    sheet.step("stiffness", "C_d", P / δ)
    U = sheet.step("energy", "U", P * δ / 2)
    N = sheet.step("axial_force", "N", 3 * k * (τ[0] + τ[1]) * P * h / (m * S * s))
    if holds(N > MAX_AXIAL_SHARE * pile.σ_a * _area(given, pile)):
        sheet.doubt("high_axial_force", P, force=N)
    check_stress(sheet, pile, P * a_max / m)
    check_energy(sheet, given, U)


def _area(given: Given, pile: Pile) -> Expr:
    """Return the area of one pile. A section that is given by I and Z alone is taken for a thin pipe."""
    if given.diameter is None:
        return 2 * pile.Z**2 / pile.I
    if given.thickness is None:
        return round_area(given.diameter)
    return round_area(given.diameter, given.diameter - 2 * given.thickness)


def _head_rotations(sheet: Sheet, k: Ref, bay_count: Ref) -> list[Ref]:
    """Record each head's rotation over three times the angle of sway. One and two bays have a closed form."""
    bays = round(bay_count.value)
    if bays > 2:
        solution = sheet.solve(head_rotations, k, bay_count)
        return [sheet.solved("head_rotation", "τ", solution, "", i=i) for i in range(1, bays + 2)]
    if bays == 1:
        turns = [1 / (2 + 3 * k)] * 2
    else:
        outer = (2 + 3 * k) / (4 + 12 * k + 6 * k**2)
        inner = 1 / (2 + 6 * k + 3 * k**2)
        turns = [outer, inner, outer]
    return [sheet.step("head_rotation", "τ", turn, i=i) for i, turn in enumerate(turns, 1)]
