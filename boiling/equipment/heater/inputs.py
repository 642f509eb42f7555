"""A heater's inputs, checked and made into the branches of its boiling curve."""

from collections.abc import Mapping
from typing import Any

from boiling.core import BoilingError
from boiling.core.numerics import require_scalars
from boiling.correlations import METHODS, method_named
from boiling.correlations.limits.chf_range import MEASURED_CHF, TILT, ChfInputs, Observed
from boiling.correlations.limits.film import given_vapour, vapour_table
from boiling.correlations.limits.peak import critical_heat_flux
from boiling.correlations.limits.subcooling import checked_subcooling
from boiling.correlations.method_record import Method
from boiling.correlations.parameters import Bounds, Parameter
from boiling.correlations.prediction import resolve_parameters
from boiling.equipment.heater.landmarks import Branches
from boiling.equipment.heater.shapes import HEATER, HEATERS
from boiling.evidence.calibration import Calibration, observed_by, record_of
from boiling.evidence.surfaces import in_a_pool
from boiling.fluids import Saturation, require_saturation

NUCLEATE_METHODS = tuple(key for key, method in METHODS.items() if method.family == "plain")

EMISSIVITY = Parameter(
    "emissivity",
    "Wall emissivity",
    0.8,
    "How well the wall radiates: near 0 for polished metal, near 1 for a dull, oxidised one. "
    "It matters only in film boiling.",
    slider=(0, 1),
    bounds=Bounds(0, 1, low_included=True),
    symbol=r"\varepsilon",
)
H_FACTOR = Parameter(
    "h_factor",
    "Factor on h",
    1.0,
    "Your surface's nucleate h over the method's, at the same heat flux.",
    slider=(0.2, 10),
)


def _plain_method(key: str, heater: str) -> Method:
    method = method_named(key)
    if key not in NUCLEATE_METHODS:
        raise BoilingError(
            f"{method.title} is not a plain-surface method. "
            f"Choose from {', '.join(NUCLEATE_METHODS)}."
        )
    if heater == "plate" and method.takes("diameter"):
        raise BoilingError(f"{method.title} is for tubes. Choose another method for a plate.")
    return method


def _checked_peak(
    sat: Saturation, heater: str, diameter: float, peak: str | float | None
) -> str | float:
    peaks = HEATERS[heater].peaks
    peak = next(iter(peaks)) if peak is None else peak
    if heater == "plate" and peak == "cylinder":
        raise BoilingError(f"A plate has no cylinder peak. Choose from {', '.join(peaks)}.")
    if isinstance(peak, float):
        critical_heat_flux(sat, constant=peak)
    else:
        critical_heat_flux(sat, peak, diameter=diameter)
    return peak


def checked_branches(
    sat: Saturation,
    /,
    *,
    heater: str,
    diameter: float | None,
    method: str = "cooper",
    peak: str | float | None = None,
    emissivity: float = EMISSIVITY.default,
    vapour: Mapping[str, float] | None = None,
    subcooling: float = 0.0,
    liquid_temperature: float | None = None,
    tilt_deg: float = 0.0,
    material: str | None = None,
    wall_thickness: float | None = None,
    surface: Calibration | None = None,
    h_factor: float = 1.0,
    measured: float | Observed | None = None,
    chf_factor: float = 1.0,
    **parameters: Any,
) -> Branches:
    """From the arguments of `boiling_curve`. A page's `measured` CHF names its own state."""
    require_saturation(sat)
    if sat.shape:
        raise BoilingError("A boiling curve is for one pressure. Give a scalar Saturation.")
    shape = HEATERS[HEATER.checked(heater)]
    of_the_chf: dict[str, Any] = {
        "subcooling": subcooling,
        "liquid_temperature": liquid_temperature,
        "tilt_deg": tilt_deg,
        "wall_thickness": wall_thickness,
    }
    factors = {"h_factor": h_factor, "chf_factor": chf_factor}
    require_scalars({"diameter": diameter, "emissivity": emissivity, **factors})
    require_scalars(of_the_chf | parameters)
    diameter = float(shape.size.checked(shape.size.default if diameter is None else diameter))
    emissivity = float(EMISSIVITY.checked(emissivity))
    h_factor = float(H_FACTOR.checked(h_factor))
    if TILT.checked(tilt_deg) and heater != "plate":
        raise BoilingError("Only a plate can be tilted: a tube or wire is horizontal here.")

    if surface is None:
        nucleate = _plain_method(method, heater)
        resolve_parameters(nucleate, sat, parameters)
        of_the_wall = {"diameter": diameter, "material": material}
        parameters |= {name: each for name, each in of_the_wall.items() if nucleate.takes(name)}
    else:
        pool = in_a_pool(surface, sat)
        if h_factor != 1 or method not in ("cooper", surface.method):
            raise BoilingError("A surface sets its own h. Give it with no method or h_factor.")
        surface = pool
        nucleate = record_of(surface)

    if not isinstance(measured, Observed | None):
        require_scalars({"measured": measured})
        measured = Observed(float(MEASURED_CHF.checked(measured)))
    chf = ChfInputs(
        _checked_peak(sat, heater, diameter, peak),
        diameter,
        material=material,
        factor=chf_factor,
        observed=measured or observed_by(surface),
        **of_the_chf,
    )
    chf.check(sat)
    below = float(checked_subcooling(sat, subcooling, liquid_temperature))
    table = vapour_table(sat) if vapour is None else given_vapour(sat, vapour)
    wall = shape(sat, diameter, vapour is not None, below, float(tilt_deg))
    return Branches(wall, nucleate, parameters, chf, emissivity, table, surface, h_factor)
