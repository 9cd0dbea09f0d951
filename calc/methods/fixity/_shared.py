"""Inputs that the fixity methods have in common."""

from ...kit import Inputs, number


class Pile(Inputs):
    free_length = number("h", "m")


class Embedded(Inputs):
    subgrade_modulus = number("k", "kgf/cm^3")
    youngs_modulus = number("E", "kgf/cm^2")
    second_moment = number("I", "cm^4")
