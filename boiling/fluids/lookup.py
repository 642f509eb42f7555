"""From a fluid's name and one state variable to its Saturation."""

from functools import lru_cache

import numpy as np

from boiling.core import Amount, BoilingError, Floats
from boiling.core.numerics import anywhere, first_where, positive
from boiling.core.units import PRESSURE, TEMPERATURE, Quantity
from boiling.fluids.base import Fluid
from boiling.fluids.fitted_fluids import SUBSTANCES, FittedFluid
from boiling.fluids.names import BLENDS, fluid_names
from boiling.fluids.one_state import PUBLISHED, OneStateFluid
from boiling.fluids.own import AnyFluid, OwnFluid
from boiling.fluids.state import Saturation, state_of
from boiling.fluids.unlisted import fluid_name


@lru_cache(maxsize=256)
def _fluid(name: str) -> Fluid:
    # CoolProp takes seconds to import, so a page draws first.
    from boiling.fluids.blends import Blend
    from boiling.fluids.coolprop import CoolPropFluid

    if name in BLENDS:
        return Blend(name, BLENDS[name])
    if name in PUBLISHED:
        return OneStateFluid(name)
    return FittedFluid(name) if name in SUBSTANCES else CoolPropFluid(name)


def fluid_named(fluid: AnyFluid) -> Fluid:
    if isinstance(fluid, OwnFluid):
        raise BoilingError("{why}", why=fluid.at_one_pressure)
    return _fluid(fluid_name(fluid))


def identity(sat: Saturation) -> Fluid | None:
    """The listed fluid of this name, even when the property values are the user's own."""
    if sat.fluid in PUBLISHED:  # own values under these names keep the general constants
        return sat.model
    return _fluid(sat.fluid) if sat.fluid in fluid_names() else None


def family_of(sat: Saturation) -> str:
    fluid = identity(sat)
    return fluid.family if fluid else "general"


def is_heavy(sat: Saturation) -> bool:
    """Above 200 kg/kmol, as the fluorocarbons are. False if the molar mass is not known."""
    return bool(sat.source("molar_mass")) and bool(np.all(sat.molar_mass > 0.2))


def _check_between(
    fluid: Fluid, label: str, quantity: Quantity, value: Floats, triple: float, critical: float
) -> None:
    for beyond, limit, where in (
        (value >= critical, critical, "at or above its critical point"),
        (value < triple, triple, f"below {fluid.lowest_state}"),
    ):
        if anywhere(beyond):
            raise BoilingError(
                "{fluid} cannot boil at {value}, which is {where}, {limit}. "
                "Choose a {label} between {triple} and {critical}.",
                fluid=fluid.name,
                label=label,
                where=where,
                value=Amount(first_where(beyond, value), quantity, 4),
                limit=Amount(limit, quantity, 4),
                triple=Amount(triple, quantity, 4),
                critical=Amount(critical, quantity, 4),
            )


def _at_pressures(model: Fluid, p: Floats) -> Saturation:
    model.require_known(p=np.asarray(p))
    _check_between(model, "pressure", PRESSURE, p, model.p_triple, model.p_c)
    sat = state_of(model, p, allow_gaps=False)
    sat.T  # noqa: B018 - fails here, not in some correlation, if the model found no state
    return sat


@lru_cache(maxsize=1024)
def _at_one_pressure(model: Fluid, p: float) -> Saturation:
    return _at_pressures(model, positive("pressure", p))


def saturation(
    fluid: AnyFluid, p: Floats = None, *, T: Floats = None, p_r: Floats = None
) -> Saturation:
    """Saturated properties at a pressure (Pa), a temperature (K) or a reduced pressure."""
    if isinstance(fluid, OwnFluid):
        return fluid.state(p)
    model = fluid_named(fluid)
    if sum(given is not None for given in (p, T, p_r)) != 1:
        raise BoilingError("Give exactly one of p (Pa), T (K) and p_r.")
    if T is not None:
        T = positive("saturation temperature in kelvin", T)
        model.require_known(T=np.asarray(T))
        _check_between(model, "temperature", TEMPERATURE, T, model.T_triple, model.T_c)
        p = model.pressure(np.ravel(T)).reshape(np.shape(T))
        if np.isnan(p).any():
            raise BoilingError(
                "The property model of {fluid} has no saturated state at {T}. "
                "Move away from the critical point.",
                fluid=model.name,
                T=Amount(first_where(np.isnan(p), T), TEMPERATURE),
            )
    elif p_r is not None:
        p = positive("reduced pressure", p_r) * model.p_c
    if not isinstance(p, float):
        p = positive("pressure", p)
    return _at_one_pressure(model, float(p)) if isinstance(p, float) else _at_pressures(model, p)


def saturation_with_gaps(fluid: AnyFluid, p: Floats) -> Saturation:
    """For charts over pressure: where a property has no value it is NaN, and the curve stops."""
    if isinstance(fluid, OwnFluid):
        return fluid.state(p)
    model = fluid_named(fluid)
    _check_between(model, "pressure", PRESSURE, p, model.p_triple, model.p_c)
    return state_of(model, np.array(p, dtype=float), allow_gaps=True)
