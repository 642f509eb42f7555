"""The loss of nucleate boiling in a mixture, whose liquid at the wall boils at a higher point."""

import numpy as np

from boiling.core import Floats, units
from boiling.correlations.method_record import Method
from boiling.correlations.parameters import NOT_NEGATIVE, Parameter
from boiling.fluids import Saturation

MIXTURE = Parameter(
    "mixture",
    "Mixture correction",
    "thome_shakir",
    "In a mixture the lighter part boils off first, which lowers h. These are two estimates of "
    "by how much.",
    choices={"thome_shakir": "Thome-Shakir", "palen": "Palen's factor"},
)
BOILING_RANGE = Parameter[float | None](
    "boiling_range",
    "Boiling range",
    None,
    "Dew point less bubble point of the mixture. Leave it empty to use the blend's own glide.",
    units.TEMPERATURE_DIFFERENCE,
    (0, 40),
    NOT_NEGATIVE,
    symbol=r"\Delta T_{bp}",
)
SOURCES = {
    "thome_shakir": "Thome and Shakir's mixture correction is from ASHRAE.",
    "palen": "Palen's mixture factor is second-hand.",
}
THOME_SHAKIR_LIMIT = 30.0  # K
_MASS_TRANSFER = 0.0003  # m/s

LATEX = {
    "thome_shakir": r"\frac{1}{1 + \frac{<h>}{<q>}\,<boiling_range>\,"
    r"\left(1 - \exp\left(-\frac{<q>}{0.0003\,<rho_l>\,<h_fg>}\right)\right)}",
    "palen": r"\frac{1}{1 + 0.023\,<q>^{0.15}\,<boiling_range>^{0.75}}",
}


def mixture_factor(
    mixture: str, sat: Saturation, q: Floats, h_ideal: Floats, boiling_range: Floats
) -> Floats:
    """h of the mixture over h of an ideal pure fluid with the same properties."""
    if mixture == "palen":
        return 1 / (1 + 0.023 * q**0.15 * boiling_range**0.75)
    depletion = -np.expm1(-q / (_MASS_TRANSFER * sat.rho_l * sat.h_fg))
    return 1 / (1 + h_ideal / q * boiling_range * depletion)


def why_not_corrected(method: Method, mixture: str) -> str:
    """Empty if the correction can be applied to this method."""
    if method.family == "bundle":
        return "a mixture correction is for nucleate boiling alone, and this includes convection"
    if (method.key, mixture) == ("gorenflo", "thome_shakir"):
        return "Thome-Shakir is not for use with Gorenflo, so take Palen's factor"
    return ""
