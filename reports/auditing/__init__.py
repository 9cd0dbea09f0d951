"""Verifying, extracting and comparing archived books."""
