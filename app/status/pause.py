"""Checking a very large plant after every cell would hold up the typing, so its status waits for a pause."""

from app.document import Document

_MANY_ROWS = 5000
_PAUSE_MS = 700


def pause_after_edit(document: Document) -> int:
    """In milliseconds; 0 for a plant of ordinary size."""
    large = sum(map(len, document.draft.tables.values())) > _MANY_ROWS
    return _PAUSE_MS if large else 0
