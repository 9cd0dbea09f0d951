"""Sets a record into HTML through the templates."""
