"""Present-day practice that the papers lack. None of it is checked against the text of a standard."""
