"""Steel sheet-pile quays: the wall, its ties and its anchorage."""
