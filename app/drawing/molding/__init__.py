"""A molding machine's pattern, drawn and edited."""
