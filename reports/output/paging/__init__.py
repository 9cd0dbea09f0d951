"""Improves on WeasyPrint's page breaks, one page at a time, in the fast layout and the plain one alike.

WeasyPrint has no public way to this, so the modules here use its boxes, and its version is bounded.
"""
