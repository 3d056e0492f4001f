"""What is always in sight: the plan's worth, and its problems."""
