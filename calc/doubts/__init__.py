"""Finds the probable slips in a finished record, and the verdicts that rest on them."""
