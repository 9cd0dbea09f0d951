"""Reading a submitted PDF, Word file or workbook, and marking a copy of it."""
