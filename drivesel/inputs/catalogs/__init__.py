"""The built-in tables, and a user's own in their place."""
