"""Reading a workbook, and marking a copy of it."""
