"""Files: the SQLite store, JSON, Excel and CSV."""
