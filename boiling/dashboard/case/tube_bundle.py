"""The inputs that the pages of whole bundles share."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple, TypeVar

from boiling.core import BoilingError, units
from boiling.correlations.parameters import DIAMETER, Parameter
from boiling.dashboard.case import surface_factor, tubes
from boiling.dashboard.case.model import CALIBRATION, Case, Group
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.table import Table
from boiling.dashboard.results.worked_equations import Equation
from boiling.equipment.bundle import inputs as bundle
from boiling.evidence.calibration import Calibration
from boiling.fluids import AnyFluid, saturation

Rating = TypeVar("Rating")
COLOUR = Parameter(
    "colour",
    "Colour the tubes by",
    "q",
    "What the colours of the drawing show.",
    choices={"q": "Heat flux", "h": "Boiling h", "regime": "Regime"},
)
_SIZE = (bundle.ROWS, bundle.TUBES_PER_ROW, bundle.TUBE_LENGTH)
_SPACING = (DIAMETER, bundle.TUBE_PITCH, bundle.LAYOUT)
GEOMETRY_GROUPS = (Group("Bundle", _SIZE), Group("Diameter and spacing", _SPACING, folded=True))
_ARGUMENTS = (*_SIZE, *_SPACING, bundle.METHOD, bundle.PEAK_CONSTANT, bundle.INLET_QUALITY)
FIELDS = (COLOUR, *_ARGUMENTS, *surface_factor.FIELDS)


class Design(NamedTuple):
    """All that a rating depends on, in a form that can key a cache."""

    fluid: AnyFluid
    p: float
    surface: tuple[str, str | None]
    arguments: tuple[tuple[str, Any], ...]

    @classmethod
    def of(cls, case: Case, own: Iterable[Parameter]) -> "Design":
        arguments = [(each.name, case[each]) for each in (*_ARGUMENTS, *own)]
        arguments.append(("f_pb", surface_factor.value(case)))
        surface = (case[surface_factor.SOURCE], case[CALIBRATION])
        return cls(case.fluid, case.p, surface, tuple(arguments))

    @property
    def fitted_surface(self) -> Calibration | None:
        return tubes.surface_of(self.fluid, *self.surface)

    def rated_by(self, rate: Callable[..., Rating]) -> Rating:
        sat = saturation(self.fluid, self.p)
        return rate(sat, surface=self.fitted_surface, **dict(self.arguments))


def above_saturation(case: Case, temperature: Parameter, most: float) -> Parameter:
    with suppress(BoilingError):  # the page itself reports a state that cannot be found
        return replace(temperature, slider=(case.sat.T + 0.5, case.sat.T + most))
    return temperature


def resistances_table(parts: Mapping[str, float], u: float, note: str = "") -> Table:
    return Table(
        "Resistances, on the outside area",
        ["Part", ("Resistance", units.RESISTANCE), ("Share", units.PERCENT)],
        [[name, each, each * u] for name, each in parts.items()],
        note,
    )


def bottom_row_equations(
    case: Case, q: float, quality: float, mass_flux: float
) -> dict[str, list[Equation]]:
    flow = {"q": float(q), "quality": float(quality), "mass_flux": mass_flux}
    flow |= {"diameter": case[DIAMETER], "f_pb": surface_factor.value(case, q=q)}
    call = Call(case[bundle.METHOD], case.fluid, case.p, flow)
    return {f"{call.title}, for the bottom row": call.equations()}
