"""A flooded evaporator's inputs, checked."""

from dataclasses import dataclass, fields, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from boiling.core import Amount, BoilingError, units
from boiling.core.numerics import require_scalars
from boiling.correlations.method_record import Smaller
from boiling.correlations.papers.krasowski import NO_OVERLAP
from boiling.correlations.papers.shah.method_2007 import F_PB, PoolCurve
from boiling.correlations.parameters import DIAMETER, NOT_NEGATIVE, Bounds, Parameter
from boiling.equipment.bundle import inputs as bundle
from boiling.equipment.bundle.rating import surface_factor
from boiling.evidence.calibration import Calibration
from boiling.fluids import Saturation, require_saturation
from boiling.fluids.base import Fluid

INSIDE_DIAMETER = replace(
    DIAMETER,
    name="inside_diameter",
    label="Inside diameter",
    default=0.016,
    help="The bore of a tube; for a ribbed one, at the roots of the ribs.",
)
PASSES = Parameter(
    "passes",
    "Passes",
    2,
    "How many times the water runs the length of the shell. It enters the lowest tubes.",
    slider=(1, 4),
    bounds=Bounds(1, 4, low_included=True),
    whole=True,
)
COOLANT_FLOW = replace(
    bundle.MASS_FLOW,
    name="coolant_flow",
    label="Coolant flow",
    help="Through all the tubes. The flow shown is held; gpm are at the entering density.",
    slider=(1, 300),
)
INLET_TEMPERATURE = replace(
    bundle.HEATING_TEMPERATURE,
    name="inlet_temperature",
    label="Entering temperature",
    default=285.35,
    help="Of the water that enters the tubes. AHRI 550/590 rates chillers at 12.2 °C (54 °F) in "
    "and 6.7 °C (44 °F) out.",
)
INSIDE_FACTOR = Parameter(
    "inside_factor",
    "Rib factor on h",
    1.0,
    "The water side's h over a smooth tube's. Take it from the maker: none is built in, and the "
    "page's first value is only an example.",
    slider=(1, 4),
    bounds=Bounds(0, 1000),
)
FRICTION_FACTOR = replace(
    INSIDE_FACTOR,
    name="inside_friction",
    label="Rib factor on friction",
    help="The tube's friction over a smooth one's. Ribs raise it: take the maker's figure.",
)
WALL_CONDUCTIVITY = Parameter(
    "wall_conductivity",
    "Wall conductivity",
    380.0,
    "Of the tubes' metal. The default is copper's (DIN EN 12524).",
    units.CONDUCTIVITY,
    (10, 400),
)
SUCTION_SUPERHEAT = Parameter(
    "suction_superheat",
    "Suction superheat",
    0.0,
    "How far above its boiling point the vapour leaves. A valve that holds a superheat leaves the "
    "top tubes dry. One measured chiller had 0.6 to 3.7 K.",
    units.TEMPERATURE_DIFFERENCE,
    (0, 6),
    NOT_NEGATIVE,
)
VAPOUR_FACTOR = Parameter(
    "vapour_factor",
    "Vapour factor",
    1.0,
    "The dry tubes' h over that of a plain bank. It stands for their fins and their true pitch. "
    "Find it by matching a measured point.",
    slider=(0.5, 4),
    bounds=Bounds(0, 1000),
)
STEPS = Parameter("steps", "Steps", 12, "Along each pass.", bounds=Bounds(0, 500), whole=True)
HAS_A_WALL = Smaller(INSIDE_DIAMETER, DIAMETER, "the tube has no wall")
_CHECKED = (
    DIAMETER,
    INSIDE_DIAMETER,
    bundle.TUBE_LENGTH,
    bundle.TUBE_PITCH,
    bundle.LAYOUT,
    bundle.ROWS,
    bundle.TUBES_PER_ROW,
    PASSES,
    COOLANT_FLOW,
    INLET_TEMPERATURE,
    INSIDE_FACTOR,
    FRICTION_FACTOR,
    WALL_CONDUCTIVITY,
    bundle.FOULING_RESISTANCE,
    bundle.INLET_QUALITY,
    F_PB,
    bundle.METHOD,
    bundle.PEAK_CONSTANT,
    STEPS,
    SUCTION_SUPERHEAT,
    VAPOUR_FACTOR,
)


def wall_resistance(outside: float, inside: float, conductivity: float) -> float:
    """Of a tube with these diameters, on its outside area."""
    return float(outside * np.log(outside / inside) / (2 * conductivity))


def _plain(value: object) -> object:
    """NumPy's scalars are several times slower in the dry zone's arithmetic."""
    return value.item() if isinstance(value, np.ndarray | np.generic) else value


class Vapour(NamedTuple):
    cp: float
    mu: float
    k: float


@lru_cache(maxsize=64)
def _vapour_of(fluid: Fluid, p: float, T: float) -> Vapour:
    found = fluid.vapour_near_dew_point(p, np.array([T]))
    return Vapour(*(float(found[name].values[0]) for name in Vapour._fields))


@dataclass(frozen=True)
class Evaporator:
    """The arguments of `rate_evaporator`."""

    sat: Saturation
    diameter: float
    inside_diameter: float
    length: float
    pitch: float
    rows: int
    tubes_per_row: int
    passes: int
    coolant: str
    coolant_flow: float
    inlet_temperature: float
    surface: Calibration | None
    method: str
    f_pb: float
    layout: str
    quality: float
    inside_factor: float
    inside_friction: float
    fouling_resistance: float
    wall_conductivity: float
    peak_constant: float
    steps: int
    suction_superheat: float
    vapour_factor: float

    def __post_init__(self) -> None:
        require_saturation(self.sat)
        given = {each.name: getattr(self, each.name) for each in fields(self)}
        require_scalars(given | {"sat": np.empty(self.sat.shape)})
        for parameter in _CHECKED:
            value = parameter.checked(given[parameter.name])
            value = int(value) if parameter.whole else _plain(value)
            object.__setattr__(self, parameter.name, value)  # the class is frozen
        NO_OVERLAP.check(given)
        HAS_A_WALL.check(given)
        if self.passes > self.tubes:
            raise BoilingError(
                f"{self.passes} passes need at least as many tubes; the bundle has {self.tubes}."
            )
        if self.inlet_temperature <= self.sat.T:
            raise BoilingError(
                "The coolant enters at {inlet}, no warmer than the {T} at which {fluid} boils "
                "here, so nothing evaporates. Lower the saturation temperature or warm the inlet.",
                inlet=Amount(self.inlet_temperature, units.TEMPERATURE),
                T=Amount(self.sat.T, units.TEMPERATURE),
                fluid=self.sat.fluid,
            )
        if self.inlet_temperature <= self.dew_point:
            raise BoilingError(
                "{fluid} warms by its glide as it boils, to {dew_point}. The coolant enters at "
                "{inlet}, so it cannot evaporate all of it. Lower the saturation temperature or "
                "warm the inlet.",
                fluid=self.sat.fluid,
                dew_point=Amount(self.dew_point, units.TEMPERATURE),
                inlet=Amount(self.inlet_temperature, units.TEMPERATURE),
            )
        if self.suction_superheat >= self.inlet_temperature - self.dew_point:
            raise BoilingError(
                "The coolant cannot give a suction superheat of {superheat}: it enters only {room} "
                "warmer than the refrigerant boils. Lower the superheat or the saturation "
                "temperature.",
                superheat=Amount(self.suction_superheat, units.TEMPERATURE_DIFFERENCE),
                room=Amount(self.inlet_temperature - self.dew_point, units.TEMPERATURE_DIFFERENCE),
            )

    @cached_property
    def dew_point(self) -> float:
        return float(self.sat.T + self.sat.glide)

    @cached_property
    def latent_heat(self) -> float:
        """What a kilogram of the entering refrigerant takes to evaporate."""
        return float(self.sat.h_fg * (1 - self.quality))

    @cached_property
    def vapour(self) -> Vapour:
        """Halfway through its superheating."""
        T = self.dew_point + self.suction_superheat / 2
        model = self.sat.model
        if model is None or not np.min(found := _vapour_of(model, float(self.sat.p), T)) > 0:
            raise BoilingError(
                "A suction superheat needs the vapour's heat capacity, viscosity and conductivity, "
                "and they are not known for {fluid} here. Set the superheat to zero.",
                fluid=self.sat.fluid,
            )
        return found

    @cached_property
    def pass_ends(self) -> list[int]:
        """How many tubes lie below each pass, and then the number of them all."""
        return [number * self.tubes // self.passes for number in range(self.passes + 1)]

    @cached_property
    def gap_area(self) -> float:
        """Between the tubes of one row."""
        return self.tubes_per_row * (self.pitch - self.diameter) * self.length

    @cached_property
    def surface_factor(self) -> float | PoolCurve:
        return surface_factor(self.sat, self.surface, self.f_pb)

    @cached_property
    def tubes(self) -> int:
        return self.rows * self.tubes_per_row

    @cached_property
    def tube_area(self) -> float:
        return np.pi * self.diameter * self.length

    @cached_property
    def area_ratio(self) -> float:
        return self.diameter / self.inside_diameter

    @cached_property
    def wall_resistance(self) -> float:
        return wall_resistance(self.diameter, self.inside_diameter, self.wall_conductivity)
