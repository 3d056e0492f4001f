"""The open file, its undo stack, its checking, and work in threads. It has no widgets."""
