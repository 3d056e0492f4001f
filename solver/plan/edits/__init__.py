"""What a scheduler can do to a plan, as pure functions. None of them re-sizes the other runs."""
