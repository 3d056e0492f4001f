"""Solving from the window."""
