"""A fluid's GWP, ODP and safety class, in words."""

from boiling.core import units
from boiling.fluids import AnyFluid
from boiling.fluids.facts import FluidFacts, fluid_facts

UNKNOWN = "unknown"
GWP_BY = {"gwp": "IPCC", "gwp_eu": "EU", "gwp_us": "US"}


def facts_of(fluid: AnyFluid) -> FluidFacts:
    """An own fluid has none, whatever it is treated as."""
    return fluid_facts(fluid) if isinstance(fluid, str) else FluidFacts()


def figure(value: float | None) -> str:
    return UNKNOWN if value is None else units.rounded(float(f"{value:.3g}"), 4)


def in_a_line(facts: FluidFacts) -> str:
    safety = facts.safety_class or UNKNOWN
    return f"GWP {figure(facts.gwp)} · ODP {figure(facts.odp)} · Class {safety}"


def each_gwp(facts: FluidFacts) -> str:
    return "GWP: " + ", ".join(
        f"{by} {figure(getattr(facts, name))}" for name, by in GWP_BY.items()
    )
