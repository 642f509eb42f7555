"""Data: measured points against the methods."""
