"""Numerical routines on plain SI floats, for what has no closed form."""
