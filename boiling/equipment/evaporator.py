"""A flooded evaporator: a coolant in a bundle's tubes, with the refrigerant boiling outside."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from boiling.core import Array, BoilingError, Floats, Invalid, Notice
from boiling.correlations import METHODS
from boiling.correlations.shah_2017 import TUBES
from boiling.equipment import evaporator_notices as said
from boiling.equipment.bundle import bundle_peak
from boiling.equipment.bundle_inputs import INLET_QUALITY, LAYOUT, PEAK_CONSTANT
from boiling.equipment.bundle_notices import with_rows_named
from boiling.equipment.evaporator_cells import LEAST_FLUX, Cells, solved
from boiling.equipment.evaporator_inputs import STEPS, WALL_CONDUCTIVITY, Evaporator
from boiling.evidence.calibration import Calibration
from boiling.evidence.surfaces import evaluate_on, spread_of
from boiling.fluids import Saturation


def cells_of(unit: Evaporator, factor: float = 1.0, near: Cells | None = None) -> Cells:
    """With the boiling coefficient times `factor`. The cells without it make a quicker start."""
    f_pb = unit.surface_factor

    def boiling(mass_flux: Floats, quality: Floats, q: Floats) -> Array:
        tube = TUBES[unit.method](unit.sat, mass_flux, quality, unit.diameter, f_pb, False)
        return np.asarray(factor * tube.h_in(tube.regime(q), q))

    return solved(unit, boiling, near and near._replace(h=near.h * factor))


def temperature_drops(unit: Evaporator, cells: Cells) -> dict[str, Array]:
    """In each cell, from the coolant to the saturation temperature at the top of the shell.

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
    rating is not valid.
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
            return self._duty_with(spread.low), self._duty_with(spread.high)
        except BoilingError:  # an end can lack a steady answer where the rating has one
            return None

    def _duty_with(self, factor: float) -> float:
        return float(cells_of(self._unit, factor, self._cells).duty)


def rated(unit: Evaporator) -> EvaporatorRating:
    sat, cells = unit.sat, cells_of(unit)
    bands, shell, drops = cells.bands, cells.shell, temperature_drops(unit, cells)

    def by_row(values: Array) -> Array:
        return bands.sum_by_row(values.mean(axis=1)) / unit.tubes_per_row

    floor = np.maximum(cells.q, LEAST_FLUX)
    q, h = by_row(cells.q), by_row(floor) / by_row(floor / cells.h)
    boils = q > 0
    flow = {"mass_flux": shell.mass_flux, "quality": shell.quality[boils], "q": q[boils]}
    flow |= {"diameter": unit.diameter, "pitch": unit.pitch, "f_pb": unit.surface_factor}
    checked = evaluate_on(unit.surface, METHODS[unit.method], sat, flow)
    in_range = np.zeros(unit.rows, bool)
    in_range[boils] = checked.in_range
    peak = bundle_peak(sat, vars(unit))
    coldest = np.min(cells.water[:, 1:] - drops["coolant"])
    failures = [*said.failures(unit, cells, peak, coldest)]
    beyond = shell.quality > said.tested_quality(unit)

    area, approach = unit.tubes * unit.tube_area, cells.outlet_temperature - sat.T
    entering = unit.inlet_temperature - sat.T
    log_mean = (entering - approach) / np.log(entering / approach)
    u = float(cells.duty / (area * log_mean))
    means = {name: float(by_row(each).mean()) for name, each in drops.items()}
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
        resistances={name: each / sum(means.values()) / u for name, each in means.items()},
        peak_heat_flux=peak,
        margin=float(peak / cells.q.max()),
        quality=shell.quality,
        boiling_point=shell.temperature,
        q=q,
        h=h,
        in_range=in_range & ~beyond & (not failures),
        failure=failures[0] if failures else None,
        notices=(
            *(Invalid("Not valid. {why}", why=each) for each in failures),
            *said.coolant_notices(unit, cells),
            *with_rows_named(checked.notices, boils),
            *said.shell_notices(unit, cells, beyond),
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
) -> EvaporatorRating:
    """Rate a flooded evaporator whose vapour leaves saturated at `sat`.

    `coolant` is "Water", or a glycol by mass such as "MEG-30%" or "MPG-30%"; its flow is in kg/s.
    The tubes are plain unless a `surface` is given. Fouling is on the water side's area. Oil, the
    shell side's friction and dryout are left out.
    """
    return rated(Evaporator(**locals()))
