from ...kit import (
    IIJIMA_1964,
    Expr,
    Inputs,
    Ref,
    Sheet,
    choose,
    greatest,
    holds,
    maximum,
    method,
    number,
    optional,
    ranges,
    rows,
    sqrt,
    total,
)

# Our own limit on the share of the energy that the fenders absorb, which only an adopted penetration can lower.
MIN_ABSORBED_SHARE = 0.99


class Fender(Inputs):
    length = number("L", "m", usual=ranges.FENDER_LENGTH)
    gap = number("g", "m", default=0, at_least=0, usual=ranges.FENDER_COMPRESSION)
    position = number("x", "m", default=0, signed="from_block_centre", usual=ranges.COORDINATE)
    block = number("j", default=1, whole=True, at_least=1, at_most=1000, usual=ranges.ENTRY_NUMBER)


class Given(Inputs):
    energy = number("E", "tf*m", usual=ranges.BERTHING_ENERGY)
    spring_modulus = number("K_0", "tf/m^2", usual=ranges.FENDER_MODULUS)
    allowable_compression = optional(number("δ_a", "m", usual=ranges.FENDER_COMPRESSION))
    fenders = rows(Fender, most=100)


@method(IIJIMA_1964.at("§2 iii e"))
def group(sheet: Sheet, given: Given) -> None:
    """Reactions of a row of fenders that the hull presses together, and their resultant on each block."""
    K = given.spring_modulus
    fenders = dict(enumerate(given.fenders, 1))
    Δ = _penetration(sheet, given)
    δ = {i: sheet.step("compression", "δ", maximum(Δ - fender.gap, 0), i=i) for i, fender in fenders.items()}
    sheet.count("contact_count", "n", total(choose(δ[i] > 0, 1, 0) for i in fenders))
    P = {i: sheet.step("reaction", "P", K * fender.length * δ[i], i=i) for i, fender in fenders.items()}
    absorbed = [sheet.step("absorbed_energy", "E_a", P[i] * δ[i] / 2, i=i) for i in fenders]
    sheet.step("total_reaction", "P", total(P.values()))
    E_t = sheet.step("total_absorbed", "E_t", total(absorbed))
    if E_t.value < MIN_ABSORBED_SHARE * given.energy.value:
        sheet.doubt("energy_left", Δ, absorbed=E_t)

    blocks = {i: round(fender.block.value) for i, fender in fenders.items()}
    for j in range(1, max(blocks.values()) + 1):
        carried = [i for i in fenders if blocks[i] == j]
        R = sheet.step("block_load", "R", total(P[i] for i in carried), "tf", j=j)
        moment = total(P[i] * fenders[i].position for i in carried)
        e = sheet.step("block_eccentricity", "e", moment / R if R.value else 0, "m", j=j)
        sheet.step("block_moment", "M", R * e, j=j)

    if given.allowable_compression is not None:
        δ_max = sheet.step("max_compression", "δ_max", greatest(δ.values()))
        sheet.check("compression", δ_max <= given.allowable_compression)


def _penetration(sheet: Sheet, given: Given) -> Ref:
    """Record the root Δ of the quadratic (K/2) Σ L (Δ − g)² = E, summed over the fenders that touch."""
    E, K = given.energy, given.spring_modulus

    def absorbed_at(advance: Ref) -> Expr:
        return K / 2 * total(fender.length * maximum(advance - fender.gap, 0) ** 2 for fender in given.fenders)

    touching = [fender for fender in given.fenders if holds(absorbed_at(fender.gap) < E)]
    L_c = sheet.step("contact_length", "L_c", total(fender.length for fender in touching))
    if not any(fender.gap.value for fender in touching):
        return sheet.step("penetration", "Δ", sqrt(2 * E / (K * L_c)))
    g_m = sheet.step("mean_gap", "g_m", total(fender.length * fender.gap for fender in touching) / L_c)
    S = sheet.step("gap_spread", "S", total(fender.length * (fender.gap - g_m) ** 2 for fender in touching))
    return sheet.step("penetration", "Δ", g_m + sqrt((2 * E / K - S) / L_c))
