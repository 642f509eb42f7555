"""h = C q^n. It knows no fluid, so it serves only as a calibration and is not in the catalogue."""

from boiling.core import Floats
from boiling.correlations.method_record import Inverted, Method, Scaling
from boiling.correlations.parameters import Bounds, Parameter
from boiling.fluids import Saturation

C = Parameter(
    "c",
    "Constant C",
    2000.0,
    "Of h = C q^n, for W/m² and W/m²K.",
    slider=(0.01, 1e6),
    symbol="C",
    example=True,
)
N = Parameter(
    "n",
    "Exponent n",
    0.2,
    "Of h = C q^n. A plain tube has about 0.7, and an enhanced one less. It must be below 1, or "
    "the wall would get no hotter as the heat flux rises.",
    slider=(-1, 1),
    bounds=Bounds(-1, 1, high_included=False),
    symbol="n",
    example=True,
)


def power_law(sat: Saturation, q: Floats, c: Floats, n: Floats) -> Floats:
    """Heat transfer coefficient, W/m²K."""
    return c * q**n


def _flux(sat: Saturation, superheat: Floats, c: Floats, n: Floats) -> Inverted:
    return Inverted((c * superheat) ** (1 / (1 - n)))


POWER_LAW = Method(
    key="power_law",
    title="Power law",
    family="enhanced",
    citation="h = C q^n, from your own points or constants.",
    equation=power_law,
    needs=(),
    latex=r"<c>\,<q>^{<n>}",
    parameters=(C, N),
    scope="One surface, in one fluid at one pressure.",
    accuracy="That of the points or constants given",
    inverse=_flux,
    scaling=Scaling(C, "C", lambda sat: 1.0),
)
