"""Schemes, and whole drives made of members: power flow, housing, heat, cost and record."""
