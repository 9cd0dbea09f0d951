"""Units, quantities and expression trees: reading, evaluating and writing a formula."""
