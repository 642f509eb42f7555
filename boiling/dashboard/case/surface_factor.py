"""Shah's F_pb as an input: typed in, from one measured point, or from a calibration."""

from dataclasses import replace

from boiling.core import Amount, Floats, Notice
from boiling.core.messages import number
from boiling.correlations.parameters import HEAT_FLUX, PRESSURE, SUPERHEAT, Parameter
from boiling.correlations.shah import F_PB, simplified_cooper
from boiling.dashboard.case.model import CALIBRATION, FLUID, Case
from boiling.dashboard.case.own_fluid import OWN, OWN_TITLE
from boiling.evidence.calibration import surface_factor, surface_factor_notices
from boiling.fluids import AnyFluid, fluid_names, saturation

_SOURCES = {"typed": "Typed in", "point": "A measured point", "calibration": "The calibration"}
SOURCE = Parameter(
    "f_pb_from",
    "F_pb from",
    "typed",
    "F_pb scales the correlation to your tube's own pool boiling. A calibration made on the Data "
    "page appears in this list.",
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
)
POOL_PRESSURE = PRESSURE.optional(
    name="pool_p",
    label="Measured at",
    help="The pressure of that test. It stays when you change the pressure above.",
)
FIELDS = (SOURCE, F_PB, POOL_FLUX, POOL_SUPERHEAT, POOL_FLUID, POOL_PRESSURE)
FIRST_TAKEN_FROM = {"pool_fluid": "fluid", "pool_p": "p"}
IMPLIED = {"pool_q": ("f_pb_from", "point"), "calibration": ("f_pb_from", "calibration")}


def inputs(case: Case) -> list[Parameter]:
    offered = {
        key: text for key, text in _SOURCES.items() if key != "calibration" or case.values[key]
    }
    fluids = replace(POOL_FLUID, choices={OWN: OWN_TITLE} | {name: name for name in fluid_names()})
    needed: dict[str, list[Parameter]] = {
        "typed": [F_PB],
        "point": [POOL_FLUX, POOL_SUPERHEAT, fluids, *[POOL_PRESSURE] * (case[POOL_FLUID] != OWN)],
        "calibration": [CALIBRATION],
    }
    return [replace(SOURCE, choices=offered), *needed[case[SOURCE]]]


def _tested_in(case: Case) -> tuple[AnyFluid, float]:
    tested = case.but(FLUID, case[POOL_FLUID] or case[FLUID])
    return tested.fluid, tested.p if tested.own_fluid else case[POOL_PRESSURE] or case.p


def value(case: Case, printed_cooper: bool = False) -> float:
    if case[SOURCE] == "point":
        cooper = simplified_cooper(saturation(*_tested_in(case)), case[POOL_FLUX], printed_cooper)
        return float(case[POOL_FLUX] / case[POOL_SUPERHEAT] / cooper)
    if case[SOURCE] == "calibration" and case.calibration:
        return surface_factor(case.calibration, case.sat, printed_cooper)
    return float(case[F_PB])


def doubts(case: Case, q: Floats) -> list[Notice]:
    """Why a measured or calibrated F_pb may not hold in this case."""
    if case[SOURCE] == "calibration" and case.calibration:
        return surface_factor_notices(case.calibration, case.sat, q)
    if case[SOURCE] != "point":
        return []
    fluid, measured_at = _tested_in(case)
    if fluid != case.fluid or abs(case.p / measured_at - 1) > 0.01:
        pressure = Amount(measured_at, PRESSURE.quantity)
        text = "F_pb was measured in {fluid} at {p}, and may differ here."
        return [Notice(text, fluid=fluid, p=pressure)]
    return []


def notices(case: Case, f_pb: float, q: Floats) -> list[Notice]:
    if case[SOURCE] == "typed":
        return []
    source = _SOURCES[case[SOURCE]].lower()
    origin = Notice("F_pb is {f_pb}, from {source}.", f_pb=number(f_pb), source=source)
    return [origin, *doubts(case, q)]
