"""Opening and saving from the window, so that nothing is lost."""
