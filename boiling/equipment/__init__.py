"""Things made of surfaces: a heater, a bundle, an evaporator and a reboiler."""
