"""A multi-cell caisson: the bending of its walls, and its stability afloat."""
