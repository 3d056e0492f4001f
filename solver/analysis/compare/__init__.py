"""Scenarios and plans side by side."""
