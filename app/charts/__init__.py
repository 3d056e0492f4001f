"""Charts of a plan's stock and costs."""
