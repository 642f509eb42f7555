"""Shah's F_pb as an input: typed in, from one measured point, or from a tube's curve."""

from dataclasses import replace

import numpy as np

from boiling.core import Amount, Floats, Note, Notice
from boiling.core.messages import number
from boiling.correlations import method_named
from boiling.correlations.papers.shah.method_2007 import F_PB, simplified_cooper
from boiling.correlations.parameters import HEAT_FLUX, PRESSURE, SUPERHEAT, Parameter
from boiling.dashboard.case import tubes
from boiling.dashboard.case.model import CALIBRATION, FLUID, Case
from boiling.dashboard.case.own_fluid import OWN, OWN_TITLE
from boiling.evidence.calibration import Calibration, cautions_of, middle_flux
from boiling.evidence.surfaces import is_enhanced, pool_curve
from boiling.fluids import AnyFluid, fluid_names, saturation

_CONSTANT = "calibration"  # offered only to the links that hold it
_SOURCES = {
    "typed": "Plain, or a factor typed in",
    **tubes.CHOICES,
    "point": "A measured point",
    _CONSTANT: "Your calibration, as one factor",
}
SOURCE = Parameter(
    "f_pb_from",
    "Tube surface",
    "typed",
    f"A surface factor fits the correlation to the tube's own pool boiling. {tubes.HELP}",
    choices=_SOURCES,
)
POOL_FLUX = replace(
    HEAT_FLUX,
    name="pool_q",
    label="Measured heat flux",
    help="From a pool boiling test of your tube.",
)
POOL_SUPERHEAT = replace(
    SUPERHEAT, name="pool_superheat", label="Measured superheat", help="From the same test."
)
POOL_FLUID = Parameter[str | None](
    "pool_fluid",
    "Measured in",
    None,
    "The fluid of that test. It stays when you change the fluid above.",
    starts_as=FLUID.name,
)
POOL_PRESSURE = PRESSURE.optional(
    name="pool_p",
    label="Measured at",
    help="The pressure of that test. It stays when you change the pressure above.",
    starts_as=PRESSURE.name,
)
FIELDS = (SOURCE, F_PB, POOL_FLUX, POOL_SUPERHEAT, POOL_FLUID, POOL_PRESSURE)
IMPLIED = {"pool_q": ("f_pb_from", "point"), "calibration": ("f_pb_from", _CONSTANT)}


def inputs(case: Case) -> list[Parameter]:
    offered = dict(_SOURCES)
    if not case[CALIBRATION]:
        del offered[tubes.OWN_CURVE]
    if not case[CALIBRATION] or case[SOURCE] != _CONSTANT:
        del offered[_CONSTANT]
    fluids = replace(POOL_FLUID, choices={OWN: OWN_TITLE} | {name: name for name in fluid_names()})
    of_a_point: list[Parameter] = [POOL_FLUX, POOL_SUPERHEAT, fluids]
    if case[POOL_FLUID] != OWN:
        of_a_point.append(POOL_PRESSURE)
    needed: dict[str, list[Parameter]] = {
        "typed": [F_PB],
        "point": of_a_point,
        _CONSTANT: [CALIBRATION],
        tubes.OWN_CURVE: [CALIBRATION],
    }
    return [replace(SOURCE, choices=offered), *needed.get(case[SOURCE], [])]


def surface(case: Case) -> Calibration | None:
    """The tube whose pool boiling curve F_pb follows, if it is not a constant."""
    return tubes.surface_of(case.fluid, case[SOURCE], case[CALIBRATION])


def _tested_in(case: Case) -> tuple[AnyFluid, float]:
    tested = case.but(FLUID, case[POOL_FLUID] or case[FLUID])
    return tested.fluid, tested.p if tested.own_fluid else case[POOL_PRESSURE] or case.p


def value(case: Case, printed_cooper: bool = False, q: float | None = None) -> float:
    """A surface's is for the heat flux `q`, and without one is 1, as the library asks."""
    if case[SOURCE] == "point":
        cooper = simplified_cooper(saturation(*_tested_in(case)), case[POOL_FLUX], printed_cooper)
        return float(case[POOL_FLUX] / case[POOL_SUPERHEAT] / cooper)
    fitted = surface(case)
    if case[SOURCE] == _CONSTANT and (fitted := case.calibration):
        q = middle_flux(fitted)
    if fitted and q:
        pool = pool_curve(fitted, case.sat).h(q)
        return float(pool / simplified_cooper(case.sat, q, printed_cooper))
    return 1.0 if fitted else float(case[F_PB])


def is_carried(case: Case) -> bool:
    """Whether a constant F_pb comes from measurements in another fluid."""
    if case[SOURCE] == _CONSTANT and case.calibration:
        return case.calibration.fluid != case.sat.fluid
    return case[SOURCE] == "point" and _tested_in(case)[0] != case.fluid


def doubts(case: Case, q: Floats) -> list[Notice]:
    """Why a measured or calibrated constant may not hold in this case."""
    if case[SOURCE] == _CONSTANT and (fitted := case.calibration):
        cautions = [each.notice for each in cautions_of(fitted, case.sat, q)]
        if is_enhanced(fitted):
            text = "One factor does not suit an enhanced tube.{on_screen}"
            cautions.append(Notice(text, on_screen=" Choose “Your calibration”."))
        return cautions
    if case[SOURCE] != "point":
        return []
    fluid, measured_at = _tested_in(case)
    if fluid != case.fluid or abs(case.p / measured_at - 1) > 0.01:
        pressure = Amount(measured_at, PRESSURE.quantity)
        text = (
            "The surface factor was measured in {fluid} at {p}, and may differ here. Measure it at "
            "this state."
        )
        return [Notice(text, fluid=fluid, p=pressure)]
    return []


def notices(case: Case, q: Floats, printed_cooper: bool = False) -> list[Notice]:
    if case[SOURCE] == "typed":
        return []
    if surface(case):
        text = "The surface factor F_pb is {f_pb} here, and follows {source}."
        source = "the tube's own pool boiling"
    else:
        text = "The surface factor F_pb is {f_pb}, from {source}."
        source = "a measured point" if case[SOURCE] == "point" else "the calibration"
    f_pb = number(value(case, printed_cooper, float(np.mean(q))))
    return [Note(text, f_pb=f_pb, source=source), *doubts(case, q)]


def needs(case: Case) -> list[str]:
    """The fluid properties for Shah's equations and for the surface's own."""
    names = [*method_named("shah").needs]
    if fitted := surface(case):
        names += method_named(fitted.method).needs
    return names
