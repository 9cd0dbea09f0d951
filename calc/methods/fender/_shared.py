"""Inputs and checks that the methods for a single fender have in common."""

from ...kit import Inputs, Ref, Sheet, number, optional


class SingleFender(Inputs):
    energy = number("E", "tf*m")
    allowable_load = optional(number("P_a", "tf"))


def check_reaction(sheet: Sheet, given: SingleFender, reaction: Ref) -> None:
    if given.allowable_load is not None:
        sheet.check("reaction", reaction <= given.allowable_load)
