"""Fluid properties. No other part of the project touches CoolProp or thermo."""

from boiling.fluids.base import PROPERTIES
from boiling.fluids.lookup import (
    family_of,
    fluid_named,
    identity,
    is_heavy,
    saturation,
    saturation_with_gaps,
)
from boiling.fluids.names import COMMON_FLUIDS, fluid_names, listed_name
from boiling.fluids.own import AnyFluid, OwnFluid, name_of, unnamed
from boiling.fluids.state import (
    LARGE_GLIDE,
    LEAST_GLIDE,
    Glide,
    Saturation,
    require_saturation,
    with_gaps,
)
from boiling.fluids.unlisted import fluid_name
