"""The File menu's entries that import and export spreadsheets."""
