"""The inputs that describe the user's own fluid."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from boiling.core import ATMOSPHERE, Amount, BoilingError, Notice
from boiling.correlations.parameters import Parameter
from boiling.evidence.calibration import Calibration
from boiling.fluids import PROPERTIES, OwnFluid, Saturation, fluid_names, listed_name, saturation
from boiling.fluids.plausibility import doubts as physical_doubts
from boiling.fluids.state import UNLISTED

OWN = "own"
OWN_TITLE = "Your own fluid"
LONGEST_NAME = 60
NAME = Parameter("fluid_name", "Name", "My fluid", "A label for charts and exports.")
GENERAL = "none"
TREAT_AS = Parameter(
    "treat_as",
    "Treat as",
    GENERAL,
    "The listed fluid whose constants, tested ranges and calibrations the methods use with your "
    "properties. Rohsenow's n, for one, is 1 for water and 1.7 in general.",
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
_VARY_WITH_TEMPERATURE = ("rho_l", "mu_l", "k_l", "cp_l", "sigma", "h_fg", "beta_l")


def _property_input(name: str) -> Parameter[float | None]:
    label, quantity = PROPERTIES[name]
    default = None
    help_text = f"The {label} of your fluid."
    if name == "p":
        default = ATMOSPHERE
        help_text = (
            "Give every property for the boiling liquid and its vapour at this one pressure."
        )
    elif name in _VARY_WITH_TEMPERATURE:
        help_text += " A data sheet's value at 25 °C is not that at boiling."
    link_name, title = _STATE.get(name, (name, label.capitalize()))
    return Parameter(link_name, title, default, help_text, quantity, _USUAL[name], typed_only=True)


VALUES: Mapping[str, Parameter[float | None]] = {name: _property_input(name) for name in PROPERTIES}
PRANDTL = Parameter[float | None](
    "prandtl",
    "Prandtl number",
    None,
    "The liquid's, as books print it. It takes the place of the conductivity, which is then the "
    "heat capacity times the viscosity over this.",
    slider=(0.5, 1e3),
    typed_only=True,
)
INPUTS = (NAME, TREAT_AS, *VALUES.values(), PRANDTL)
_FAR = 1.5  # times a listed fluid's value; textbooks and data sheets differ from ours by less


def clean_name(name: str) -> str:
    return "".join(c for c in " ".join(name.split()) if c.isprintable())[:LONGEST_NAME]


def from_values(values: Mapping[str, Any]) -> OwnFluid:
    given = {name: values[each.name] for name, each in VALUES.items()}
    if prandtl := values[PRANDTL.name]:
        cp = given["cp_l"]
        mu = given["mu_l"]
        given["k_l"] = cp * mu / prandtl if cp and mu else None
    name = clean_name(values[NAME.name]) or NAME.default
    treated_as = None if values[TREAT_AS.name] == GENERAL else values[TREAT_AS.name]
    return OwnFluid(name, tuple(pair for pair in given.items() if pair[1] is not None), treated_as)


def treat_as_list() -> Parameter:
    """Made when it is drawn, as listing the fluids imports CoolProp."""
    listed = {name: name for name in fluid_names()}
    return replace(TREAT_AS, choices={GENERAL: "None: general constants", **listed})


def implied_by_name(name: str, calibration: str | None) -> dict[str, str]:
    """For a link without `treat_as`, in which the name chooses the constants and calibration."""
    if listed := listed_name(name):
        return {TREAT_AS.name: listed}
    if calibration and (fitted := Calibration.from_text(calibration)).fluid == name:
        return {"calibration": replace(fitted, fluid=UNLISTED).to_text()}
    return {}


def copied_from(sat: Saturation | None) -> dict[str, Any]:
    """Input values to five figures, or with no state to copy, empty ones."""
    values: dict[str, Any] = {each.name: each.default for each in INPUTS}
    if sat:
        values[NAME.name] = sat.fluid
        values[TREAT_AS.name] = sat.fluid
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
    """Why the values, or the fluid that they are treated as, may be wrong."""
    yield from physical_doubts(dict(fluid.values))
    sat = fluid.state(fluid.p)
    if fluid.treated_as and (far := _far_from(fluid, fluid.treated_as)):
        label, quantity = PROPERTIES[far[-1]]
        yield Notice(
            "The methods take your fluid for {name}, but its {label}, {value}, is far from that "
            "fluid's. Correct it, or change “Treat as”.",
            name=fluid.treated_as,
            label=label,
            value=Amount(getattr(sat, far[-1]), quantity),
        )
    elif not fluid.treated_as and sat.source("h_fg") and not _far_from(fluid, "Water"):
        yield Notice(
            "These values look like water's. If it is water, set “Treat as” to Water: several "
            "methods have other constants for water, such as Rohsenow's n = 1."
        )
