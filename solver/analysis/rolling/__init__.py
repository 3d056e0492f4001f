"""Rolling forward: the plant as a plan leaves it at the start of a period, and the rest of that plan."""
