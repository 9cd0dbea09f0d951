"""Cross-section properties of piles."""
