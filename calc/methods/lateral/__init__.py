"""One pile under a horizontal load."""
