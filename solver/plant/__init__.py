"""A plant as immutable data: tables, validation, calendars and mold patterns."""
