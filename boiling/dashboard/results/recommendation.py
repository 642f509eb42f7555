"""The plain-surface method to start from, for a fluid and a pressure."""

from contextlib import suppress

from boiling.core import BoilingError, Message
from boiling.correlations.gorenflo import FEW_DATA, tabulated_h0
from boiling.correlations.peak import critical_heat_flux
from boiling.dashboard.results.method_call import Call
from boiling.fluids import AnyFluid, identity, saturation

FIRST_CHOICES = ("cooper", "gorenflo", "stephan_abdelsalam")


def typical_call(key: str, fluid: AnyFluid, p: float) -> Call:
    """Well inside nucleate boiling, so that only the fluid and the pressure are judged."""
    q = 50e3
    with suppress(BoilingError):  # without a peak, every method says that it is not checked
        q = min(q, critical_heat_flux(saturation(fluid, p)) / 3)
    return Call(key, fluid, p, {"q": q})


def recommended(fluid: AnyFluid, p: float) -> tuple[str, Message]:
    """A method's key, and why. All of the first choices are among the best on the measurements."""
    sat = saturation(fluid, p)
    if tabulated_h0(identity(sat)) and sat.fluid not in ("Water", *FEW_DATA):
        return "gorenflo", Message("its constant rests on measurements of {fluid}", fluid=sat.fluid)
    for key in ("cooper", "stephan_abdelsalam"):
        if (call := typical_call(key, fluid, p)).works and call.result.in_range:
            return key, Message("this case is inside its range and it needs no surface constant")
    return "cooper", Message("it needs the fewest properties, though this case is out of its range")
