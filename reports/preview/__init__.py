"""A book in the browser: as one file, or served and kept up to date while it is edited."""
