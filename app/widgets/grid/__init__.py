"""Tables that behave as in a spreadsheet."""
