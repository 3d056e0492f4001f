"""A plan, and the one evaluator that prices it and names the rules that it breaks."""
