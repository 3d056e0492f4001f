"""Remembers where tables came from, and reads them all again."""
