"""A flooded evaporator: a coolant in a bundle's tubes, with the refrigerant boiling outside."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from boiling.core import Array, BoilingError, Floats, Invalid, Notice
from boiling.correlations import METHODS
from boiling.correlations.limits.nucleate import NearPeak
from boiling.correlations.papers.shah.method_2017 import TUBES
from boiling.equipment.bundle.inputs import INLET_QUALITY, LAYOUT, PEAK_CONSTANT
from boiling.equipment.bundle.notices import with_rows_named
from boiling.equipment.bundle.rating import bundle_peak
from boiling.equipment.evaporator import notices as said
from boiling.equipment.evaporator.cells import LEAST_FLUX, Cells, solved
from boiling.equipment.evaporator.inputs import STEPS, WALL_CONDUCTIVITY, Evaporator
from boiling.evidence.calibration import Calibration
from boiling.evidence.surfaces import evaluate_on, spread_of
from boiling.fluids import Saturation


def cells_of(unit: Evaporator, factor: float = 1.0, near: Cells | None = None) -> Cells:
    """With the boiling coefficient times `factor`. The cells without it make a quicker start."""
    f_pb = unit.surface_factor

    def boiling(mass_flux: Floats, quality: Floats, q: Floats) -> Array:
        tube = TUBES[unit.method](unit.sat, mass_flux, quality, unit.diameter, f_pb, False)
        return np.asarray(factor * tube.h_in(tube.regime(q), q))

    start = None if near is None else near._replace(h=near.h * factor)
    return solved(unit, boiling, start)


def temperature_drops(unit: Evaporator, cells: Cells) -> dict[str, Array]:
    """In each wet cell, from the coolant to the saturation temperature at the top of the shell.

    "head" is the boiling point's rise: by the liquid's head and, in a blend, by the glide. In a
    cell that passes no heat, it takes the whole difference.
    """
    inside = np.array([flow.h for flow in cells.flows])[cells.bands.in_pass, None]
    boils_at = cells.shell.temperature[cells.bands.row, None]
    return {
        "coolant": cells.q * unit.area_ratio / inside,
        "fouling": cells.q * unit.area_ratio * unit.fouling_resistance,
        "wall": cells.q * unit.wall_resistance,
        "boiling": cells.q / cells.h,
        "head": np.where(cells.q > 0, boils_at, cells.water[:, 1:]) - unit.sat.T,
    }


@dataclass(frozen=True)
class EvaporatorRating:
    """Arrays run over the rows, bottom first, and give each one's mean.

    `u` is the duty over the outside area and the log-mean difference from `sat.T`. `resistances`
    share out 1/u by the temperature difference that each takes. `failure` is None, or says why the
    rating is not valid. `dry_share` is that of the tubes which only superheat the vapour.
    `margin` is the bundle's peak over the hottest tube's heat flux. The notices judge the mean
    heat flux by that peak, and the hottest tube by one tube's CHF.
    """

    duty: float
    outlet_temperature: float
    approach: float
    u: float
    pressure_drop: float
    velocity: float
    area: float
    refrigerant_flow: float
    mass_flux: float
    resistances: Mapping[str, float]
    peak_heat_flux: float
    margin: float
    dry_share: float
    quality: Array
    boiling_point: Array
    q: Array
    h: Array
    in_range: Floats
    failure: Notice | None
    notices: tuple[Notice, ...]
    _unit: Evaporator = field(repr=False)
    _cells: Cells = field(repr=False)

    @cached_property
    def duty_range(self) -> tuple[float, float] | None:
        """The duties at the two ends of the boiling coefficient's range, if it has one."""
        spread = spread_of(self._unit.surface, self._unit.sat, self.q)
        if spread is None:
            return None
        try:
            return duty_with(self, spread.low), duty_with(self, spread.high)
        except BoilingError:  # an end can lack a steady answer where the rating has one
            return None


def parts_of(rating: EvaporatorRating) -> tuple[Evaporator, Cells]:
    """What lies behind a rating, and is no part of the library's interface."""
    return rating._unit, rating._cells


def duty_with(rating: EvaporatorRating, factor: float) -> float:
    """With the boiling coefficient times `factor`."""
    unit, cells = parts_of(rating)
    return float(cells_of(unit, factor, cells).duty)


def tube_fluxes(unit: Evaporator, cells: Cells) -> tuple[Array, Array]:
    """The mean heat flux on each band's wet tubes, and on its dry ones."""
    dry = np.zeros(unit.passes)
    for number, each in enumerate(cells.dry.passes):
        if each.tubes:
            dry[number] = each.heat / (each.tubes * unit.tube_area)
    return cells.q.mean(axis=1), dry[cells.bands.in_pass]


def coolant_path(unit: Evaporator, cells: Cells) -> tuple[Array, Array]:
    """The distance along the passes, one after another, and the coolant's mixed temperature."""
    wet = cells.wet[:, None]
    dry = tube_fluxes(unit, cells)[1][:, None]
    heat = cells.bands.tubes[:, None] * (wet * cells.q + (1 - wet) * dry)
    by_pass = [heat[cells.bands.in_pass == number].sum(axis=0) for number in range(unit.passes)]
    given_up = np.cumsum(np.append(0, by_pass))
    cooled = (unit.inlet_temperature - cells.outlet_temperature) * given_up / given_up[-1]
    return np.linspace(0, unit.passes * unit.length, len(cooled)), unit.inlet_temperature - cooled


def _resistances(unit: Evaporator, cells: Cells, u: float) -> dict[str, float]:
    """A dry tube's whole difference in temperature goes to "dry"."""
    wet_tubes = cells.bands.tubes * cells.wet
    drops = temperature_drops(unit, cells)
    taken = {name: float(wet_tubes @ each.mean(axis=1)) for name, each in drops.items()}
    if unit.suction_superheat:
        taken["dry"] = sum(each.tubes * (each.water - unit.sat.T) for each in cells.dry.passes)
    return {name: float(each / sum(taken.values()) / u) for name, each in taken.items()}


def rated(unit: Evaporator) -> EvaporatorRating:
    sat = unit.sat
    cells = cells_of(unit)
    bands = cells.bands
    shell = cells.shell
    drops = temperature_drops(unit, cells)

    def by_row(values: Array) -> Array:
        """The wet tubes' part of each row's mean."""
        return bands.sum_by_row(cells.wet * values.mean(axis=1)) / unit.tubes_per_row

    wet_share = by_row(np.ones(cells.q.shape))
    floor = np.maximum(cells.q, LEAST_FLUX)
    is_wet = wet_share > 0
    wet_q = by_row(cells.q)
    dry_q = bands.sum_by_row((1 - cells.wet) * tube_fluxes(unit, cells)[1]) / unit.tubes_per_row
    h = np.full(unit.rows, cells.dry.h)
    h[is_wet] = by_row(floor)[is_wet] / by_row(floor / cells.h)[is_wet]
    boils = wet_q > 0
    flow = {"mass_flux": shell.mass_flux, "quality": shell.quality[boils]}
    flow |= {"q": wet_q[boils] / wet_share[boils]}
    flow |= {"diameter": unit.diameter, "pitch": unit.pitch, "f_pb": unit.surface_factor}
    checked = evaluate_on(unit.surface, METHODS[unit.method], sat, flow)
    of_rows = [each for each in checked.notices if not isinstance(each, NearPeak)]  # told by tube
    in_range = ~is_wet & said.is_vapour_tested(cells)
    in_range[boils] = checked.in_range
    peak = bundle_peak(sat, unit.tubes, unit.diameter, unit.pitch, unit.layout, unit.peak_constant)
    coldest = np.min((cells.water[:, 1:] - drops["coolant"])[cells.wet > 0])
    failures = [*said.failures(unit, cells, peak, coldest)]
    beyond = is_wet & (shell.quality > said.tested_quality(unit))

    area = unit.tubes * unit.tube_area
    approach = cells.outlet_temperature - sat.T
    entering = unit.inlet_temperature - sat.T
    log_mean = (entering - approach) / np.log(entering / approach)
    u = float(cells.duty / (area * log_mean))
    return EvaporatorRating(
        duty=float(cells.duty),
        outlet_temperature=float(cells.outlet_temperature),
        approach=float(approach),
        u=u,
        pressure_drop=float(sum(each.pressure_drop for each in cells.flows)),
        velocity=max(each.velocity for each in cells.flows),
        area=float(area),
        refrigerant_flow=float(shell.flow),
        mass_flux=float(shell.mass_flux),
        resistances=_resistances(unit, cells, u),
        peak_heat_flux=peak,
        margin=peak / cells.highest_flux,
        dry_share=cells.dry.tubes / unit.tubes,
        quality=shell.quality,
        boiling_point=shell.temperature,
        q=wet_q + dry_q,
        h=h,
        in_range=in_range & ~beyond & (not failures),
        failure=failures[0] if failures else None,
        notices=(
            *(Invalid("Not valid. {why}", why=each) for each in failures),
            *said.near_peak_notices(unit, cells, peak),
            *said.metal_notices(unit),
            *said.coolant_notices(unit, cells),
            *with_rows_named(of_rows, boils),
            *said.shell_notices(unit, cells, beyond),
            *said.vapour_notices(unit, cells),
        ),
        _unit=unit,
        _cells=cells,
    )


def rate_evaporator(
    sat: Saturation,
    *,
    diameter: float,
    inside_diameter: float,
    length: float,
    pitch: float,
    rows: int,
    tubes_per_row: int,
    coolant_flow: float,
    inlet_temperature: float,
    passes: int = 2,
    coolant: str = "Water",
    surface: Calibration | None = None,
    method: str = "shah_2017",
    f_pb: float = 1.0,
    layout: str = LAYOUT.default,
    quality: float = INLET_QUALITY.default,
    inside_factor: float = 1.0,
    inside_friction: float = 1.0,
    fouling_resistance: float = 0.0,
    wall_conductivity: float = WALL_CONDUCTIVITY.default,
    peak_constant: float = PEAK_CONSTANT.default,
    steps: int = STEPS.default,
    suction_superheat: float = 0.0,
    vapour_factor: float = 1.0,
) -> EvaporatorRating:
    """Rate a flooded evaporator whose vapour leaves at the pressure of `sat`.

    `coolant` is "Water", or a glycol by mass such as "MEG-30%" or "MPG-30%"; its flow is in kg/s.
    The tubes are plain unless a `surface` is given. Fouling is on the water side's area. A
    `suction_superheat` leaves the top tubes dry, and `vapour_factor` multiplies their h. Oil, the
    shell side's friction and any other dryout are left out.
    """
    unit = Evaporator(
        sat=sat,
        diameter=diameter,
        inside_diameter=inside_diameter,
        length=length,
        pitch=pitch,
        rows=rows,
        tubes_per_row=tubes_per_row,
        passes=passes,
        coolant=coolant,
        coolant_flow=coolant_flow,
        inlet_temperature=inlet_temperature,
        surface=surface,
        method=method,
        f_pb=f_pb,
        layout=layout,
        quality=quality,
        inside_factor=inside_factor,
        inside_friction=inside_friction,
        fouling_resistance=fouling_resistance,
        wall_conductivity=wall_conductivity,
        peak_constant=peak_constant,
        steps=steps,
        suction_superheat=suction_superheat,
        vapour_factor=vapour_factor,
    )
    return rated(unit)
