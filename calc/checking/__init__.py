"""Checks someone else's figures against the steps of a book. Nothing here knows any one method."""
