"""What the Reboiler page exports."""

from boiling.core import units
from boiling.correlations import METHODS
from boiling.correlations.method_record import Method, Term
from boiling.correlations.mixtures import LATEX
from boiling.dashboard.case import tube_bundle
from boiling.dashboard.case.model import Case
from boiling.dashboard.exports.report import Exports
from boiling.dashboard.exports.snippets import rating_snippet
from boiling.dashboard.results.table import FLUX_COLUMN, Table
from boiling.dashboard.results.worked_equations import Equation, written_out
from boiling.dashboard.studies.reboiler import inputs
from boiling.dashboard.studies.reboiler.answer import rating_of, resistances, verdict
from boiling.dashboard.studies.reboiler.inputs import reboiler_of
from boiling.equipment.reboiler.inputs import PALEN
from boiling.equipment.reboiler.kettle import Kettle
from boiling.equipment.reboiler.rating import rate_reboiler


def whole_table(case: Case) -> Table:
    rating = rating_of(case)
    columns = {
        ("Vapour generated", units.EVAPORATION): rating.vapour_flow,
        ("Duty", units.DUTY): rating.duty,
        ("Outside area", units.AREA): rating.area,
        ("U", units.COEFFICIENT): rating.u,
        ("Boiling h", units.COEFFICIENT): rating.h,
        FLUX_COLUMN: rating.q,
        ("When clean", units.HEAT_FLUX): rating.clean_q,
        ("Upper heat flux", units.HEAT_FLUX): rating.upper_q,
        ("Bundle peak", units.HEAT_FLUX): rating.peak_heat_flux,
        ("Bundle diameter", units.SIZE): rating.bundle_diameter,
    }
    return Table("The reboiler", [*columns, "Verdict"], [[*columns.values(), verdict(case).status]])


def resistances_table(case: Case) -> Table:
    rating = rating_of(case)
    return tube_bundle.resistances_table(resistances(case), rating.u)


def equations(case: Case) -> dict[str, list[Equation]]:
    unit = reboiler_of(case)
    rating = rating_of(case)
    kettle = Kettle(unit)
    q = rating.q
    given = {
        "q": ("q", q),
        "p_c": ("p_c", case.sat.p_c),
        "boiling_range": (r"\Delta T_{bp}", unit.range_in_use),
        "R": ("R", unit.resistance + unit.fouling_resistance),
        "dT": (r"\Delta T", unit.heating_temperature - unit.boils_at),
        "A": ("A", rating.area),
        "warming": (r"c_p \Delta T_{feed}", unit.sensible_heat),
    }
    single = r"0.00417\left(\frac{<p_c>}{1000}\right)^{0.69}\,<q>^{0.7} \cdot 1.8\,<p_r>^{0.17}"
    is_palen = unit.method == PALEN and unit.surface is None
    terms = [
        Term("h_nb", "h_{nb}", single if is_palen else "", kettle.single_tube(q), "W/m²K"),
        Term("F_b", "F_b", "", unit.factor_in_use),
        Term("F_m", "F_m", LATEX["palen"], kettle.mixture_factor(q)),
        Term("h_nc", "h_{nc}", "", unit.convection_in_use, "W/m²K"),
        Term("h", "h", r"<h_nb>\,<F_b>\,<F_m> + <h_nc>", rating.h, "W/m²K"),
        Term("U", "U", r"\frac{1}{\frac{1}{<h>} + <R>}", rating.u, "W/m²K"),
        Term("Q", "Q", r"<U>\,<A>\,<dT>", rating.duty, "W"),
        Term("m", r"\dot m", r"\frac{<Q>}{<h_fg> + <warming>}", rating.vapour_flow, "kg/s"),
    ]
    return {
        "Palen's method, at the heat flux for which q = U ΔT": written_out(terms, case.sat, given)
    }


def snippet(case: Case) -> str:
    return rating_snippet(rate_reboiler, case, inputs.design_of(case), "vapour_flow", "duty", "u")


def _methods(case: Case) -> list[Method]:
    key = inputs.method_of(case)
    return [] if key == PALEN else [METHODS[key]]


EXPORTS = Exports(
    results=whole_table,
    details=lambda case: [resistances_table(case)],
    equations=equations,
    methods=_methods,
    snippet=snippet,
)
