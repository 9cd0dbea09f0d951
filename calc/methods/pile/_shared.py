"""Inputs that the pile methods have in common."""

from ...kit import Inputs, number


class Elastic(Inputs):
    youngs_modulus = number("E", "kgf/cm^2")
    second_moment = number("I", "cm^4")


class Strut(Elastic):
    area = number("A", "cm^2")
