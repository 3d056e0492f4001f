"""The OR-Tools models."""
