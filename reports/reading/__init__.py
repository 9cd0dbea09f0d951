"""Reads a book file, with the tables and logs that it names, into a `Book`."""
