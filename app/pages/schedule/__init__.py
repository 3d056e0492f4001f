"""The Schedule page: the Gantt chart, and every way of changing the plan on it."""
