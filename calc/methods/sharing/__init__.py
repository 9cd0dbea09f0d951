"""How an impact spreads over the bents."""
