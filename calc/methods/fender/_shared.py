"""Inputs and checks that the methods for a single fender have in common."""

from ...kit import Inputs, Ref, Sheet, number, optional, ranges


class SingleFender(Inputs):
    energy = number("E", "tf*m", usual=ranges.BERTHING_ENERGY)
    allowable_load = optional(number("P_a", "tf", usual=ranges.FENDER_FORCE))


def check_reaction(sheet: Sheet, given: SingleFender, reaction: Ref) -> None:
    """Check the reaction against the allowable load, if one is given."""
    if given.allowable_load is not None:
        sheet.check("reaction", reaction <= given.allowable_load)
