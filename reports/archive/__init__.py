"""The format of an archive: its manifest, its page hashes, and sealing and opening it."""
