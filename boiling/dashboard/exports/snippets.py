"""Python that reproduces a page's numbers with the public library."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from boiling.core.messages import in_words
from boiling.core.units import System
from boiling.correlations.papers.shah.method_2007 import Tube
from boiling.dashboard.case.descriptions import state_in_words
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.tube_bundle import Design
from boiling.dashboard.exports.answer import Answer
from boiling.dashboard.results.method_call import Call
from boiling.evidence.calibration import Calibration, NamedTube
from boiling.fluids import AnyFluid, OwnFluid, name_of

_HEADER = "import boiling\n\n# All values are in SI units.\n"
_UNITS = {
    **dict.fromkeys(("h", "mean_h", "u"), "W/m²K"),
    **dict.fromkeys(("q", "clean_q", "upper_q", "peak_heat_flux"), "W/m²"),
    **dict.fromkeys(("outlet_temperature", "approach"), "K"),
    "duty": "W",
    "vapour_flow": "kg/s",
    "pressure_drop": "Pa",
    "dry_share": "of the tubes",
}


def keywords(values: Mapping[str, Any]) -> str:
    given = {
        name: np.asarray(value).tolist() for name, value in values.items() if value is not None
    }
    return ", ".join(f"{name}={value!r}" for name, value in given.items())


def state_code(fluid: AnyFluid, p: Any) -> str:
    if isinstance(fluid, OwnFluid):
        # The library chooses constants by the name, so the user's label cannot stand here.
        return f"boiling.Saturation({name_of(fluid)!r}, {keywords(dict(fluid.values))})"
    return f"boiling.saturation({fluid!r}, {keywords({'p': p})})"


def snippet_opening(case: Case) -> str:
    return f"sat = {state_code(case.fluid, case.p)}  # {state_in_words(case)}\n"


def calibration_code(calibration: Calibration) -> str:
    if isinstance(calibration, NamedTube):
        return f"boiling.tube({calibration.name!r}, {calibration.fluid!r})"
    return f"boiling.Calibration.from_text({calibration.to_text()!r})"


def _prediction(call: Call, case: Case) -> str:
    same = call.fluid == case.fluid and np.array_equal(call.p, case.p)
    inputs = dict(call.inputs)
    if call.surface:  # `predict` takes only a number, so this holds at this heat flux alone
        inputs["f_pb"] = Tube(call.sat, **call.result.parameters).surface_factor(call.result.q)
    arguments = f"{'sat' if same else state_code(call.fluid, call.p)}, {keywords(inputs)}"
    if call.calibration:
        return f"{calibration_code(call.calibration)}.predict({arguments})"
    return f"boiling.predict({call.key!r}, {arguments})"


def results_snippet(case: Case, named: Mapping[str, Call]) -> str:
    entries = "".join(
        f"    {name!r}: {_prediction(c, case)},\n" for name, c in named.items() if c.works
    )
    return (
        f"{snippet_opening(case)}results = {{\n{entries}}}\n"
        "for name, result in results.items():\n"
        "    print(name, 'h', result.h, 'W/m²K; q', result.q, 'W/m²')\n"
        "    print('Superheat', result.superheat, 'K')\n"
        "    print('In range:', result.in_range, *result.notices)\n"
    )


def calls_snippet(case: Case) -> str:
    return results_snippet(case, {call.title: call for call in case.calls})


def rating_snippet(rate: Callable[..., object], case: Case, design: Design, *printed: str) -> str:
    surface = design.fitted_surface
    given = f"surface={calibration_code(surface)}, " if surface else ""
    return snippet_opening(case) + (
        f"rating = boiling.{rate.__name__}(sat, {given}{keywords(dict(design.arguments))})\n"
        + "".join(f"print({name!r}, rating.{name}, {_UNITS[name]!r})\n" for name in printed)
        + "print(*rating.notices, sep='\\n')\n"
    )


def headline_code(answer: Answer, system: System) -> str:
    """As string literals, so that a user's names stay text."""
    lines = ["The page showed:"]
    for card in answer.cards:
        remarks = card.remarks.render(system)
        line = f"{card.name or card.label}: {in_words(card.value, system)}"
        lines.append(f"{line} ({remarks})" if remarks else line)
    lines.append(in_words(answer.sentence, system))
    return "".join(f"print({line!r})\n" for line in lines if line)


def program(snippets: Mapping[str, str]) -> str:
    """Of each scenario's snippet. A name is written as a string literal, so it stays text."""
    if len(snippets) == 1:
        return _HEADER + "".join(snippets.values())
    return _HEADER + "\n".join(f"print({name!r})\n{code}" for name, code in snippets.items())
