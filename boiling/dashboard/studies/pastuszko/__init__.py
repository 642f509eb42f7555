"""Pastuszko's page: tunnel-pore surfaces."""
