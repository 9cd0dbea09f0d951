"""The words and templates of a book, and what its steps are called."""
