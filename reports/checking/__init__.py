"""Checking a designer's figures: the blank form, the submission and the report."""
