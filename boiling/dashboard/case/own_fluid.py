"""The inputs that describe the user's own fluid."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from boiling.core import ATMOSPHERE, Amount, BoilingError, Notice
from boiling.correlations.parameters import Parameter
from boiling.fluids import PROPERTIES, OwnFluid, Saturation, identity, saturation
from boiling.fluids.plausibility import doubts as physical_doubts

OWN, OWN_TITLE = "own", "Your own fluid"
LONGEST_NAME = 60
NAME = Parameter(
    "fluid_name",
    "Name",
    "My fluid",
    "Under a listed fluid's name, such as Water, it gets that fluid's constants and tested ranges "
    "in the methods. Under any other it gets the general ones, such as Rohsenow's n = 1.7.",
)
_USUAL = {
    "p": (1e3, 2e7),
    "T": (1.0, 1e3),
    "rho_l": (30, 4e3),
    "rho_v": (1e-3, 1e3),
    "mu_l": (1e-6, 0.1),
    "k_l": (0.01, 1),
    "cp_l": (250, 1e5),
    "sigma": (1e-5, 0.1),
    "h_fg": (5e3, 3e6),
    "beta_l": (1e-5, 1),
    "p_c": (1e5, 1e8),
    "T_c": (1.0, 3e3),
    "molar_mass": (1e-3, 1),
}
_STATE = {"p": ("p_sat", "Given at"), "T": ("T_sat", "Boils at")}
VALUES: Mapping[str, Parameter[float | None]] = {
    name: Parameter(
        *_STATE.get(name, (name, label.capitalize())),
        ATMOSPHERE if name == "p" else None,
        "Give every property for the boiling liquid and its vapour at this one pressure."
        if name == "p"
        else f"The {label} of your fluid. A data sheet's value at 25 °C is not that at boiling."
        if name.endswith(("_l", "sigma", "_fg"))
        else f"The {label} of your fluid.",
        quantity,
        _USUAL[name],
        typed_only=True,
    )
    for name, (label, quantity) in PROPERTIES.items()
}
INPUTS = (NAME, *VALUES.values())
_FAR = 1.5  # times a listed fluid's value; textbooks and data sheets differ from ours by less


def clean_name(name: str) -> str:
    return "".join(c for c in " ".join(name.split()) if c.isprintable())[:LONGEST_NAME]


def from_values(values: Mapping[str, Any]) -> OwnFluid:
    given = ((name, values[each.name]) for name, each in VALUES.items())
    name = clean_name(values[NAME.name]) or NAME.default
    return OwnFluid(name, tuple(pair for pair in given if pair[1] is not None))


def copied_from(sat: Saturation | None) -> dict[str, Any]:
    """Input values to five figures, or with no state to copy, empty ones."""
    values: dict[str, Any] = {each.name: each.default for each in INPUTS}
    if sat:
        values[NAME.name] = sat.fluid
        for name in filter(sat.source, VALUES):
            values[VALUES[name].name] = float(f"{getattr(sat, name):.{6 if name == 'p' else 5}g}")
    return values


def _far_from(fluid: OwnFluid, listed: str) -> list[str]:
    names = [name for name, _ in fluid.values]
    with suppress(BoilingError):  # the listed fluid does not even boil at this pressure
        sat = saturation(listed, fluid.p)
        ratios = {n: value / getattr(sat, n) for n, value in fluid.values if sat.source(n)}
        names = [name for name, ratio in ratios.items() if not 1 / _FAR < ratio < _FAR]
    return names


def doubts(fluid: OwnFluid) -> Iterator[Notice]:
    """Why the values, or the name that they go by, may be wrong."""
    yield from physical_doubts(dict(fluid.values))
    sat = fluid.state(fluid.p)
    if identity(sat) and (far := _far_from(fluid, sat.fluid)):
        label, quantity = PROPERTIES[far[-1]]
        yield Notice(
            "The methods take your fluid for {name}, but its {label}, {value}, is far from that "
            "fluid's. Correct it, or give the fluid another name.",
            name=sat.fluid,
            label=label,
            value=Amount(getattr(sat, far[-1]), quantity),
        )
    elif not identity(sat) and sat.source("h_fg") and not _far_from(fluid, "Water"):
        yield Notice(
            "These values look like water's. If it is water, name it Water: several methods "
            "have other constants for water, such as Rohsenow's n = 1."
        )
