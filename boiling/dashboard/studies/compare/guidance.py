"""Which plain-surface methods suit a case, and how they did on the built-in measurements."""

from contextlib import suppress

from boiling.core import BoilingError, Message, units
from boiling.core.messages import joined
from boiling.correlations import METHODS
from boiling.correlations.limits.peak import critical_heat_flux
from boiling.correlations.plain.measured_errors import MEASURED
from boiling.correlations.plain.rohsenow import SURFACE_PAIRS, usual_exponent
from boiling.dashboard.case.model import Case
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.table import Table

_SOURCES = {
    "Jabardo 2009": "Error, R134a and R123 on tubes",
    "Jones 2009": "Error, water on plates",
    "Gorenflo's table": "Error, 48 fluids of Gorenflo's table",
}


def _typical_call(key: str, case: Case) -> Call:
    """Well inside nucleate boiling, so that only the fluid and the pressure are judged."""
    q = 50e3
    with suppress(BoilingError):  # without a peak, every method says that it is not checked
        q = min(q, critical_heat_flux(case.sat) / 3)
    return Call(key, case.fluid, case.p, {"q": q})


def _suitability(call: Call) -> tuple[str, Message]:
    if isinstance(result := call.outcome, BoilingError):
        return "No", result.message
    own = [notice for notice in result.notices if notice not in call.sat.notices]
    if not result.in_range:
        return "No", joined(own, " ")
    if own:
        return "With care", joined(own, " ")
    if call.method.has_tested_range:
        return "Yes", Message("Inside its tested range. {scope}", scope=call.method.scope)
    return "No range stated", Message(call.method.scope)


def guidance_table(case: Case) -> Table:
    rows = [
        [
            METHODS[key].title,
            "Among the best" if errors.among_best else "Clearly worse",
            *_suitability(_typical_call(key, case)),
            *map(errors.by_source.get, _SOURCES),
            METHODS[key].accuracy,
        ]
        for key, errors in MEASURED.items()
    ]
    return Table(
        f"Plain-surface methods for {case.fluid} at this pressure",
        (
            "Method",
            "On the measurements",
            "Suits this case",
            "Why",
            *((heading, units.PERCENT) for heading in _SOURCES.values()),
            "Authors' claim",
        ),
        sorted(rows, key=lambda row: (row[2] == "No", row[1], row[0])),
        "The data cannot tell the best methods apart, so they are in alphabetical order. "
        "Errors are mean absolute errors of h with no calibration, on surfaces up to Ra 3.5 µm; "
        "the three sources count equally. A dash marks a method's own source, no test of it. One "
        "measured point of your own surface, on the Data page, helps more than any choice here.",
    )


def surface_pairs_table() -> Table:
    return Table(
        "Rohsenow's C_sf",
        ["Fluid", "Surface", ("C_sf", units.NUMBER), ("n", units.NUMBER), "Source"],
        [
            [fluid, surface, c_sf, usual_exponent(fluid), source]
            for fluid, surface, c_sf, source in SURFACE_PAIRS
        ],
        "With one of these fluids chosen, the sidebar offers its surfaces. For any other pair, "
        "0.013 is a guess. Ethanol and isopropanol start from their own entries.",
    )
