"""The ship, its energy and its impact."""
