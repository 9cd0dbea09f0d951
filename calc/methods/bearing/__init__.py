"""Axial capacity of a pile."""
