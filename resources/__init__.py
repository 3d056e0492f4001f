"""Example plants, icons and translations."""
