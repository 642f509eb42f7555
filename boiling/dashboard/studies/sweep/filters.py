"""What a fluid must meet to be on the shortlist. An unknown never passes."""

from collections.abc import Iterator
from dataclasses import replace

from boiling.core import Amount, Message
from boiling.correlations.parameters import NOT_NEGATIVE, PRESSURE, Parameter
from boiling.dashboard.case.model import SATURATION_TEMPERATURE, Case
from boiling.dashboard.results.fluid_facts import GWP_BY, UNKNOWN, figure
from boiling.fluids import Saturation
from boiling.fluids.facts import SAFETY_CLASSES, FluidFacts

WHICH_GWP = Parameter(
    "gwp_by",
    "GWP by",
    "gwp",
    "Global warming potential: the IPCC's latest, or the value that EU or US law counts.",
    choices=GWP_BY,
)
MOST_GWP = Parameter[float | None](
    "most_gwp",
    "GWP at most",
    None,
    "New chillers from 2027: 750 in the EU (150 up to 12 kW), and 700 in the US. Second-hand, and "
    "not legal advice. Limit the ODP too.",
    slider=(0, 15000),
    bounds=NOT_NEGATIVE,
    typed_only=True,
)
MOST_ODP = replace(
    MOST_GWP,
    name="most_odp",
    label="ODP at most",
    help="Ozone depletion potential. R123 has 0.02 and is banned for it; R1233zd(E) has 0.00034.",
    slider=(0, 1),
)
CLASSES = Parameter[tuple[str, ...]](
    "classes",
    "Safety classes",
    (),
    "By ASHRAE 34: B is more toxic than A, and 1, 2L, 2 and 3 are ever more flammable. With none "
    "chosen, all pass.",
    choices={each: each for each in SAFETY_CLASSES},
)


def _window(like: Parameter, name: str, what: str) -> list[Parameter[float | None]]:
    help_text = "One end of the window that a fluid must lie in. Empty means no limit."
    return [
        like.optional(name=f"{name}_{end}", label=f"{what} {end}", help=help_text, typed_only=True)
        for end in ("from", "to")
    ]


# By what is held: the other one differs between the fluids.
WINDOWS = {
    "T": _window(PRESSURE, "pressure", "Pressure"),
    "p": _window(SATURATION_TEMPERATURE, "boiling", "Boiling point"),
}
FIELDS = (WHICH_GWP, MOST_GWP, MOST_ODP, CLASSES, *WINDOWS["T"], *WINDOWS["p"])


def inputs(same: str) -> list[Parameter]:
    return [WHICH_GWP, MOST_GWP, MOST_ODP, CLASSES, *WINDOWS[same]]


def failed_facts(case: Case, facts: FluidFacts) -> Iterator[tuple[str, str]]:
    """Each filter that these fail, with the fluid's own value."""
    for name, value, most in (
        ("GWP", getattr(facts, case[WHICH_GWP]), case[MOST_GWP]),
        ("ODP", facts.odp, case[MOST_ODP]),
    ):
        if most is not None and (value is None or value > most):
            yield name, figure(value)
    if case[CLASSES] and facts.safety_class not in case[CLASSES]:
        yield "Class", facts.safety_class or UNKNOWN


def failed_window(case: Case, sat: Saturation, same: str) -> Iterator[tuple[str, str]]:
    first, last = WINDOWS[same]
    low, high = case[first], case[last]
    value = float(sat.p if same == "T" else sat.T)
    if (low is not None and value < low) or (high is not None and value > high):
        yield first.label.removesuffix(" from"), Message("{x}", x=Amount(value, first.quantity))
