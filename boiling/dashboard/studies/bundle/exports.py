"""What the Bundle page exports."""

from boiling.core import Message, units
from boiling.core.messages import number
from boiling.correlations import METHODS
from boiling.correlations.method_record import Method
from boiling.correlations.parameters import DIAMETER, PITCH
from boiling.dashboard.case import surface_factor, tube_bundle
from boiling.dashboard.case.model import Case
from boiling.dashboard.exports.report import Exports
from boiling.dashboard.exports.snippets import rating_snippet
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.table import POINT_COLUMNS, Table
from boiling.dashboard.results.verdict import verdict_on
from boiling.dashboard.results.worked_equations import Equation
from boiling.dashboard.studies.bundle import inputs
from boiling.dashboard.studies.bundle.answer import generated, rating_of, verdict
from boiling.equipment.bundle.inputs import METHOD
from boiling.equipment.bundle.rating import rate_bundle


def other_methods(case: Case) -> list[Call]:
    """Palen and Krasowski at the bundle's mean heat flux; Palen's tube is scaled by F_pb too."""
    rating = rating_of(case)
    tube = {"q": rating.mean_q, "diameter": case[DIAMETER]}
    factor = rating.palen_bundle_factor * surface_factor.value(case, q=rating.mean_q)
    return [
        Call("palen", case.fluid, case.p, tube | {"bundle_factor": factor}),
        Call("krasowski", case.fluid, case.p, tube | {"pitch": case[PITCH]}),
    ]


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
_PARTS_OF_THE_WHOLE = (
    ("Wetted share", units.PERCENT),
    ("Wetted area", units.AREA),
    ("Duty", units.DUTY),
)


def rows_table(case: Case) -> Table:
    rating = rating_of(case)
    names = ("quality", "quality_out", "regime", "h", "q", "superheat")
    columns = [getattr(rating, name) for name in names]
    areas = rating.area * rating.wetted / rating.wetted.sum()
    columns += [rating.wetted, areas, rating.q * areas]
    return Table(
        "Row by row, from the bottom",
        ["Row", *_QUALITIES, "Regime", *POINT_COLUMNS, *_PARTS_OF_THE_WHOLE],
        [[row, *values] for row, values in enumerate(zip(*columns, strict=True), start=1)],
        "The wetted areas and the duties add up to the whole bundle's.",
    )


def equations(case: Case) -> dict[str, list[Equation]]:
    rating = rating_of(case)
    return tube_bundle.bottom_row_equations(case, rating.q[0], rating.quality[0], rating.mass_flux)


def snippet(case: Case) -> str:
    return rating_snippet(rate_bundle, case, inputs.design_of(case), "duty", "mean_h", "h")


def _methods(case: Case) -> list[Method]:
    return [METHODS[key] for key in (case[METHOD], "palen", "krasowski")]


EXPORTS = Exports(
    results=whole_table,
    details=lambda case: [comparison_table(case), rows_table(case)],
    equations=equations,
    methods=_methods,
    snippet=snippet,
)
