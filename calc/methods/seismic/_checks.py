"""The checks of a pier's piles under an earthquake, and the warnings of what they leave out."""

from collections.abc import Sequence
from typing import NamedTuple

from ...kit import Ref, Sheet, holds, pi, sqrt
from ...solvers.pier_model import Pier
from ._pier import PierInputs

# Our own limit on the share of the plastic shear up to which its interaction with bending goes unmentioned.
MAX_SHEAR_ALONE = 0.5


class PileForces(NamedTuple):
    """The greatest forces of the earthquake in one pile, at any level and time."""

    axial: Ref
    shear: Ref
    moment: Ref


def check_piles(sheet: Sheet, given: PierInputs, pier: Pier[Ref], forces: Sequence[PileForces]) -> None:
    """Check axial force and bending where a pile has a capacity, and then, if asked, shear in every pile."""
    for i, (pile, (N, _, M)) in enumerate(zip(given.piles, forces, strict=True), 1):
        N_w = sheet.step("total_axial", "N_w", pier.head_weight + N, "tf", i=i)
        if pile.axial_capacity is not None:
            sheet.check("axial", sheet.step("axial_ratio", "ρ_N", N_w / pile.axial_capacity, i=i) <= 1, i=i)
        if pile.moment_capacity is not None:
            M_p = pier.piles[i - 1].plastic_moment
            if M_p is not None and holds(M_p <= M) and holds(M <= pile.moment_capacity):
                sheet.doubt("yields_below_capacity", pile.moment_capacity, plastic=M_p)
            sheet.check("moment", sheet.step("moment_ratio", "ρ_M", M / pile.moment_capacity, i=i) <= 1, i=i)
    if given.is_shear_checked:
        _check_shear(sheet, given, pier, forces)
    _warn_of_omissions(sheet, given)


def _check_shear(sheet: Sheet, given: PierInputs, pier: Pier[Ref], forces: Sequence[PileForces]) -> None:
    """A thin tube yields all round at von Mises' stress, and 2/π of that flow acts along the force."""
    is_near_limit = False
    for i, (pile, force) in enumerate(zip(pier.piles, forces, strict=True), 1):
        Q_p = sheet.allowed("plastic_shear", "Q_p", 2 * pile.area / pi * given.yield_stress / sqrt(3), "tf", i=i)
        ρ_Q = sheet.step("shear_ratio", "ρ_Q", force.shear / Q_p, i=i)
        if sheet.check("shear", ρ_Q <= 1, i=i) and holds(ρ_Q > MAX_SHEAR_ALONE):
            is_near_limit = True
    if is_near_limit:
        sheet.warn("shear_with_bending")


def _warn_of_omissions(sheet: Sheet, given: PierInputs) -> None:
    """Warnings reach the table of verdicts, where a few O.K. could otherwise be taken for the whole design."""
    capacities = [pile.has(key) for pile in given.piles for key in ("axial_capacity", "moment_capacity")]
    if not any(capacities) and not given.is_shear_checked:
        return
    if not given.is_shear_checked:
        sheet.warn("shear_unchecked")
    sheet.warn("foundation_unchecked" if all(capacities) else "piles_unchecked")
