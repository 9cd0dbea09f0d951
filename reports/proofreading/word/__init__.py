"""Reading a Word file, and marking a copy of it."""
