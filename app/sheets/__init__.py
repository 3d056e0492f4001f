"""Spreadsheets in the window: importing one table, and exporting the plant."""
