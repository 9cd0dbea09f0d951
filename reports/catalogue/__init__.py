"""What there is to start from: the methods, described from their own declarations, and the example books."""
