"""A book that has been read and calculated, from which every output is made."""
