"""The exact search of a train of any length: plan, bounds, join and tally."""
