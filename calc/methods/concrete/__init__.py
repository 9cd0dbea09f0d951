"""Reinforced-concrete members. None of it is checked against the text of a standard."""
