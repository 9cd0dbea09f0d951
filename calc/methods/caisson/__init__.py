"""Bending of the walls of a multi-cell caisson."""
