"""Pastuszko: tunnel-pore surfaces."""
