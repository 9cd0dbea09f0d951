"""Soil springs, ground motions, and the response of a row of piles to an earthquake."""
