"""Capacity, stiffness and energy of flexible dolphins."""
