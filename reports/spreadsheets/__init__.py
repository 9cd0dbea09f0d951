"""What we write as CSV or xlsx: the live workbook, the blank for a check, and series."""
