"""The virtual fixed point of a pile."""
