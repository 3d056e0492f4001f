"""A line breaks down: what has been made stays, and the rest is repaired with few changes."""
