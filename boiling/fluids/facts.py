"""What decides whether a fluid may be used: its effect on the climate and the ozone, and safety."""

import csv
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib import resources

from boiling.fluids.names import BLENDS
from boiling.fluids.unlisted import fluid_name

SOURCES = (
    "GWP is the global warming potential over 100 years, as CO₂ = 1. The IPCC's is from its sixth "
    "report, the EU's from Regulation 2024/573, and the US one from 40 CFR 84.64. ODP is the ozone "
    "depletion potential, as R11 = 1. In ASHRAE 34's class, B is more toxic than A, and 1, 2L, 2 "
    "and 3 are ever more flammable. The US values, ODP and the class are second-hand, and a "
    "blend's figures are summed by mass. This is a guide, not legal advice."
)
SAFETY_CLASSES = ("A1", "A2L", "A2", "A3", "B1", "B2L")
_SUMMED = ("gwp", "gwp_eu", "gwp_us", "odp")
# Percentages by mass. CoolProp has these four as fluids of its own.
_COMPONENTS: Mapping[str, Mapping[str, float]] = {
    **BLENDS,
    "R404A": {"R125": 44, "R143a": 52, "R134a": 4},
    "R407C": {"R32": 23, "R125": 25, "R134a": 52},
    "R410A": {"R32": 50, "R125": 50},
    "R507A": {"R125": 50, "R143a": 50},
}


@dataclass(frozen=True)
class FluidFacts:
    """None is "not known", which is not zero."""

    gwp: float | None = None
    gwp_eu: float | None = None
    gwp_us: float | None = None
    odp: float | None = None
    safety_class: str | None = None


@cache
def _rows() -> Mapping[str, Mapping[str, str]]:
    lines = (resources.files("boiling.fluids") / "facts.csv").read_text("utf-8").splitlines()
    return {row["fluid"]: row for row in csv.DictReader(lines)}


def fluids_with_facts() -> tuple[str, ...]:
    return tuple(_rows())


def _by_mass(fluid: str, column: str) -> float | None:
    parts = _COMPONENTS.get(fluid, {fluid: 100})
    if not all(_rows()[part][column] for part in parts):
        return None
    total = sum(share * float(_rows()[part][column]) for part, share in parts.items())
    return float(f"{total / 100:.10g}")


def fluid_facts(fluid: str) -> FluidFacts:
    """A listed fluid's 100-year GWP, its ODP and its ASHRAE 34 class; None where not known.

    `gwp` is the IPCC's (sixth report). `gwp_eu` and `gwp_us` are the values that the law counts.

    >>> fluid_facts("R513A").gwp_eu
    629.48056
    """
    name = fluid_name(fluid)
    if name not in _rows():
        return FluidFacts()
    gwp, gwp_eu, gwp_us, odp = (_by_mass(name, column) for column in _SUMMED)
    return FluidFacts(gwp, gwp_eu, gwp_us, odp, _rows()[name]["safety_class"] or None)
