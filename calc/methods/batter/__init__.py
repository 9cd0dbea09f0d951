"""Coupled batter piles."""
