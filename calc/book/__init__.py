"""A book as its author wrote it, before it is run."""
