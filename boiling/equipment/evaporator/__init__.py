"""A chiller's flooded evaporator."""
