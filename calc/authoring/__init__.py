"""What a method declares: its inputs, their usual ranges, and its source."""
