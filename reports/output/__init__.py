"""From a composed book to a file: PDF or HTML."""
