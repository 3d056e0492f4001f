"""The changes that the search tries. Each is given a run, edits the lines around it, and knows nothing of prices."""
