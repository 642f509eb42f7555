"""Python that reproduces a page's numbers with the public library."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from boiling.correlations.papers.shah.method_2007 import Tube
from boiling.dashboard.case.descriptions import state_in_words
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.tube_bundle import Design
from boiling.dashboard.results.method_call import Call
from boiling.evidence.calibration import Calibration, NamedTube
from boiling.fluids import AnyFluid, OwnFluid, name_of

_HEADER = "import boiling\n\n# All values are in SI units.\n"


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
        "    print(name, result.h, result.q, result.superheat, result.in_range, *result.notices)\n"
    )


def calls_snippet(case: Case) -> str:
    return results_snippet(case, {call.title: call for call in case.calls})


def rating_snippet(rate: Callable[..., object], case: Case, design: Design, *printed: str) -> str:
    surface = design.fitted_surface
    given = f"surface={calibration_code(surface)}, " if surface else ""
    return snippet_opening(case) + (
        f"rating = boiling.{rate.__name__}(sat, {given}{keywords(dict(design.arguments))})\n"
        f"print({', '.join(f'rating.{name}' for name in printed)}, *rating.notices, sep='\\n')\n"
    )


def program(snippets: Mapping[str, str]) -> str:
    """Of each scenario's snippet. A name is written as a string literal, so it stays text."""
    if len(snippets) == 1:
        return _HEADER + "".join(snippets.values())
    return _HEADER + "\n".join(f"print({name!r})\n{code}" for name, code in snippets.items())
