"""Formulas that several families use, each written once."""
