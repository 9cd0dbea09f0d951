"""Bents and decks on vertical piles."""
