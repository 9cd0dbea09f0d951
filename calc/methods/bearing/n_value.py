from ...kit import (
    IIJIMA_1964,
    Expr,
    Inputs,
    Sheet,
    choice,
    choose,
    constant,
    lift,
    method,
    minimum,
    number,
    optional,
    ranges,
    value_of,
)

# The N-values over which the relations are tabulated.
MIN_N_VALUE = 4
MAX_SAND_N_VALUE = 50
MAX_CLAY_N_VALUE = 30


class Given(Inputs):
    soil = choice("sand", "clay")
    n_value = number("N", at_least=0, usual=ranges.N_VALUE)
    unconfined_strength = optional(number("q_u", "kgf/cm^2", usual=ranges.UNCONFINED_STRENGTH))


def _degrees(angle: float) -> Expr:
    return constant(f"{angle} deg")


def _peck(N: Expr) -> Expr:
    """Return the friction angle of a sand by Peck's line."""
    return _degrees(27) + _degrees(0.3) * N


def _meyerhof(N: Expr) -> Expr:
    """Return the friction angle of a sand by straight lines between Meyerhof's tabulated points."""
    loose = (_degrees(160) + _degrees(5) * N) / 6
    dense = _degrees(32.5) + _degrees(0.25) * N
    return choose(N <= 10, loose, choose(N <= 50, dense, _degrees(45)))


def _terzaghi_peck(N: Expr) -> Expr:
    """Return the cohesion of a clay, as half of Terzaghi and Peck's q_u = N/8 kgf/cm²."""
    return N / 16 * constant("1 kgf/cm^2")


@method(IIJIMA_1964.at("§4 ii"))
def n_value(sheet: Sheet, given: Given) -> None:
    """Friction angle of a sand, or cohesion of a clay, from its SPT N-value."""
    N = given.n_value
    if given.soil == "sand":
        φ_P = sheet.step("friction_angle_peck", "φ_P", _peck(N), "deg")
        φ_M = sheet.step("friction_angle_meyerhof", "φ_M", _meyerhof(N), "deg")
        sheet.step("friction_angle", "φ", minimum(φ_P, φ_M), "deg")
        if not MIN_N_VALUE <= N.value <= MAX_SAND_N_VALUE:
            sheet.doubt("outside_sand_range", N)
        corners = [0, 10, 50, max(60, N.value)]
        sheet.series("peck", (value_of(_peck(lift(n))) for n in corners), "deg")
        sheet.series("meyerhof", (value_of(_meyerhof(lift(n))) for n in corners), "deg")
    else:
        c: Expr = sheet.step("cohesion_terzaghi_peck", "c_N", _terzaghi_peck(N), "tf/m^2")
        if given.unconfined_strength is not None:
            c = minimum(c, sheet.step("cohesion_from_tests", "c_q", given.unconfined_strength / 2, "tf/m^2"))
        sheet.step("cohesion", "c", c, "tf/m^2")
        _review_clay(sheet, given)
        corners = [0, max(10, 1.5 * N.value)]
        sheet.series("terzaghi_peck", (value_of(_terzaghi_peck(lift(n))) for n in corners), "tf/m^2")
    sheet.series("n_value", corners, "")


def _review_clay(sheet: Sheet, given: Given) -> None:
    """Remark on an N-value outside the tables.

    A tested strength leaves no doubt, since the lesser cohesion is taken.
    """
    N = given.n_value
    if given.unconfined_strength is not None:
        if N.value < MIN_N_VALUE:
            sheet.warn("soft_clay", N)
    elif N.value < MIN_N_VALUE:
        sheet.doubt("soft_clay", N)
    elif N.value > MAX_CLAY_N_VALUE:
        sheet.doubt("hard_clay", N)
