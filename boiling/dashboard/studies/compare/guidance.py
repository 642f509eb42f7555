"""Which plain-surface methods suit a case, and how they did on the built-in measurements."""

from contextlib import suppress
from functools import cache

from boiling.core import BoilingError, Message, units
from boiling.core.messages import joined, percent
from boiling.correlations import METHODS
from boiling.correlations.cooper import ROUGHNESS, ROUGHNESS_CONVENTIONS
from boiling.correlations.peak import critical_heat_flux
from boiling.dashboard.case.model import Case
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.table import Table
from boiling.evidence.ranking import GENERAL_METHODS, above_cut, built_in_points, rank

SOURCES = {"refrigerant": "Jabardo 2009", "water": "Jones 2009"}


@cache
def measured_errors(source: str, roughness: str) -> dict[str, float]:
    points = built_in_points()
    scores = rank(
        points[above_cut(points) & (points.source == source)],
        GENERAL_METHODS,
        {"roughness": roughness},
    )
    return {score.method.key: score.mean_absolute_error for score in scores}


def _verdict(call: Call) -> tuple[str, Message]:
    """Judged on the fluid and pressure alone, at a heat flux well inside nucleate boiling."""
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
    sat = case.sat
    roughness = case[ROUGHNESS] if case[ROUGHNESS] in ROUGHNESS_CONVENTIONS else "1um"
    errors = {family: measured_errors(source, roughness) for family, source in SOURCES.items()}
    nearest = errors.get(sat.model.family if sat.model else "", {})
    q = 50e3
    with suppress(BoilingError):  # without a peak, every method says that it is not checked
        q = min(q, critical_heat_flux(sat) / 3)
    rows = [
        [
            METHODS[key].title,
            *_verdict(Call(key, case.fluid, case.p, {"q": q})),
            *(by_method[key] for by_method in errors.values()),
            METHODS[key].accuracy,
        ]
        for key in sorted(GENERAL_METHODS, key=lambda key: nearest.get(key, 0))
    ]
    note = Message(
        "{relevance} The errors are mean absolute errors of h on the built-in data, with no "
        "calibration; Cooper's is with {convention}, and at Rp = 1 µm it is {tubes} and {plates}. "
        "Very rough tubes, on which h falls again, count against the methods that use roughness. "
        "Ribatski-Jabardo comes from the laboratory that measured the tubes. Methods that agree "
        "with each other can all be wrong, so their agreement says nothing of accuracy. One "
        "measured point of your own surface, on the Data page, helps more than any choice here.",
        relevance="Sorted by the error on the measured fluids nearest to yours."
        if nearest
        else f"The built-in data hold no fluid like {sat.fluid}, so its errors may differ.",
        convention=ROUGHNESS_CONVENTIONS[roughness],
        tubes=percent(measured_errors(SOURCES["refrigerant"], "1um")["cooper"]),
        plates=percent(measured_errors(SOURCES["water"], "1um")["cooper"]),
    )
    headings = (
        *("Method", "Suits this case", "Why"),
        ("Error, R134a and R123 on tubes", units.PERCENT),
        ("Error, water on plates", units.PERCENT),
        "Authors' claim",
    )
    title = f"Plain-surface methods for {sat.fluid} at this pressure"
    return Table(title, headings, sorted(rows, key=lambda row: row[1] == "No"), note)
