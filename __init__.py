"""Traceable design-calculation books. The names in `__all__` are the public interface; all else may change."""
