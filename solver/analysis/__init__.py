"""Questions about a plan, and the plans that follow from it: why an order is late, next week, a breakdown."""
