"""Starting from a plan: its pins, its frozen stretch, and its runs as lineups."""
