"""Wall materials, for the correlations in which the wall's own conduction counts."""

from collections.abc import Iterator, Mapping

from boiling.correlations.parameters import Parameter
from boiling.correlations.ranges import Caution, Point, note
from boiling.fluids import family_of

# Thermal effusivity √(kρc), W·s^0.5/m²K. Copper is Gorenflo's reference; the other metals are
# from the k, ρ and c of DIN EN 12524, as tabulated in the ht package. Silicon's, at 300 K,
# are those of the thermo package.
EFFUSIVITY: Mapping[str, float] = {
    "copper": 35350.0,
    "brass": (120 * 8400 * 380) ** 0.5,
    "stainless steel": (17 * 7900 * 460) ** 0.5,
    "aluminium": (160 * 2800 * 880) ** 0.5,
    "silicon": (148 * 2330 * 714) ** 0.5,
}
MATERIAL = Parameter(
    "material",
    "Wall material",
    "copper",
    "A wall that conducts well brings heat to each growing bubble faster, and spreads it from a "
    "dry spot.",
    choices={name: name.capitalize() for name in EFFUSIVITY},
)


def cold_wall(at: Point) -> Iterator[Caution]:
    if family_of(at.sat) == "cryogenic":
        yield note(
            "The wall's properties are those at room temperature, far from its own in a "
            "cryogen, and no built-in measurement is of a cryogen."
        )
