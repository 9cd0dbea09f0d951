"""The verification m γS S ≤ γR R. With γS = γR = 1, m is a safety factor."""

from ..kit import Expr, Field, Inputs, Ref, Sheet, number, ranges


def _partial_factor(symbol: str) -> Field[Ref]:
    return number(symbol, default=1, default_remark="unconfirmed", usual=ranges.PARTIAL_FACTOR)


class Factors(Inputs):
    """The three factors of a verification. `mark` tells apart the symbols of two verifications in one chapter."""

    mark = ""
    adjustment_factor = number("m", usual=ranges.PARTIAL_FACTOR)
    load_factor = _partial_factor("γ_S")
    resistance_factor = _partial_factor("γ_R")


def marked_factors(letter: str) -> type[Factors]:
    """Return the three factors with `letter` in their symbols."""

    class Marked(Factors):
        mark = f",{letter}"
        adjustment_factor = number(f"m_{letter}", usual=ranges.PARTIAL_FACTOR)
        load_factor = _partial_factor(f"γ_S,{letter}")
        resistance_factor = _partial_factor(f"γ_R,{letter}")

    return Marked


def verify(
    sheet: Sheet, term: str, factors: Factors, action: Expr, resistance: Expr, unit: str, **index: int
) -> tuple[Expr, Ref]:
    """Record the design values, their ratio and the check, and return its two sides.

    The ratio is `TERM_ratio` if the factors are marked, and otherwise `ratio`.
    """
    prefix = f"{term}_" if factors.mark else ""
    mark = factors.mark
    S_d = sheet.step(f"{prefix}design_action", f"S_d{mark}", factors.load_factor * action, unit, **index)
    R_d = sheet.step(f"{prefix}design_resistance", f"R_d{mark}", factors.resistance_factor * resistance, unit, **index)
    demand = factors.adjustment_factor * S_d
    if R_d.value > 0:
        sheet.step(f"{prefix}ratio", f"ψ{mark.replace(',', '_')}", demand / R_d, None, **index)
    else:
        sheet.absent("no_resistance", f"{prefix}ratio", **index)
    sheet.check(term, demand <= R_d, **index)
    return demand, R_d
