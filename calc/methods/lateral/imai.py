from ...kit import IMAI_1991, Expr, Sheet, coincide, method, number, ranges, sqrt
from ...mechanics.rigid_pile import Parabola, linear_coefficient, may_be_rigid, quadratic_coefficient
from ...solvers.sampling import function_of, spaced
from ._shared import BentPile, check_strength, keep_curves

# The intervals of the figure's curves below the ground.
SAMPLES = 40


class Given(BentPile):
    embedment = number("l", "m", usual=ranges.PILE_LENGTH)

    def validate(self) -> None:
        self.keep_depths_on_pile(self.embedment, from_head=False)


@method(IMAI_1991)
def imai(sheet: Sheet, given: Given) -> None:
    """Moment and shear in a rigid pile with a free head, under a parabolic reaction."""
    H, h, l = given.horizontal_load, given.free_length, given.embedment
    if not may_be_rigid(l, None):
        sheet.doubt("too_long", l)
    # Imai (1991), eqs. (2.10) and (2.11). They are right, though his eqs. (2.3), (2.5) and (2.7) need −P for P.
    a = sheet.step("quadratic_coefficient", "a", quadratic_coefficient(H, h, l))
    b = sheet.step("linear_coefficient", "b", linear_coefficient(H, h, l))
    soil = Parabola(a, b)  # Imai (1991), eq. (2.1), with the opposite sign.
    x_0 = sheet.step("rotation_depth", "x_0", b / a)
    x_p = sheet.step("peak_reaction_depth", "x_p", x_0 / 2)
    sheet.step("peak_reaction", "p_max", b**2 / (4 * a))
    sheet.step("toe_reaction", "p_l", soil.reaction(l))

    M_g = sheet.step("ground_moment", "M_g", H * h)
    m = sheet.step("height_factor", "m", 8 + 12 * h / l)
    x_m = sheet.step("peak_moment_depth", "x_m", l * (1 + sqrt(1 + 4 * m)) / (2 * m))
    M_max = sheet.step("max_moment", "M_max", soil.moment(H, h, x_m))
    sheet.step("reverse_shear", "S_r", soil.shear(H, x_0))

    for i, x in enumerate(given.depths, 1):
        M: Expr | float
        S: Expr | float
        if coincide(x, l):
            # At the toe, the balance that gave a and b makes both forces zero.
            M = S = 0
        elif x.value:
            M = soil.moment(H, h, x)  # Imai (1991), eq. (3.3).
            S = soil.shear(H, x)  # Imai (1991), eq. (4.3).
        else:
            M = M_g
            S = H
        sheet.step("reaction", "p", soil.reaction(x), i=i)
        sheet.step("moment", "M", M, "tf*m", i=i)
        sheet.step("shear", "S", S, "tf", i=i)
    check_strength(sheet, given, M_max)

    above = [-h.value] if h.value else []
    below = sorted([*spaced(0, l.value, SAMPLES), *(x.value for x in (x_0, x_p, x_m) if 0 < x.value < l.value)])
    curves = {
        "depth": above + below,
        "moment": [*(0.0 for _ in above), *map(function_of(lambda x: soil.moment(H, h, x)), below)],
        "shear": [*(H.value for _ in above), *map(function_of(lambda x: soil.shear(H, x)), below)],
        "reaction": [*(0.0 for _ in above), *map(function_of(soil.reaction), below)],
    }
    keep_curves(sheet, curves)
