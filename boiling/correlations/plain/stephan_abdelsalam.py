"""Stephan and Abdelsalam's regressions, one for each class of fluid."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from boiling.core import Floats
from boiling.correlations.method_record import Method, Reading, Term
from boiling.correlations.parameters import Parameter
from boiling.correlations.plain.measured_span import PRESSURE, unchecked
from boiling.correlations.plain.walls import EFFUSIVITY, MATERIAL, cold_wall
from boiling.correlations.ranges import Caution, Point, Range, limit
from boiling.fluids import Saturation, family_of


class _Regression(NamedTuple):
    title: str
    contact_angle: float
    constant: float
    exponents: Mapping[int, float]
    p_r: tuple[float, float]


_REGRESSIONS = {
    "water": _Regression(
        "Water", 45, 0.246e7, {1: 0.673, 4: -1.58, 3: 1.26, 8: 5.22}, (1e-4, 0.886)
    ),
    "hydrocarbon": _Regression(
        "Hydrocarbon", 35, 0.0546, {5: 0.335, 1: 0.67, 8: -4.33, 4: 0.248}, (5.7e-3, 0.9)
    ),
    "cryogenic": _Regression(
        "Cryogen", 1, 4.82, {1: 0.624, 7: 0.117, 3: 0.374, 4: -0.329, 5: 0.257}, (4e-3, 0.97)
    ),
    "refrigerant": _Regression(
        "Refrigerant", 35, 207, {1: 0.745, 5: 0.581, 6: 0.533}, (3e-3, 0.78)
    ),
    "general": _Regression(
        "General", 35, 0.23, {1: 0.674, 2: 0.35, 4: 0.371, 5: 0.297, 8: -1.73}, (1e-4, 0.97)
    ),
}
_GROUP_LATEX = {
    1: r"\frac{<q>\,<d>}{<k_l>\,<T>}",
    2: r"\frac{<alpha>^{2}\,<rho_l>}{<sigma>\,<d>}",
    3: r"\frac{<cp_l>\,<T>\,<d>^{2}}{<alpha>^{2}}",
    4: r"\frac{<h_fg>\,<d>^{2}}{<alpha>^{2}}",
    5: r"\frac{<rho_v>}{<rho_l>}",
    6: r"\frac{<cp_l>\,<mu_l>}{<k_l>}",
    7: r"\frac{<b>^{2}}{<rho_l>\,<cp_l>\,<k_l>}",
    8: r"\frac{<rho_l> - <rho_v>}{<rho_l>}",
}

FLUID_CLASS = Parameter[str | None](
    "fluid_class",
    "Class of fluid",
    None,
    "Stephan and Abdelsalam fitted one equation to each class. Automatic picks it from the "
    "fluid's chemistry, and takes the general equation where none fits.",
    choices={name: regression.title for name, regression in _REGRESSIONS.items()},
    automatic=family_of,
)


def _cautions(at: Point) -> Iterator[Caution]:
    yield from limit(
        at[FLUID_CLASS] not in (family_of(at.sat), "general"),
        "The {chosen} equation is in use, but {fluid} is not known to be of that class.",
        chosen=_REGRESSIONS[at[FLUID_CLASS]].title.lower(),
        fluid=at.sat.fluid,
    )
    if at[FLUID_CLASS] == "cryogenic":
        yield from cold_wall(at)
    if at[FLUID_CLASS] == "refrigerant":
        yield from unchecked(at, below=(PRESSURE,), above=())


def _bubble_diameter(sat: Saturation, regression: _Regression) -> Floats:
    return 0.0146 * regression.contact_angle * 2**0.5 * sat.capillary_length


def _group(number: int, sat: Saturation, q: Floats, d: Floats, material: str) -> Floats:
    return {
        1: lambda: q * d / (sat.k_l * sat.T),
        2: lambda: sat.diffusivity**2 * sat.rho_l / (sat.sigma * d),
        3: lambda: sat.cp_l * sat.T * d**2 / sat.diffusivity**2,
        4: lambda: sat.h_fg * d**2 / sat.diffusivity**2,
        5: lambda: sat.rho_v / sat.rho_l,
        6: lambda: sat.prandtl,
        7: lambda: EFFUSIVITY[material] ** 2 / (sat.rho_l * sat.cp_l * sat.k_l),
        8: lambda: (sat.rho_l - sat.rho_v) / sat.rho_l,
    }[number]()  # type: ignore[no-untyped-call]


def stephan_abdelsalam(sat: Saturation, q: Floats, fluid_class: str, material: str) -> Floats:
    """Heat transfer coefficient, W/m²K."""
    regression = _REGRESSIONS[fluid_class]
    d = _bubble_diameter(sat, regression)
    h = regression.constant * sat.k_l / d
    for number, exponent in regression.exponents.items():
        h = h * _group(number, sat, q, d, material) ** exponent
    return h


def _terms(at: Point) -> Iterator[Term]:
    regression = _REGRESSIONS[at[FLUID_CLASS]]
    d = _bubble_diameter(at.sat, regression)
    yield Term("d", "d", rf"0.0146 \cdot {regression.contact_angle}\,\sqrt{{2}}\,<L_c>", d, "m")
    if 7 in regression.exponents:
        yield Term("b", "b", "", EFFUSIVITY[at[MATERIAL]], "W·√s/m²K")
    for number in sorted(regression.exponents):
        value = _group(number, at.sat, at.q, d, at[MATERIAL])
        yield Term(f"X{number}", f"X_{number}", _GROUP_LATEX[number], value)
    powers = r"\,".join(f"<X{number}>^{{{e}}}" for number, e in regression.exponents.items())
    constant = f"{regression.constant:.10g}"
    yield Term("h", "h", rf"{constant}\,\frac{{<k_l>}}{{<d>}}\,{powers}", at.h, "W/m²K")


def _range_of(name: str) -> Range:
    return Range(
        f"reduced pressure ({_REGRESSIONS[name].title.lower()} equation)",
        *_REGRESSIONS[name].p_r,
        lambda at: at.sat.p_r if at[FLUID_CLASS] == name else None,
    )


METHODS = (
    Method(
        key="stephan_abdelsalam",
        title="Stephan-Abdelsalam",
        family="plain",
        citation="K. Stephan and M. Abdelsalam, Int. J. Heat Mass Transfer 23 (1980) 73–87, "
        "as documented in the ht package.",
        equation=stephan_abdelsalam,
        needs=("T", "rho_l", "rho_v", "k_l", "cp_l", "sigma", "h_fg"),
        terms=_terms,
        parameters=(FLUID_CLASS, MATERIAL),
        ranges=tuple(_range_of(name) for name in _REGRESSIONS),
        scope="One equation for each class of fluid. The ranges are the commonly quoted ones "
        "(unconfirmed).",
        accuracy="Mean error 11 to 14 % by class, 22 % for the general equation (unconfirmed)",
        cautions=_cautions,
        readings=(
            Reading(
                "ht 1.2 documents X₃ with c_p·T_sat but computes it with the latent heat.",
                "c_p·T_sat in the water and cryogen equations.",
                "With the latent heat X₃ would repeat X₄, and water at 1 atm and 100 kW/m² would "
                "give 14.0 kW/m²K in place of 8.86.",
            ),
        ),
    ),
)
