"""Columns under a rigid deck. Each is clamped at its foot; its head is `fixed` against rotation, or free to turn."""

from collections.abc import Iterable, Sequence

from ..formulas.expr import Expr, Ref, total
from ..running.sheet import Sheet


def column_factor(head: str) -> int:
    """Return the n of a clamped column's stiffness, nEI/l³."""
    return 12 if head == "fixed" else 3


def sway_stiffness(youngs_modulus: Expr, second_moment: Expr, length: Expr, head: str) -> Expr:
    """Return the horizontal force that sways a column's head by one unit of length."""
    return column_factor(head) * youngs_modulus * second_moment / length**3


def sway_moment(youngs_modulus: Expr, second_moment: Expr, length: Expr, sway: Expr) -> Expr:
    """Return the moment that a sway causes at either end of a column whose head is fixed."""
    return 6 * youngs_modulus * second_moment * sway / length**2


def record_sway(sheet: Sheet, load: Expr, members: Iterable[tuple[Expr, Expr]]) -> tuple[Ref, Ref]:
    """Record the stiffness and the sway of a deck that does not turn, on members given as (count, stiffness)."""
    K_t = sheet.step("total_stiffness", "K_t", total(count * stiffness for count, stiffness in members))
    return K_t, sheet.step("displacement", "δ", load / K_t)


def centre_of(places: Sequence[tuple[Expr, Expr]]) -> Expr:
    """Return the weighted mean of places given as (weight, position)."""
    return total(weight * x for weight, x in places) / total(weight for weight, _ in places)


def spread_about(centre: Expr, places: Sequence[tuple[Expr, Expr]]) -> Expr:
    """Return the second moment of places given as (weight, position), which resists a turn of the deck."""
    return total(weight * (x - centre) ** 2 for weight, x in places)
