from enum import IntEnum


class Status(IntEnum):
    """Exit statuses."""

    OK = 0
    BROKEN_RULE = 1
    UNUSABLE = 2
    FAILED = 3  # Lotwright's own fault.
    INTERRUPTED = 130
