"""Why an order is late: tries to put it on time in several ways, and reports what the evaluator holds against them."""
