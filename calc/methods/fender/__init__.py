"""From berthing energy to fender reactions."""
