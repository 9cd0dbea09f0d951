"""Reading the pages of a PDF through PDFium."""
