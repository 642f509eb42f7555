"""Predictions made ready to show: cards, tables, equations and sweeps."""
