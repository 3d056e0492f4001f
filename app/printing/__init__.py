"""The week on paper, the plan as a workbook, and charts as images."""
