"""Python that reproduces a page's numbers with the public library."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from boiling.dashboard.case.descriptions import state_in_words
from boiling.dashboard.case.model import Case
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.studies.bundle import bundle_inputs
from boiling.dashboard.studies.curve import heater_inputs, wall_state
from boiling.dashboard.studies.pastuszko import geometry_of
from boiling.dashboard.studies.sweep import single_cases, swept

_HEADER = "import boiling\n\n# All values are in SI units.\n"


def _arguments(values: Mapping[str, Any]) -> str:
    given = {
        name: np.asarray(value).tolist() for name, value in values.items() if value is not None
    }
    return ", ".join(f"{name}={value!r}" for name, value in given.items())


def _state(fluid: str, p: Any) -> str:
    return f"boiling.saturation({fluid!r}, {_arguments({'p': p})})"


def _opening(case: Case) -> str:
    return f"{_HEADER}sat = {_state(case['fluid'], case['p'])}  # {state_in_words(case)}\n"


def _prediction(call: Call, case: Case) -> str:
    same = call.fluid == case["fluid"] and np.array_equal(call.p, case["p"])
    arguments = f"{'sat' if same else _state(call.fluid, call.p)}, {_arguments(call.inputs)}"
    if call.calibration:
        return f"boiling.Calibration.from_text({call.calibration.to_text()!r}).predict({arguments})"
    return f"boiling.predict({call.key!r}, {arguments})"


def _results(case: Case, named: Mapping[str, Call]) -> str:
    entries = "".join(
        f"    {name!r}: {_prediction(c, case)},\n" for name, c in named.items() if c.works
    )
    return (
        f"{_opening(case)}results = {{\n{entries}}}\n"
        "for name, result in results.items():\n"
        "    print(name, result.h, result.q, result.superheat, result.in_range, *result.notices)\n"
    )


def calls_snippet(case: Case) -> str:
    return _results(case, {call.title: call for call in case.calls})


def pastuszko_snippet(case: Case) -> str:
    opening, tunnel, height = geometry_of(case)
    return calls_snippet(case) + (
        f"geometry_parameter = {opening!r} / sat.capillary_length * {tunnel!r} / {height!r}\n"
        "print('Geometry parameter', geometry_parameter)\n"
    )


def sweep_snippet(case: Case) -> str:
    call = case.calls[0]
    named = {call.title: call, **single_cases(case)}
    if "x" in case.in_use:
        inputs, result = swept(case)
        known = np.isfinite(result.h)
        named["Sweep"] = call.but(**{each.name: grid[known] for each, grid in inputs.items()})
    return _results(case, named)


def curve_snippet(case: Case) -> str:
    superheat = wall_state(case).superheat
    superheats = [] if np.isnan(superheat) else [float(superheat)]
    return (
        f"{_opening(case)}superheat = {[*superheats, 1.0, 10.0, 100.0]!r}\n"
        f"curve = boiling.boiling_curve(sat, superheat, {_arguments(heater_inputs(case))})\n"
        "print(curve.q, curve.regime, curve.peak, curve.minimum, *curve.notices, sep='\\n')\n"
    )


def bundle_snippet(case: Case) -> str:
    return (
        f"{_opening(case)}rating = boiling.rate_bundle(sat, {_arguments(bundle_inputs(case))})\n"
        "print(rating.duty, rating.mean_h, rating.h, *rating.notices, sep='\\n')\n"
    )


def scenarios_snippet(named: Mapping[str, str]) -> str:
    """Several snippets in a row. A name is written as a string literal, so it stays text."""
    if len(named) == 1:
        return next(iter(named.values()))
    parts = (f"print({name!r})\n{code.removeprefix(_HEADER)}" for name, code in named.items())
    return _HEADER + "\n".join(parts)
