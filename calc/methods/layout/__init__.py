"""General arrangements: the drawing of a structure, and the levels and lengths that follow from it."""
