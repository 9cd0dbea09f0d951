"""Inputs that the pile methods have in common."""

from ...kit import Inputs, number, ranges


class Elastic(Inputs):
    youngs_modulus = number("E", "kgf/cm^2", usual=ranges.YOUNGS_MODULUS)
    second_moment = number("I", "cm^4", usual=ranges.PILE_SECOND_MOMENT)


class Strut(Elastic):
    area = number("A", "cm^2", usual=ranges.PILE_AREA)
