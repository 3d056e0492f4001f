"""Searches for plants whose lines are cleaned every period and care nothing for order.

There a plan is just a choice of setups, and each need is met from one of them, as customers are from depots. That
form has a tight linear relaxation, so prices and small mixed-integer models do better than annealing.
"""
