"""Fluid properties. No other part of the project touches CoolProp or thermo."""

from boiling.fluids.lookup import family_of, fluid_named, identity, saturation, saturation_with_gaps
from boiling.fluids.names import COMMON_FLUIDS, fluid_name, fluid_names
from boiling.fluids.state import PROPERTIES, Saturation, require_saturation
