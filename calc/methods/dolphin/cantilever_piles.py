from ...kit import IIJIMA_1964, Sheet, holds, method, number, ranges
from ._shared import Dolphin, check_energy, check_stress, record_pile


class Given(Dolphin):
    pile_count = number("n", whole=True, at_least=1, usual=ranges.COUNT)


@method(IIJIMA_1964.at("§5 I iii b, II a"))
def cantilever_piles(sheet: Sheet, given: Given) -> None:
    """Allowable load, stiffness and energy of a dolphin whose piles bend as free-headed cantilevers."""
    n, h = given.pile_count, given.height
    pile = record_pile(sheet, given)
    P_1 = sheet.allowed("pile_load", "P_1", pile.M_a / h)
    P = sheet.allowed("allowable_load", "P", n * P_1)
    if holds(P > n * P_1):
        sheet.warn("beyond_piles", P)
    δ = sheet.step("displacement", "δ", P_1 * h**3 / (3 * given.youngs_modulus * pile.I))
    U_1 = sheet.step("pile_energy", "U_1", P_1 * δ / 2)
    U = sheet.step("energy", "U", n * U_1)
    sheet.step("stiffness", "C_d", P / δ)
    check_stress(sheet, pile, P_1 * h)
    check_energy(sheet, given, U)
