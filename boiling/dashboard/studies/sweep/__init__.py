"""Sweep: any input against any result."""
