"""The last touches to a plan: those that a careful scheduler would make, and that cost nothing."""
