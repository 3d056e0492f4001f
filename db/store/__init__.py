"""The `.lotwright` file: one SQLite database of scenarios, each a plant with its plans."""
