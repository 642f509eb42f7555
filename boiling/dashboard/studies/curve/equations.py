"""The equations of the boiling curve, with a case's numbers in them."""

from boiling.correlations.limits.film import limit_of_superheat, radiation
from boiling.correlations.limits.free_convection import PLATE_TURBULENT_FROM, rayleigh
from boiling.correlations.limits.peak import lienhard_wong
from boiling.correlations.method_record import Term
from boiling.dashboard.case.model import GIVEN, Case
from boiling.dashboard.charts.whole_curve import nucleate_title
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.worked_equations import Equation, worked_equations, written_out
from boiling.dashboard.studies.curve import problem
from boiling.dashboard.studies.curve.chf_equations import Section, chf_sections
from boiling.dashboard.studies.curve.heater import (
    WallState,
    curve_of,
    nucleate_call,
    totals,
    wall_state,
)
from boiling.equipment.heater.shapes import Cylinder, Heater, Plate
from boiling.equipment.heater.whole_curve import CONVECTION, FILM, NUCLEATE, UNKNOWN, Curve
from boiling.evidence.calibration import factor_of


def _convection(heater: Heater, superheat: float) -> Section:
    terms = [Term("beta", r"\beta", "", heater.sat.beta_l, "1/K")]
    difference = superheat + heater.subcooling
    driving = "<dT>"
    if heater.subcooling:
        driving = "<dT_l>"
        terms.append(Term("dT_l", r"\Delta T_l", "<dT> + <sub>", difference, "K"))
    if isinstance(heater, Plate):
        source = "McAdams"
        length = "<L>"
        terms.append(Term("L", "L", r"\frac{<D>}{4}", heater.length, "m"))
        number = rayleigh(heater.sat, difference, heater.length)
        nusselt = r"0.54\,<Ra>^{1/4}" if number <= PLATE_TURBULENT_FROM else r"0.15\,<Ra>^{1/3}"
        h_latex = rf"{nusselt}\,\frac{{<k_l>}}{{<L>}}"
    else:
        source = "Churchill and Chu"
        length = "<D>"
        number = rayleigh(heater.sat, difference, heater.diameter)
        h_latex = (
            r"\frac{<k_l>}{<D>}\left(0.6 + \frac{0.387\,<Ra>^{1/6}}"
            r"{(1 + (0.559 / <Pr>)^{9/16})^{8/27}}\right)^{2}"
        )
    number_latex = rf"\frac{{<g>\,<beta>\,{driving}\,{length}^{{3}}\,<rho_l>}}{{<mu_l>\,<alpha>}}"
    return f"Free convection: {source}", [
        *terms,
        Term("Ra", "Ra", number_latex, number),
        Term("h", "h", h_latex, heater.convective_flux(difference) / difference, "W/m²K"),
    ]


def _wire_factor(heater: Cylinder, latex: str, value: float) -> list[Term]:
    radius = Term("R", "R'", r"\frac{<D>}{2\,<L_c>}", heater.radius)
    return [radius, Term("F", "F_{wire}", latex, value)]


def _film(curve: Curve, superheat: float) -> Section:
    branches = curve.branches
    heater = curve.heater
    assert branches.vapour is not None
    vapour = branches.vapour.at(superheat)
    source = "Bromley"
    factor = "0.62"
    length = "<D>"
    wire = []
    if not isinstance(heater, Cylinder):
        source = "Bromley's form for a plate"
        factor = "0.425"
        length = "<L_c>"
    elif (value := heater.film_factor) != 1:
        source = "Bromley, with Breen and Westwater's factor for a wire"
        factor = r"0.62\,<F>"
        wire = _wire_factor(heater, r"\left(0.715 + \frac{0.263}{<R>}\right)<R>^{0.25}", value)
    film_latex = (
        factor + r"\left(\frac{<g>\,<k>^{3}\,<rho>\,(<rho_l> - <rho>)\,(<h_fg> + 0.4\,<cp>\,<dT>)}"
        rf"{{<mu>\,{length}\,<dT>}}\right)^{{0.25}}"
    )
    radiation_latex = r"<eps> \cdot 5.67 \times 10^{-8}\,\frac{(<T> + <dT>)^{4} - <T>^{4}}{<dT>}"
    radiated = radiation(curve.sat, superheat, branches.emissivity)
    conducted = branches.conduction(superheat)
    return f"Film boiling: {source}", [
        Term("rho", r"\rho_f", "", vapour.rho, "kg/m^3"),
        Term("cp", "c_{p,f}", "", vapour.cp, "J/kgK"),
        Term("mu", r"\mu_f", "", vapour.mu, "Pa·s"),
        Term("k", "k_f", "", vapour.k, "W/mK"),
        *wire,
        Term("h_film", "h_{film}", film_latex, conducted, "W/m²K"),
        Term("h_rad", "h_{rad}", radiation_latex, radiated, "W/m²K"),
        Term("h", "h", r"<h_film> + 0.75\,<h_rad>", branches.film(superheat) / superheat, "W/m²K"),
        Term("q_film", "q_{film}", r"<h_film>\,<dT>", conducted * superheat, "W/m²"),
        Term("q_rad", "q_{rad}", r"<h_rad>\,<dT>", radiated * superheat, "W/m²"),
        Term("q_all", "q", r"<q_film> + 0.75\,<q_rad>", branches.film(superheat), "W/m²"),
    ]


def _minimum(curve: Curve) -> Section:
    heater = curve.heater
    minimum = curve.minimum
    limit_latex = r"<T_c>\left(0.923 + 0.077\left(\frac{<T>}{<T_c>}\right)^{9}\right)"
    if curve.film_start.limited:
        limit = Term("limit", "T_{lim}", limit_latex, limit_of_superheat(curve.sat), "K")
        if minimum is None:
            return "No minimum is given. The limit of superheat", [limit]
        return "Minimum: the film at the limit of superheat", [
            limit,
            Term("dT_min", r"\Delta T_{min}", "<limit> - <T>", minimum.superheat, "K"),
            Term("h_min", "h_{min}", "", minimum.q / minimum.superheat, "W/m²K"),
            Term("minimum", "q_{min}", r"<h_min>\,<dT_min>", minimum.q, "W/m²"),
        ]
    source = "ASHRAE"
    factor = "0.09"
    wire = []
    if isinstance(heater, Cylinder) and (value := lienhard_wong(heater.radius)) > 1:
        source = "ASHRAE, with Lienhard and Wong's factor for a wire"
        factor = r"0.09\,<F>"
        latex = r"0.515\left(\frac{18}{<R>^{2}\,(2\,<R>^{2} + 1)}\right)^{0.25}"
        wire = _wire_factor(heater, latex, value)
    latex = (
        factor + r"\,<rho_v>\,<h_fg>\left(\frac{<sigma>\,<g>\,(<rho_l> - <rho_v>)}"
        r"{(<rho_l> + <rho_v>)^{2}}\right)^{0.25}"
    )
    name = "Minimum" if minimum else "Minimum before any cap, which the curve does not reach"
    flux = Term("minimum", "q_{min}", latex, heater.minimum_flux(), "W/m²")
    return f"{name}: {source}", [*wire, flux]


def _area(case: Case) -> Term:
    latex = r"\pi\,<D>\,<length>"
    if problem.is_plate(case):
        forms = {"disc": r"\frac{\pi\,<D>^{2}}{4}", "square": "<D>^{2}", "area": ""}
        latex = forms[case[problem.OUTLINE]]
    return Term("A", "A", latex, problem.area(case), "m^2")


def _from_the_problem(case: Case) -> Section:
    """The superheat or the heat flux, where it was not given as such."""
    state = wall_state(case)
    title = "From what is given"
    if case[GIVEN] == "q":
        return title, [_area(case), Term("flux", "q", r"\frac{<P>}{<A>}", state.q, "W/m²")]
    return title, [Term("excess", r"\Delta T", "<T_w> - <T>", state.superheat, "K")]


def _flux_from_superheat(call: Call, state: WallState, is_scaled: bool) -> Section:
    """Rohsenow's equation as books print it. The others are solved for the heat flux."""
    if call.key != "rohsenow" or is_scaled:
        h = Term("h_found", "h", "", state.q / state.superheat, "W/m²K")
        flux = Term("flux", "q", r"<h_found>\,<dT>", state.q, "W/m²")
        return "The heat flux at which the equation below gives this superheat", [h, flux]
    latex = (
        r"\frac{<mu_l>\,<h_fg>}{<L_c>}"
        r"\left(\frac{<cp_l>\,<dT>}{<C>\,<h_fg>\,<Pr>^{<n>}}\right)^{3}"
    )
    used = call.result.parameters
    return "The heat flux at this superheat: Rohsenow", [
        Term("C", "C_{sf}", "", used["c_sf"]),
        Term("n", "n", "", used["n"]),
        Term("flux", "q", latex, state.q, "W/m²"),
    ]


def _whole_heater(case: Case) -> Section:
    whole = totals(case)
    terms = [_area(case), Term("Q", "Q", r"<q_now>\,<A>", whole.power, "W")]
    if whole.per_length is not None:
        terms.append(Term("Q_L", "Q'", r"\frac{<Q>}{<length>}", whole.per_length, "W/m"))
    if whole.evaporation is None:
        return "The power", terms
    terms.append(Term("m", r"\dot m", r"\frac{<Q>}{<h_fg>}", whole.evaporation, "kg/s"))
    return "The power and the evaporation", terms


def equations(case: Case) -> dict[str, list[Equation]]:
    curve = curve_of(case)
    state = wall_state(case)
    given = {
        "D": ("D", curve.heater.diameter),
        "dT": (r"\Delta T", state.superheat),
        "eps": (r"\varepsilon", curve.branches.emissivity),
        "p_c": ("p_c", case.sat.source("p_c") and case.sat.p_c),
        "length": ("L", case[problem.HEATED_LENGTH]),
        "q_now": ("q", state.q),
        "P": ("Q", case[problem.POWER]),
        "T_w": ("T_w", case[problem.WALL]),
        "sub": (r"\Delta T_{sub}", curve.heater.subcooling),
        "K": ("K", case[problem.PEAK_CONSTANT]),
    }
    found = {}
    sections = []
    if case[problem.TYPED_AS] == "whole":
        title, terms = _from_the_problem(case)
        found[title] = written_out(terms, case.sat, given)
    if state.regime == NUCLEATE:
        call = nucleate_call(case, state.q)
        factor = curve.branches.h_factor * (factor_of(call.calibration) if call.calibration else 1)
        if case[GIVEN] == "superheat":
            title, terms = _flux_from_superheat(call, state, is_scaled=factor != 1)
            found[title] = written_out(terms, case.sat, given)
        result = curve.branches.nucleate(q=state.q)
        lines = worked_equations(call.method, case.sat, result, factor)
        found[f"Nucleate boiling: {nucleate_title(curve)}"] = lines
    elif state.regime == CONVECTION:
        sections.append(_convection(curve.heater, state.superheat))
    elif state.regime == FILM:
        sections.append(_film(curve, state.superheat))
    if state.regime != UNKNOWN:
        sections.append(_whole_heater(case))
    sections += [*chf_sections(case), _minimum(curve)]
    return found | {title: written_out(terms, case.sat, given) for title, terms in sections}
