"""Measurements: the reader, the built-in data, ranking and calibration."""
