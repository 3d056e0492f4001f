"""Scenarios in the window, and the questions that make them."""
