"""Everything between the calc layer and its users: files in, pages out, and the command line."""
