"""A kettle reboiler, rated by Palen's method."""

from dataclasses import dataclass
from typing import Any

from boiling.core import Invalid, Notice
from boiling.equipment.bundle.inputs import LAYOUT, PEAK_CONSTANT
from boiling.equipment.reboiler.inputs import PALEN, Reboiler
from boiling.equipment.reboiler.kettle import Kettle
from boiling.equipment.reboiler.notices import Fluxes, kettle_notices
from boiling.evidence.calibration import Calibration
from boiling.fluids import Saturation


@dataclass(frozen=True)
class ReboilerRating:
    """`h` is the whole bundle's on the boiling side, and `u` is on the outside area.

    `clean_q` is the heat flux with no fouling, and `upper_q` that of clean tubes which boil as well
    as Cooper or Mostinski's full equation say. `failure` is None, or why the rating is not valid.
    """

    duty: float
    vapour_flow: float
    area: float
    u: float
    q: float
    h: float
    clean_q: float
    upper_q: float
    peak_heat_flux: float
    bundle_diameter: float
    failure: Notice | None
    notices: tuple[Notice, ...]


def rated(unit: Reboiler) -> ReboilerRating:
    kettle = Kettle(unit)
    q = kettle.flux()
    clean_q = kettle.flux(clean=True)
    upper_q = kettle.upper_flux()
    notices = tuple(kettle_notices(kettle, Fluxes(q, clean_q, upper_q)))
    failed_fit = unit.surface.failure if unit.surface else None
    failure = next((each for each in notices if isinstance(each, Invalid)), failed_fit)
    return ReboilerRating(
        duty=q * unit.area,
        vapour_flow=q * unit.area / unit.heat_per_kilogram,
        area=unit.area,
        u=float(q / kettle.difference(q)),
        q=q,
        h=float(kettle.h(q)),
        clean_q=clean_q,
        upper_q=upper_q,
        peak_heat_flux=kettle.peak,
        bundle_diameter=unit.across,
        failure=failure,
        notices=tuple(dict.fromkeys(filter(None, (failure, *notices)))),
    )


def rate_reboiler(
    sat: Saturation,
    *,
    diameter: float,
    pitch: float,
    tubes: int,
    length: float,
    heating_temperature: float,
    resistance: float,
    layout: str = LAYOUT.default,
    u_tubes: bool = False,
    bundle_diameter: float | None = None,
    fouling_resistance: float = 0.0,
    boiling_range: float | None = None,
    feed_temperature: float | None = None,
    method: str = PALEN,
    surface: Calibration | None = None,
    bundle_factor: float | None = None,
    free_convection: float | None = None,
    peak_constant: float = PEAK_CONSTANT.default,
    **parameters: Any,
) -> ReboilerRating:
    """Rate a round bundle in a kettle, heated by a medium at one temperature.

    `resistance` is that of all but the boiling, on the outside area. A `fouling_resistance` is
    added to it, and is left out of `clean_q`. A plain-surface `method`, with its `parameters`, or a
    `surface` can stand in for Palen's single tube. The shell's size and entrainment are left out.
    """
    unit = Reboiler(
        sat=sat,
        diameter=diameter,
        pitch=pitch,
        layout=layout,
        tubes=tubes,
        u_tubes=u_tubes,
        length=length,
        bundle_diameter=bundle_diameter,
        heating_temperature=heating_temperature,
        resistance=resistance,
        fouling_resistance=fouling_resistance,
        boiling_range=boiling_range,
        feed_temperature=feed_temperature,
        method=method,
        surface=surface,
        bundle_factor=bundle_factor,
        free_convection=free_convection,
        peak_constant=peak_constant,
        parameters=parameters,
    )
    return rated(unit)
