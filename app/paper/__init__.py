"""The printed pack, the workbook and reports in words, from an evaluated plan. They need no window."""
