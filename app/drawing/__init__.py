"""The Gantt chart, plots and mold patterns, for any page and for paper."""
