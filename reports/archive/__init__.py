"""The PDF as an archive: what it holds, and getting that back."""
