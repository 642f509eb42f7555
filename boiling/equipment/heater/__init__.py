"""One heater: its whole boiling curve, and a test rig that measures it."""
