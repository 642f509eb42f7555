"""Things made of surfaces: a heater's whole curve, a bundle, the test rig."""
