"""Turns a book's inputs, methods and own steps into the steps of a record."""
