"""The marked copy of a submitted PDF: its own pages with the checker's marks, behind the report."""
