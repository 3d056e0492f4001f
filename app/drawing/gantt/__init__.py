"""Rows of bars on the clock."""
