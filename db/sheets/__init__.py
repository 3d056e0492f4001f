"""Spreadsheets, in and out: single cells, single tables, and whole plants."""
