"""Curve: from free convection to film boiling."""
