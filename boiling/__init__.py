"""Pool boiling correlations on real fluid properties. Everything is in SI.

The names below are the whole public interface; the modules behind them may change.
"""

from typing import TYPE_CHECKING, Any

from boiling.core.exceptions import BoilingError
from boiling.correlations.limits.chf_range import critical_heat_flux_range
from boiling.correlations.limits.peak import critical_heat_flux
from boiling.correlations.prediction import predict
from boiling.equipment.bundle.rating import rate_bundle
from boiling.equipment.evaporator.rating import rate_evaporator
from boiling.equipment.heater.whole_curve import boiling_curve
from boiling.equipment.reboiler.rating import rate_reboiler
from boiling.evidence.calibrating import calibrate
from boiling.evidence.calibration import Calibration
from boiling.evidence.named_tubes import tube
from boiling.fluids import Saturation, saturation
from boiling.fluids.facts import fluid_facts

if TYPE_CHECKING:
    from boiling.evidence.reader import read_measurements

__all__ = [
    "BoilingError",
    "Calibration",
    "Saturation",
    "boiling_curve",
    "calibrate",
    "critical_heat_flux",
    "critical_heat_flux_range",
    "fluid_facts",
    "predict",
    "rate_bundle",
    "rate_evaporator",
    "rate_reboiler",
    "read_measurements",
    "saturation",
    "tube",
]
__version__ = "1.0.0"


def __getattr__(name: str) -> Any:
    """The reader needs pandas, which is slow to import, so it is loaded on first use."""
    if name != "read_measurements":
        raise AttributeError(f"module 'boiling' has no attribute {name!r}")
    from boiling.evidence.reader import read_measurements

    return read_measurements
