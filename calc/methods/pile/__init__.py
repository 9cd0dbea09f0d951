"""Buckling and stress of a pile, and the correction of its position."""
