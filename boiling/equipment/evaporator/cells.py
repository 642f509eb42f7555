"""The evaporator solved in cells: each row's tubes of one pass, in steps along their length.

Each round marches the coolant through every cell with the last round's boiling coefficients, and
then finds new ones from the heat fluxes. A cell's own cooling is exact for a constant U.
Every cell is solved as if wet. With a suction superheat, each round then finds the dry tubes.
"""

from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from boiling.core import GRAVITY, Array, BoilingError, Floats
from boiling.equipment.bundle.tube_bank import LAYOUTS, void_fraction
from boiling.equipment.evaporator.dry_tubes import DryZone, WetBundle, dry_zone
from boiling.equipment.evaporator.inputs import Evaporator
from boiling.equipment.evaporator.water_side import TubeFlow, tube_flow
from boiling.fluids.coolants import Coolant

Boiling = Callable[[Floats, Floats, Floats], Array]  # h from the mass flux, the quality and q
LEAST_FLUX = 1e-3  # W/m², at which h is taken for a tube that does not boil at all
_FIRST_H = 300.0  # W/m²K; from below, the lowest of several solutions is met first
_USUAL_ROUNDS = 100
_MOST_ROUNDS = 400
_SETTLED = 1e-6
_ROUGHLY_SETTLED = 1e-4


class Bands(NamedTuple):
    """The tubes that share a row and a pass. They are counted off row by row from the bottom."""

    row: Floats
    in_pass: Floats
    tubes: Floats

    @classmethod
    def of(cls, unit: Evaporator) -> "Bands":
        passes = np.array(unit.pass_ends)
        edges = np.union1d(passes, np.arange(unit.rows + 1) * unit.tubes_per_row)
        in_pass = np.searchsorted(passes, edges[:-1], "right") - 1
        return cls(edges[:-1] // unit.tubes_per_row, in_pass, np.diff(edges))

    def sum_by_row(self, values: Floats) -> Array:
        return np.asarray(np.bincount(self.row, self.tubes * values), float)

    def share_below(self, tubes: float) -> Array:
        """Of each band's tubes, the share that is among the bundle's lowest `tubes`."""
        return np.asarray((1 + (tubes - self.tubes.cumsum()) / self.tubes).clip(0, 1))


class Shell(NamedTuple):
    """The refrigerant. Arrays are for the middle of each row."""

    flow: float
    mass_flux: float
    quality: Array
    temperature: Array
    by_head: Array  # the part of its rise over `sat.T` that is not a blend's glide


class Cells(NamedTuple):
    """Arrays have a row for each band, and a column for each step along the coolant's way.

    They are for a band's wet tubes, whose share is `wet`. `duty` counts the dry ones too.
    """

    bands: Bands
    shell: Shell
    flows: list[TubeFlow]
    q: Array
    h: Array
    water: Array  # at both ends of each step
    outlet_temperature: float
    duty: float
    wet: Array
    dry: DryZone

    @property
    def highest_flux(self) -> float:
        return float(self.q[self.wet > 0].max())


def _shell(unit: Evaporator, row_duties: Array, wet_rows: Array) -> Shell:
    """All the liquid that enters leaves as vapour, at the pressure of `sat`."""
    sat = unit.sat
    duty = row_duties.sum()
    flow = duty / unit.latent_heat
    mass_flux = flow / unit.gap_area
    boiled = (row_duties.cumsum() - row_duties / 2) / duty
    quality = unit.quality + (1 - unit.quality) * np.minimum(boiled, 1 - 1e-9)
    void = void_fraction(sat, mass_flux, quality, unit.diameter, unit.pitch)
    void = void * wet_rows + (1 - wet_rows)
    height = unit.pitch * LAYOUTS[unit.layout].row_spacing
    weights = GRAVITY * height * (void * sat.rho_v + (1 - void) * sat.rho_l)
    head = weights[::-1].cumsum()[::-1] - weights / 2
    clapeyron = sat.T * (1 / sat.rho_v - 1 / sat.rho_l) / sat.h_fg
    by_head = clapeyron * sat.p * np.log1p(head / sat.p)
    return Shell(flow, mass_flux, quality, sat.T + sat.glide * quality + by_head, by_head)


class _Pass(NamedTuple):
    """`shares` has each of its bands' share of its `tubes`."""

    bands: slice
    tubes: int
    shares: Array


def _passes(unit: Evaporator, bands: Bands) -> list[_Pass]:
    firsts = np.searchsorted(bands.in_pass, range(unit.passes + 1))
    passes = []
    for first, last in pairwise(firsts):
        tubes = bands.tubes[first:last]
        passes.append(_Pass(slice(first, last), int(tubes.sum()), tubes / tubes.sum()))
    return passes


class _March:
    """The coolant's way through the cells, with its properties at the last round's mean."""

    def __init__(self, unit: Evaporator) -> None:
        self.unit = unit
        self.bands = Bands.of(unit)
        self.passes = _passes(unit, self.bands)
        self.tubes_in_pass = np.diff(unit.pass_ends)[self.bands.in_pass, None]
        self.tubes_below = np.append(0.0, self.bands.tubes.cumsum())
        self.coolant = Coolant(unit.coolant)
        self.coolant.check_inlet(unit.inlet_temperature)
        self.outlet = unit.inlet_temperature

    def __call__(self, h: Array, boils_at: Array) -> Cells:
        unit = self.unit
        bands = self.bands
        T = unit.inlet_temperature
        liquid = self.coolant.at((T + self.outlet) / 2)
        capacity = unit.coolant_flow * liquid.cp
        flows = [tube_flow(unit, each.tubes, liquid) for each in self.passes]
        inside = [unit.area_ratio * (1 / flow.h + unit.fouling_resistance) for flow in flows]
        resistances = [unit.wall_resistance + each for each in inside]

        step_area = unit.tube_area / unit.steps
        flux_per_kelvin = capacity / self.tubes_in_pass / step_area
        u = 1 / (1 / h + np.array(resistances)[bands.in_pass, None])
        effectiveness = np.zeros((len(h), unit.steps + 1))  # from the inlet to each step's end
        effectiveness[:, 1:] = -np.expm1(-(u / flux_per_kelvin).cumsum(axis=1))
        entering = np.empty(len(h))
        excess = np.empty(len(h))
        for here, _, shares in self.passes:
            entering[here] = T
            excess[here] = np.maximum(T - boils_at[bands.row[here]], 0)
            T -= float(shares @ (excess[here] * effectiveness[here, -1]))  # mixed in the water box
        cooled = excess[:, None] * effectiveness
        q = (cooled[:, 1:] - cooled[:, :-1]) * flux_per_kelvin
        water = entering[:, None] - cooled

        tube_duties = q.sum(axis=1) * step_area
        wet = np.ones(len(h))
        dry = DryZone()
        if unit.suction_superheat:
            duties = np.append(0.0, (bands.tubes * tube_duties).cumsum())
            bundle = WetBundle(self.tubes_below, duties, resistances, capacity)
            dry = dry_zone(unit, bundle)
            wet = bands.share_below(unit.tubes - dry.tubes)
            duty = bundle.duty_of(unit.tubes - dry.tubes) + dry.duty
            T = unit.inlet_temperature - duty / capacity
        self.outlet = T
        row_duties = bands.sum_by_row(wet * tube_duties)
        shell = _shell(unit, row_duties, bands.sum_by_row(wet) / unit.tubes_per_row)
        return Cells(bands, shell, flows, q, h, water, T, row_duties.sum() + dry.duty, wet, dry)


def _settle(unit: Evaporator, boiling: Boiling, start: Cells | None) -> Cells:
    march = _March(unit)
    log_h = np.full((len(march.bands.row), unit.steps), np.log(_FIRST_H))
    pace = np.ones(log_h.shape)
    last = np.zeros(log_h.shape)
    rise = unit.sat.glide * np.linspace(unit.quality, 1, unit.rows)
    if start:
        log_h = np.log(start.h)
        rise = start.shell.temperature - unit.sat.T
        march.outlet = start.outlet_temperature
    for count in range(_MOST_ROUNDS):
        outlet = march.outlet
        cells = march(np.exp(log_h), unit.sat.T + rise)
        shell = cells.shell
        q = np.maximum(cells.q, LEAST_FLUX)
        wanted = np.log(boiling(shell.mass_flux, shell.quality[cells.bands.row, None], q)) - log_h
        # A cell inside one of Shah's jumps swings across it, and so is slowed until it rests there.
        is_far = np.abs(wanted) > 1e-3
        is_late = count > _USUAL_ROUNDS
        recovered = np.minimum(np.where(is_far & is_late, 1, 1.2) * pace, 1)
        pace = np.where(is_far & (wanted * last < 0), pace / 2, recovered)
        log_h = log_h + pace * wanted
        last = wanted
        raised = (shell.temperature - unit.sat.T - rise) * 0.7
        rise += raised
        weights = q * cells.wet[:, None]
        weighted = (np.abs(pace * wanted) * weights).sum() / weights.sum()
        if not (np.isfinite(weighted) and march.outlet < unit.inlet_temperature):
            break
        change = max(weighted, np.abs(raised).max(), abs(march.outlet - outlet) / 100)
        if change < (_ROUGHLY_SETTLED if is_late or start else _SETTLED):
            return cells
        if is_late:  # near laminar flow, a glycol's viscosity can swing the outlet to and fro
            march.outlet = outlet + (march.outlet - outlet) / 4
    raise BoilingError(
        "The evaporator has no steady answer here: the coolant is barely warmer than the boiling "
        "liquid under its own head, or an input is extreme."
    )


@np.errstate(all="ignore")
def solved(unit: Evaporator, boiling: Boiling, start: Cells | None = None) -> Cells:
    try:
        return _settle(unit, boiling, start)
    except BoilingError:
        raise
    except (ArithmeticError, ValueError):  # from `ht`, `fluids` or CoolProp, which take floats
        raise BoilingError("The evaporator has no answer: the inputs are too extreme.") from None
