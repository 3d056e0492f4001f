"""Going on from where the plan has got to: next week, and after a breakdown."""
