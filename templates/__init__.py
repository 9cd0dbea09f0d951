"""Templates, wording and the style sheet of a book."""
