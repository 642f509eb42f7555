"""A flooded bundle rated row by row with Shah's correlation, from the bottom up."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from boiling.core import Array, BoilingError, Floats, Notice
from boiling.core.numerics import require_scalars
from boiling.correlations import METHODS
from boiling.correlations.limits.nucleate import chf_if_known
from boiling.correlations.limits.peak import critical_heat_flux
from boiling.correlations.papers.krasowski import NO_OVERLAP
from boiling.correlations.papers.shah.method_2007 import F_PB, PoolCurve
from boiling.correlations.papers.shah.method_2017 import TUBES
from boiling.correlations.parameters import DIAMETER, Parameter
from boiling.equipment.bundle.inputs import (
    FOULING_RESISTANCE,
    INLET_QUALITY,
    LAYOUT,
    MASS_FLOW,
    METHOD,
    PEAK_CONSTANT,
    ROWS,
    TUBE_LENGTH,
    TUBE_PITCH,
    TUBES_PER_ROW,
    WALL_RESISTANCE,
    checked_heating,
)
from boiling.equipment.bundle.notices import row_notices, with_rows_named
from boiling.equipment.bundle.rows import Row, rate_row
from boiling.equipment.bundle.tube_bank import (
    LAYOUTS,
    bundle_peak_factor,
    equivalent_diameter,
    gap_mass_flux,
    palen_bundle_factor,
)
from boiling.evidence.calibration import Calibration
from boiling.evidence.surfaces import evaluate_on, pool_curve
from boiling.fluids import Saturation, require_saturation

_SPENT = 1e-12  # of quality; a blend only ever nears the heating's temperature


@dataclass(frozen=True)
class Rating:
    """Arrays run over the rows that are reached, bottom first; the rest is for the whole bundle.

    `quality` enters a row and `quality_out` leaves it. `wetted` is the share of a row's area that
    boils, below 1 only where boiling ends. `mean_h` is the duty over Σ(area × superheat).
    `bundle_factor` is `mean_h` over one tube's pool boiling h at `mean_q`. Where several heat
    fluxes fit a row, `q` is the lowest, and `margin` and `in_range` go by the highest.
    """

    quality: Array
    quality_out: Array
    regime: Floats
    h: Array
    q: Array
    superheat: Array
    wetted: Array
    in_range: Floats
    mass_flux: float
    area: float
    duty: float
    vapour_flow: float
    mean_q: float
    mean_h: float
    bundle_factor: float
    palen_bundle_factor: float
    peak_heat_flux: float
    margin: float
    notices: tuple[Notice, ...]


def surface_factor(sat: Saturation, surface: Calibration | None, f_pb: float) -> float | PoolCurve:
    if surface is not None and f_pb != 1:
        raise BoilingError("Give a surface or f_pb, not both: a surface sets its own factor.")
    return f_pb if surface is None else pool_curve(surface, sat)


def round_bundle_peak(
    sat: Saturation, across: Floats, tubes: Floats, diameter: float, constant: float
) -> Floats:
    """Mostinski's, reduced for the bundle, or Zuber's, which bounds each tube, if that is lower."""
    factor = bundle_peak_factor(across, tubes, diameter, constant)
    single = chf_if_known(sat)
    return np.minimum(
        critical_heat_flux(sat, "mostinski") * factor, single.estimate if single else np.inf
    )


def bundle_peak(
    sat: Saturation, tubes: int, diameter: float, pitch: float, layout: str, constant: float
) -> float:
    """That of a round bundle with the same cross-section."""
    across = equivalent_diameter(tubes, pitch, LAYOUTS[layout])
    return float(round_bundle_peak(sat, across, tubes, diameter, constant))


def rate_bundle(
    sat: Saturation,
    *,
    diameter: float,
    length: float,
    pitch: float,
    rows: int,
    tubes_per_row: int,
    mass_flow: float,
    layout: str = LAYOUT.default,
    quality: float = 0.0,
    f_pb: float = 1.0,
    q: float | None = None,
    wall_temperature: float | None = None,
    heating_temperature: float | None = None,
    h_inside: float | None = None,
    wall_resistance: float = 0.0,
    fouling_resistance: float = 0.0,
    peak_constant: float = PEAK_CONSTANT.default,
    surface: Calibration | None = None,
    method: str = METHOD.default,
) -> Rating:
    """Rate a rectangular bundle in upward flow, heated in one of three ways.

    The coefficient and the resistances of a heating fluid refer to the outside area. The flow is
    an input, the pressure is uniform, and dryout is not predicted. With a `surface`, F_pb follows
    its pool boiling curve at each row's heat flux.
    """
    require_saturation(sat)
    given: dict[Parameter, Any] = {
        DIAMETER: diameter,
        TUBE_LENGTH: length,
        TUBE_PITCH: pitch,
        LAYOUT: layout,
        ROWS: rows,
        TUBES_PER_ROW: tubes_per_row,
        MASS_FLOW: mass_flow,
        INLET_QUALITY: quality,
        F_PB: f_pb,
        WALL_RESISTANCE: wall_resistance,
        FOULING_RESISTANCE: fouling_resistance,
        PEAK_CONSTANT: peak_constant,
        METHOD: method,
    }
    require_scalars({"sat": np.empty(sat.shape), "surface": surface})
    require_scalars({parameter.name: value for parameter, value in given.items()})
    for parameter, value in given.items():
        parameter.checked(value)
    NO_OVERLAP.check({"diameter": diameter, "pitch": pitch})
    resistance = wall_resistance + fouling_resistance
    heating = checked_heating(
        sat, q, wall_temperature, heating_temperature, h_inside, resistance, quality
    )

    bank = LAYOUTS[layout]
    approach = mass_flow / (tubes_per_row * pitch * length)
    # In both layouts the narrowest gap is the one between neighbours in a row.
    mass_flux = gap_mass_flux(approach, diameter, pitch, pitch, staggered=False)
    row_area = tubes_per_row * np.pi * diameter * length
    # As NumPy floats, extreme values overflow to infinity and are refused, where Python's raise.
    flow = np.array([mass_flux, quality, diameter], float)
    tube = TUBES[method](sat, flow[0], flow[1], flow[2], surface_factor(sat, surface, f_pb), False)
    rated: list[Row] = []
    while len(rated) < rows:
        rated.append(rate_row(tube, heating, row_area / (mass_flow * sat.h_fg)))
        tube = replace(tube, quality=rated[-1].quality_out)
        if heating.highest_quality - tube.quality < _SPENT:
            break
    row = Row(*(np.array(column) for column in zip(*rated, strict=True)))

    local = {"mass_flux": mass_flux, "diameter": diameter, "pitch": pitch, "f_pb": f_pb}
    checked = evaluate_on(
        surface, METHODS[method], sat, local | {"q": row.q, "quality": row.quality}
    )
    areas = row_area * row.wetted
    duty = float(np.sum(row.q * areas))
    mean_q = duty / np.sum(areas)
    mean_h = duty / np.sum(row.superheat * areas)
    tubes = int(rows * tubes_per_row)
    bundle_diameter = equivalent_diameter(tubes, pitch, bank)
    peak = bundle_peak(sat, tubes, diameter, pitch, layout, peak_constant)
    highest = np.fmax(row.q, np.fmax.reduce(row.solutions, axis=1))
    return Rating(
        quality=row.quality,
        quality_out=row.quality_out,
        regime=np.take(tube.regimes, row.regime),
        h=row.q / row.superheat,
        q=row.q,
        superheat=row.superheat,
        wetted=row.wetted,
        in_range=checked.in_range & (highest <= peak),
        mass_flux=mass_flux,
        area=float(np.sum(areas)),
        duty=duty,
        vapour_flow=float(mass_flow * tube.quality),
        mean_q=float(mean_q),
        mean_h=float(mean_h),
        bundle_factor=float(mean_h / tube.h_pool(mean_q)),
        palen_bundle_factor=palen_bundle_factor(bundle_diameter, diameter, pitch, bank),
        peak_heat_flux=peak,
        margin=float(peak / np.max(highest)),
        notices=(*row_notices(row, int(rows), peak), *with_rows_named(checked.notices, row.q > 0)),
    )
