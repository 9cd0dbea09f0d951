"""Checking the arithmetic of any document from its own printed figures, with no book."""
