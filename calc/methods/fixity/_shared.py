"""Inputs that the fixity methods have in common."""

from ...kit import Inputs, number, ranges


class Pile(Inputs):
    free_length = number("h", "m", usual=ranges.FREE_LENGTH)


class Embedded(Inputs):
    subgrade_modulus = number("k", "kgf/cm^3", usual=ranges.SUBGRADE_MODULUS)
    youngs_modulus = number("E", "kgf/cm^2", usual=ranges.YOUNGS_MODULUS)
    second_moment = number("I", "cm^4", usual=ranges.PILE_SECOND_MOMENT)
