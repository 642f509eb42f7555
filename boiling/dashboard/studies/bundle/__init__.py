"""Bundle: a flooded bundle, row by row."""
