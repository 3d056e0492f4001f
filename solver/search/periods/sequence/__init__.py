"""What each line runs and in which order: the state that the search changes."""
