"""Columns under a rigid deck. Each is clamped at its foot; its head is `fixed` against rotation, or free to turn."""

from collections.abc import Iterable, Sequence

from ..formulas.expr import Expr, Ref, total
from ..running.sheet import Sheet


def column_factor(head: str) -> int:
    """The n of a clamped column's stiffness, nEI/l³."""
    return 12 if head == "fixed" else 3


def sway_stiffness(youngs_modulus: Expr, second_moment: Expr, length: Expr, head: str) -> Expr:
    return column_factor(head) * youngs_modulus * second_moment / length**3


def sway_moment(youngs_modulus: Expr, second_moment: Expr, length: Expr, sway: Expr) -> Expr:
    """At either end, when the head is fixed."""
    return 6 * youngs_modulus * second_moment * sway / length**2


def record_sway(sheet: Sheet, load: Expr, members: Iterable[tuple[Expr, Expr]]) -> tuple[Ref, Ref]:
    """The stiffness and the sway of a deck that does not turn, on members given as (count, stiffness)."""
    K_t = sheet.step("total_stiffness", "K_t", total(count * stiffness for count, stiffness in members))
    return K_t, sheet.step("displacement", "δ", load / K_t)


def centre_of(places: Sequence[tuple[Expr, Expr]]) -> Expr:
    """The weighted mean of (weight, position)."""
    return total(weight * x for weight, x in places) / total(weight for weight, _ in places)


def spread_about(centre: Expr, places: Sequence[tuple[Expr, Expr]]) -> Expr:
    """The second moment of (weight, position), with which a row of columns resists a turn of its deck."""
    return total(weight * (x - centre) ** 2 for weight, x in places)
