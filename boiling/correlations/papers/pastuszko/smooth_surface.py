"""Pastuszko's fits for a smooth flat surface, against which his enhanced surfaces are rated."""

from collections.abc import Iterator, Mapping

from boiling.core import BoilingError, Floats
from boiling.correlations.method_record import Method, Reading, Term
from boiling.correlations.ranges import Point, atmospheric_range
from boiling.fluids import Saturation

# h = C q^n, in kW/m² and kW/m²K.
SMOOTH_FITS: Mapping[str, tuple[float, float]] = {
    "Water": (0.34, 0.67),
    "Ethanol": (0.133, 0.8),
    "R123": (0.24, 0.6),
    "FC-72": (0.3, 0.66),
}


def smooth_surface(sat: Saturation, q: Floats) -> Floats:
    """Heat transfer coefficient, W/m²K (Pastuszko, section 3.2)."""
    if sat.fluid not in SMOOTH_FITS:
        raise BoilingError(
            "Pastuszko gives smooth-surface fits for water, ethanol, R123 and FC-72 only, "
            "not for {fluid}.",
            fluid=sat.fluid,
        )
    constant, exponent = SMOOTH_FITS[sat.fluid]
    return 1e3 * constant * (q / 1e3) ** exponent


def _terms(at: Point) -> Iterator[Term]:
    constant, exponent = SMOOTH_FITS[at.sat.fluid]
    yield Term("q_kw", "q", "", at.q / 1e3, "kW/m²")
    yield Term("h", "h", rf"1000 \cdot {constant}\,<q_kw>^{{{exponent}}}", at.h, "W/m²K")


METHODS = (
    Method(
        key="pastuszko_smooth",
        title="Pastuszko smooth",
        family="plain",
        citation="R. Pastuszko, “Comparison of pool boiling heat transfer for different "
        "tunnel-pore surfaces”, section 3.2.",
        equation=smooth_surface,
        needs=(),
        terms=_terms,
        ranges=(atmospheric_range(),),
        fluids=tuple(SMOOTH_FITS),
        scope="A smooth flat surface at atmospheric pressure. The heat flux range is not stated.",
        readings=(
            Reading(
                "The smooth-surface fits have no units.",
                "q in kW/m² and h in kW/m²K.",
                "In watts, water would need a superheat of 131 K at 100 kW/m².",
            ),
            Reading(
                "Table 1: 723 J/kgK and 963 kJ/kg for ethanol, 94.9 kJ/kg for FC-72.",
                "Our own properties, shown beside the table's.",
                "CoolProp gives 2,930 J/kgK, 850 kJ/kg and 84.5 kJ/kg. The table's capillary "
                "lengths are right.",
            ),
            Reading(
                "No equation for h on the enhanced surfaces.",
                "The geometric parameter (one number for the sizes of pore, tunnel and fin), its "
                "best windows and the largest gains reported.",
                "A curve for these surfaces would be an invention.",
            ),
        ),
    ),
)
