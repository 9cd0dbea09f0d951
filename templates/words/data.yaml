# Remarks on what is read from data files.
