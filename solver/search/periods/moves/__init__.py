"""The changes to a sequence that the search tries."""
