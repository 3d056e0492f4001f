"""The whole plant as one MIP that every valid plan fits into. It gives the bounds, and is what a planner exports."""
