"""Print week, and the export of the plan and its charts."""
