"""A named tube, or the user's calibration, as an input."""

from dataclasses import replace

from boiling.correlations import method_named
from boiling.correlations.parameters import Parameter
from boiling.dashboard.case.method_inputs import METHOD_FIELDS
from boiling.dashboard.case.model import CALIBRATION, Case
from boiling.dashboard.results.method_call import Call
from boiling.evidence.calibration import Calibration, NamedTube
from boiling.evidence.named_tubes import tube_in
from boiling.evidence.published_curves import TUBES
from boiling.fluids import AnyFluid

OWN_CURVE = "curve"
CHOICES = {name: name for name in TUBES} | {OWN_CURVE: "Your calibration"}
HELP = (
    "A named tube is Huang's Group Two equation, with an effective fin gap fitted to a "
    "published curve. A calibration made on the Data page appears in this list too."
)
TUBE = Parameter("tube", "Named tube", "none", HELP, choices={"none": "None", **CHOICES})
FLOW = tuple(METHOD_FIELDS[name] for name in ("mass_flux", "quality", "diameter"))


def inputs(case: Case, own: bool = True) -> list[Parameter]:
    """Without `own`, the user's calibration is not offered."""
    offered = dict(TUBE.choices or {})
    if not (own and case[CALIBRATION]):
        del offered[OWN_CURVE]
    tube = replace(TUBE, choices=offered)
    return [tube, CALIBRATION] if own and case[TUBE] == OWN_CURVE else [tube]


def surface_of(fluid: AnyFluid, name: str, calibration: str | None) -> Calibration | None:
    if name in TUBES:
        return tube_in(name, fluid)
    return Calibration.from_text(calibration) if calibration and name == OWN_CURVE else None


def chosen(case: Case) -> Calibration | None:
    return surface_of(case.fluid, case[TUBE], case[CALIBRATION])


def named_tube(case: Case) -> NamedTube | None:
    """The one in use, by whichever input the page chooses it."""
    names = (case[each] for each in case.in_use.values() if TUBES.keys() <= {*(each.choices or ())})
    return next((tube_in(name, case.fluid) for name in names if name in TUBES), None)


def flow_inputs(calibration: Calibration | None) -> list[Parameter]:
    """A calibrated Shah keeps its F_pb but needs a flow."""
    is_shah = calibration is not None and method_named(calibration.method).takes("f_pb")
    return [*FLOW] if is_shah else []


def calibrated_call(case: Case, calibration: Calibration) -> Call:
    flow = {each.name: case[each] for each in flow_inputs(calibration)}
    return Call(calibration.method, case.fluid, case.p, case.point | flow, calibration)
