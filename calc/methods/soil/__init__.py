"""The ground, as its survey found it."""
