"""Fills in the form from a submitted document, for the checker to confirm."""
