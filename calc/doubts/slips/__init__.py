"""Finds the probable slips in an author's own formulas, from the finished record."""
