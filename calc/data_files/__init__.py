"""The formats of the files that a method reads: boring logs and accelerograms."""
