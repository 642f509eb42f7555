"""The answer for a bundle that is given its flow, and is rated row by row."""

from functools import lru_cache

from boiling.core import Amount, Message, Note, units
from boiling.core.messages import coefficient, flux, number
from boiling.correlations import METHODS
from boiling.correlations.parameters import DIAMETER, PITCH
from boiling.dashboard.case import surface_factor, tube_bundle
from boiling.dashboard.case.model import Case
from boiling.dashboard.exports.snippets import rating_snippet
from boiling.dashboard.results.cards import Card
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.table import POINT_COLUMNS, Table
from boiling.dashboard.results.verdict import (
    TESTED,
    UNTESTED,
    Verdict,
    verdict_on,
    verdict_on_bundle,
)
from boiling.dashboard.results.worked_equations import Equation
from boiling.dashboard.studies.bundle import inputs
from boiling.equipment.bundle.inputs import METHOD
from boiling.equipment.bundle.rating import Rating, rate_bundle

_LIMITS = Note(
    "The model's limits: the flow is an input, not found from the circulation; the pressure is "
    "uniform; dryout is not predicted. Each row is rated by Shah at the quality that enters it."
)
_BELOW_ONE = Note(
    "The bundle factor is below 1 because Shah's flow equations here give less than his pool "
    "boiling equation. Palen's estimate, in the table, is higher."
)


@lru_cache(maxsize=32)
def _rated(design: tube_bundle.Design) -> Rating:
    return design.rated_by(rate_bundle)


def rating_of(case: Case) -> Rating:
    return _rated(inputs.design_of(case))


def duty_of(case: Case) -> Amount:
    return Amount(rating_of(case).duty, units.DUTY)


def generated(case: Case) -> float:
    """The vapour that leaves holds this, and that which came in."""
    return float(rating_of(case).duty / case.sat.h_fg)


def other_methods(case: Case) -> list[Call]:
    """Palen and Krasowski at the bundle's mean heat flux; Palen's tube is scaled by F_pb too."""
    rating = rating_of(case)
    tube = {"q": rating.mean_q, "diameter": case[DIAMETER]}
    factor = rating.palen_bundle_factor * surface_factor.value(case, q=rating.mean_q)
    return [
        Call("palen", case.fluid, case.p, tube | {"bundle_factor": factor}),
        Call("krasowski", case.fluid, case.p, tube | {"pitch": case[PITCH]}),
    ]


def cards(case: Case) -> list[Card]:
    rating = rating_of(case)
    level = verdict(case).level
    mean = Message("{q} on {area}", q=flux(rating.mean_q), area=Amount(rating.area, units.AREA))
    outlet = Message(
        "{flow} leaves, at a quality of {x}",
        flow=Amount(rating.vapour_flow, units.MASS_FLOW),
        x=number(rating.quality_out[-1]),
    )
    factor = Message("Bundle factor {factor}", factor=number(rating.bundle_factor))
    reached = Message("A row can reach {q}", q=flux(rating.peak_heat_flux / rating.margin))
    return [
        Card("Duty", duty_of(case), mean, level=level),
        Card("Vapour generated", Amount(generated(case), units.MASS_FLOW), outlet, level=level),
        Card("Mean h", coefficient(rating.mean_h), factor, "shah", level),
        Card("The bundle's peak", flux(rating.peak_heat_flux), reached),
    ]


def verdict(case: Case) -> Verdict:
    rating = rating_of(case)
    notices = [*rating.notices, *surface_factor.notices(case, rating.q), _LIMITS]
    if rating.bundle_factor < 0.995 and case[METHOD] == "shah":
        notices.append(_BELOW_ONE)
    is_tested = rating.in_range.all() and not surface_factor.doubts(case, rating.q)
    peak = rating.peak_heat_flux
    tested = TESTED if is_tested else UNTESTED
    return verdict_on_bundle(case.sat, peak, peak / rating.margin, tested, notices)


def whole_table(case: Case) -> Table:
    rating = rating_of(case)
    row = (rating.duty, generated(case), rating.vapour_flow, rating.area)
    means = (rating.mass_flux, rating.mean_q, rating.mean_h, rating.bundle_factor)
    return Table(
        "The whole bundle",
        [
            ("Duty", units.DUTY),
            ("Vapour generated", units.MASS_FLOW),
            ("Vapour leaving", units.MASS_FLOW),
            ("Wetted area", units.AREA),
            ("Mass flux in the gap", units.MASS_FLUX),
            ("Mean heat flux", units.HEAT_FLUX),
            ("Mean h", units.COEFFICIENT),
            ("Bundle factor", units.NUMBER),
            ("Bundle peak", units.HEAT_FLUX),
            ("Margin to peak", units.NUMBER),
            "Range",
        ],
        [[*row, *means, rating.peak_heat_flux, rating.margin, verdict(case).status]],
        "The peak is Mostinski's for one tube, reduced for a round bundle of the same "
        "cross-section, or Zuber's if that is lower. The margin is against the highest heat "
        "flux that fits any row.",
    )


def comparison_table(case: Case) -> Table:
    rating = rating_of(case)
    single_tube = rating.mean_h / rating.bundle_factor
    title = f"{METHODS[case[METHOD]].title}, row by row"
    rows = [[title, rating.mean_h, rating.bundle_factor, verdict(case).status]]
    for call in other_methods(case):
        h = call.result.h if call.works else float("nan")
        rows.append([call.title, h, h / single_tube, verdict_on(call).status])
    return Table(
        "Beside two methods for the mean",
        ["Method", ("Mean h", units.COEFFICIENT), ("Over a single tube", units.NUMBER), "Range"],
        rows,
        Message(
            "All at the same mean heat flux. Palen's bundle factor from the geometry is {factor} "
            "(second-hand), and his free convection is by Churchill and Chu.",
            factor=number(rating.palen_bundle_factor),
        ),
    )


_QUALITIES = (("Quality in", units.NUMBER), ("Quality out", units.NUMBER))


def rows_table(case: Case) -> Table:
    rating = rating_of(case)
    names = ("quality", "quality_out", "regime", "h", "q", "superheat")
    columns = [getattr(rating, name) for name in names]
    return Table(
        "Row by row, from the bottom",
        ["Row", *_QUALITIES, "Regime", *POINT_COLUMNS],
        [[row, *values] for row, values in enumerate(zip(*columns, strict=True), start=1)],
    )


DETAILS = (comparison_table, rows_table)


def equations(case: Case) -> dict[str, list[Equation]]:
    rating = rating_of(case)
    return tube_bundle.bottom_row_equations(case, rating.q[0], rating.quality[0], rating.mass_flux)


def snippet(case: Case) -> str:
    return rating_snippet(rate_bundle, case, inputs.design_of(case), "duty", "mean_h", "h")
