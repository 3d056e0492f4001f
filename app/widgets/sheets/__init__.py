"""Reading a spreadsheet, with the user at hand to put it right."""
