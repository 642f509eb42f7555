"""A flooded bundle rated row by row with Shah's correlation, from the bottom up."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from boiling.core import units
from boiling.core.exceptions import BoilingError
from boiling.core.messages import Amount, Message, Notice, Span, joined
from boiling.core.numerics import Array, Floats, require_scalars
from boiling.correlations import METHODS
from boiling.correlations.krasowski import NO_OVERLAP
from boiling.correlations.parameters import (
    DIAMETER,
    HEAT_FLUX,
    LENGTH,
    NOT_NEGATIVE,
    PITCH,
    Bounds,
    Parameter,
)
from boiling.correlations.peak import critical_heat_flux
from boiling.correlations.prediction import evaluate
from boiling.correlations.shah import F_PB, QUALITY, REGIMES, Tube, simplified_cooper
from boiling.fluids import Saturation, require_saturation
from boiling.layout import (
    LAYOUTS,
    bundle_peak_factor,
    equivalent_diameter,
    gap_mass_flux,
    palen_bundle_factor,
)

TUBE_LENGTH = replace(LENGTH, default=2.0)
TUBE_PITCH = replace(PITCH, default=0.02375)
LAYOUT = Parameter(
    "layout",
    "Layout",
    "triangular",
    "Triangular rows are shifted by half a pitch; square rows stand in line.",
    choices={name: name.capitalize() for name in LAYOUTS},
)
ROWS = Parameter(
    "rows",
    "Rows",
    12,
    "How many rows of tubes the flow passes on its way up.",
    slider=(1, 100),
    bounds=Bounds(1, 200, low_included=True),
    whole=True,
)
TUBES_PER_ROW = Parameter(
    "tubes_per_row",
    "Tubes in a row",
    10,
    "How many tubes lie side by side.",
    slider=(1, 100),
    bounds=Bounds(1, 1000, low_included=True),
    whole=True,
)
MASS_FLOW = Parameter(
    "mass_flow",
    "Inlet flow",
    3.0,
    "All the liquid and vapour that enters under the bottom row, with any that recirculates.",
    units.MASS_FLOW,
    (0.1, 100),
)
INLET_QUALITY = replace(QUALITY, label="Inlet quality", default=0.15)
WALL_TEMPERATURE = Parameter(
    "wall_temperature",
    "Wall temperature",
    285.15,
    "Temperature of the outside of every tube.",
    units.TEMPERATURE,
    (273.15, 423.15),
)
HEATING_TEMPERATURE = replace(
    WALL_TEMPERATURE,
    name="heating_temperature",
    label="Heating fluid temperature",
    default=288.15,
    help="Temperature of the fluid inside the tubes, taken as the same everywhere.",
)
H_INSIDE = Parameter(
    "h_inside",
    "Tube-side coefficient",
    8000.0,
    "h inside the tubes, referred to the outside area: multiply your value by the inside "
    "diameter over the outside diameter.",
    units.COEFFICIENT,
    (500, 30e3),
)
WALL_RESISTANCE = Parameter(
    "wall_resistance",
    "Wall resistance",
    0.0,
    "The tube wall's thickness over its conductivity, referred to the outside area.",
    units.RESISTANCE,
    (0, 2e-4),
    NOT_NEGATIVE,
)
FOULING_RESISTANCE = replace(
    WALL_RESISTANCE,
    name="fouling_resistance",
    label="Fouling resistance",
    help="Resistance of the dirt on both sides of the wall, referred to the outside area.",
    slider=(0, 5e-4),
)
PEAK_CONSTANT = Parameter(
    "peak_constant",
    "Bundle peak constant",
    2.2,
    "How fast the peak heat flux falls as a bundle grows. Palen and Small give 2.2; the other "
    "published value, 3.1, is less cautious.",
    slider=(2.2, 3.1),
)


@dataclass(frozen=True)
class Rating:
    """Arrays run over the rows that are reached, bottom first; the rest is for the whole bundle.

    `quality` enters a row and `quality_out` leaves it. `wetted` is the share of a row's area that
    boils, below 1 only where the liquid runs out. `mean_h` is the duty over Σ(area × superheat).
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


class _Heating(NamedTuple):
    q: float | None
    difference: float = 0.0
    resistance: float = 0.0


class _Row(NamedTuple):
    """One row, or with arrays in its fields, all of them."""

    quality: Floats
    quality_out: Floats
    regime: Floats
    q: Floats
    superheat: Floats
    wetted: Floats
    in_jump: Floats
    solutions: Floats  # every heat flux that fits, by regime; NaN where a regime has none


def _heating(
    sat: Saturation,
    q: float | None,
    wall_temperature: float | None,
    heating_temperature: float | None,
    h_inside: float | None,
    resistance: float,
) -> _Heating:
    if sum(given is not None for given in (q, wall_temperature, heating_temperature)) != 1:
        raise BoilingError("Give exactly one of q, wall_temperature and heating_temperature.")
    if heating_temperature is None and (h_inside is not None or resistance):
        raise BoilingError("h_inside and the resistances go with heating_temperature only.")
    if q is not None:
        return _Heating(HEAT_FLUX.checked(q))
    parameter, temperature = WALL_TEMPERATURE, wall_temperature
    if heating_temperature is not None:
        if h_inside is None:
            raise BoilingError("A heating fluid needs its tube-side coefficient. Give h_inside.")
        parameter, temperature = HEATING_TEMPERATURE, heating_temperature
        resistance += 1 / H_INSIDE.checked(h_inside)
    temperature = parameter.checked(temperature)
    if temperature <= sat.T:
        raise BoilingError(
            "The {noun}, {given}, must be above the saturation temperature, {T}, for boiling.",
            noun=parameter.noun,
            given=Amount(temperature, units.TEMPERATURE),
            T=Amount(sat.T, units.TEMPERATURE),
        )
    return _Heating(None, temperature - sat.T, resistance)


@np.errstate(all="ignore")
def _rate_row(tube: Tube, heating: _Heating, quality_per_flux: float) -> _Row:
    """A row is rated at the quality that enters it, so nothing is iterated between rows."""
    if heating.q is not None:
        q, regime = heating.q, tube.regime(heating.q)
        superheat, in_jump, solutions = q / tube.h_in(regime, q), False, np.full(3, np.nan)
    else:
        q, regime, in_jump, solutions = tube.heated_by(heating.difference, heating.resistance)
        superheat = heating.difference - q * heating.resistance
    if not 0 < superheat < np.inf or np.isnan(q):
        raise BoilingError("The bundle has no answer: the inputs are too extreme.")
    rise = q * quality_per_flux
    wetted = min(1.0, (1 - tube.quality) / rise)
    quality_out = 1.0 if wetted < 1 else tube.quality + rise
    return _Row(tube.quality, quality_out, regime, q, superheat, wetted, in_jump, solutions)


def _row_notices(rows: _Row, planned: int, peak: float) -> list[Notice]:
    def numbered(mask: Floats) -> str:
        first, last = np.flatnonzero(mask)[[0, -1]] + 1
        return f"row {first}" if first == last else f"rows {first} to {last}"

    notices, peak_flux = [], Amount(peak, units.HEAT_FLUX)
    if np.max(rows.q) > peak:
        text = "The heat flux exceeds the bundle's peak, {peak}, so this rating is not valid."
        notices.append(Notice(text, peak=peak_flux))
    if np.max(rows.quality_out) >= 1:
        notices.append(
            Notice(
                f"The liquid runs out in row {np.size(rows.q)} of {planned}, and the rating stops "
                "there. Real tubes dry out sooner. Raise the flow or lower the heating."
            )
        )
    if np.any(rows.in_jump):
        notices.append(
            Notice(
                f"In {numbered(rows.in_jump)} the heating falls inside a jump between regimes, "
                "so the heat flux of the regime limit is used."
            )
        )
    if np.any(several := np.isfinite(rows.solutions).sum(axis=1) > 1):
        spans = (
            Message(
                "{span} (regime {regime})",
                span=Span(np.nanmin(q), np.nanmax(q), units.HEAT_FLUX),
                regime=regime.partition(",")[0],
            )
            for regime, q in zip(REGIMES, rows.solutions[several].T, strict=True)
            if np.isfinite(q).any()
        )
        text = (
            "In {rows} several heat fluxes fit: {spans}. The duty takes the lowest and the margin "
            "the highest"
        )
        text += ", which is past the peak, {peak}." if np.nanmax(rows.solutions) > peak else "."
        notices.append(
            Notice(text, rows=numbered(several), spans=joined(spans, " and "), peak=peak_flux)
        )
    return notices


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
) -> Rating:
    """Rate a rectangular bundle in upward flow, heated in one of three ways.

    The coefficient and the resistances of a heating fluid refer to the outside area. The flow is
    an input, the pressure is uniform, and dryout is not predicted.
    """
    given = dict(locals())
    require_saturation(given.pop("sat"))
    require_scalars({"sat": np.empty(sat.shape), **given})
    for parameter in (
        *(DIAMETER, TUBE_LENGTH, TUBE_PITCH, LAYOUT, ROWS, TUBES_PER_ROW, MASS_FLOW),
        *(INLET_QUALITY, F_PB, WALL_RESISTANCE, FOULING_RESISTANCE, PEAK_CONSTANT),
    ):
        parameter.checked(given[parameter.name])
    NO_OVERLAP.check(given)
    resistance = wall_resistance + fouling_resistance
    heating = _heating(sat, q, wall_temperature, heating_temperature, h_inside, resistance)

    bank = LAYOUTS[layout]
    approach = mass_flow / (tubes_per_row * pitch * length)
    # In both layouts the narrowest gap is the one between neighbours in a row.
    mass_flux = gap_mass_flux(approach, diameter, pitch, pitch, staggered=False)
    row_area = tubes_per_row * np.pi * diameter * length
    # As NumPy floats, extreme values overflow to infinity and are refused, where Python's raise.
    tube = Tube(sat, np.float64(mass_flux), np.float64(quality), np.float64(diameter), f_pb, False)
    rated: list[_Row] = []
    while len(rated) < rows and tube.quality < 1:
        rated.append(_rate_row(tube, heating, row_area / (mass_flow * sat.h_fg)))
        tube = replace(tube, quality=rated[-1].quality_out)
    row = _Row(*(np.array(column) for column in zip(*rated, strict=True)))

    local = {"mass_flux": mass_flux, "diameter": diameter, "pitch": pitch, "f_pb": f_pb}
    checked = evaluate(METHODS["shah"], sat, local | {"q": row.q, "quality": row.quality})
    areas = row_area * row.wetted
    duty = float(np.sum(row.q * areas))
    mean_q, mean_h = duty / np.sum(areas), duty / np.sum(row.superheat * areas)
    tubes = int(rows * tubes_per_row)
    bundle_diameter = equivalent_diameter(tubes, pitch, bank)
    peak = critical_heat_flux(sat, "mostinski") * float(
        bundle_peak_factor(bundle_diameter, tubes, diameter, peak_constant)
    )
    if checked.critical_heat_flux is not None:
        # Mostinski's peak can lie above Zuber's, which bounds each of the tubes.
        peak = min(peak, float(checked.critical_heat_flux[0]))
    highest = np.fmax(row.q, np.fmax.reduce(row.solutions, axis=1))
    return Rating(
        quality=row.quality,
        quality_out=row.quality_out,
        regime=np.take(REGIMES, row.regime),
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
        bundle_factor=float(mean_h / (f_pb * simplified_cooper(sat, mean_q, False))),
        palen_bundle_factor=palen_bundle_factor(bundle_diameter, diameter, pitch, bank),
        peak_heat_flux=peak,
        margin=float(peak / np.max(highest)),
        notices=(*_row_notices(row, int(rows), peak), *checked.notices),
    )
