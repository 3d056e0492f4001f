"""Turns a package of plain, annotated Python into machine code, once, and calls it. It knows nothing of plants."""
