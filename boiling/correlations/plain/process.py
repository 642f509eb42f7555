"""Older plain-surface correlations that reboiler design still uses."""

from collections.abc import Iterator

import numpy as np

from boiling.core import Floats, MissingPropertyError
from boiling.core.numerics import solve_rising
from boiling.correlations.method_record import Inverted, Method, Term
from boiling.correlations.plain.measured_span import HEAT_FLUX, MOLECULES, PRESSURE, unchecked
from boiling.correlations.ranges import Caution, Point, limit
from boiling.fluids import Saturation, family_of


def _unchecked(at: Point) -> Iterator[Caution]:
    return unchecked(at, below=(PRESSURE, HEAT_FLUX), above=(PRESSURE, MOLECULES))


def _mostinski_factor(p_r: Floats) -> Floats:
    return 1.8 * p_r**0.17 + 4 * p_r**1.2 + 10 * p_r**10


def mostinski(sat: Saturation, q: Floats) -> Floats:
    """Heat transfer coefficient, W/m²K."""
    return 0.00417 * (sat.p_c / 1e3) ** 0.69 * _mostinski_factor(sat.p_r) * q**0.7


def mostinski_for_design(sat: Saturation, q: Floats) -> Floats:
    """With only the first term of the pressure factor, as Palen advises for a reboiler."""
    return mostinski(sat, q) * 1.8 * sat.p_r**0.17 / _mostinski_factor(sat.p_r)


def _mostinski_terms(at: Point) -> Iterator[Term]:
    yield Term("p_c_kpa", "p_c", "", at.sat.p_c / 1e3, "kPa")
    latex = r"1.8\,<p_r>^{0.17} + 4\,<p_r>^{1.2} + 10\,<p_r>^{10}"
    yield Term("F", "F", latex, _mostinski_factor(at.sat.p_r))


def _mostinski_cautions(at: Point) -> Iterator[Caution]:
    yield from limit(
        family_of(at.sat) == "cryogenic",
        "For cryogens it is about 80 % below Gorenflo's reference coefficients.",
    )
    yield from _unchecked(at)


def mcnelly(sat: Saturation, q: Floats) -> Floats:
    """Heat transfer coefficient, W/m²K."""
    return (
        0.225
        * (q * sat.cp_l / sat.h_fg) ** 0.69
        * (sat.p * sat.k_l / sat.sigma) ** 0.31
        * (sat.rho_l / sat.rho_v - 1) ** 0.33
    )


def _pressure_rise(sat: Saturation, superheat: Floats) -> Floats:
    """Vapour pressure at the wall's temperature less that of the pool; NaN past critical."""
    if sat.model is None:
        raise MissingPropertyError(
            "Forster-Zuber needs the vapour pressure at the wall's temperature, which your own "
            "property values do not give. Use a listed fluid or another method."
        )
    wall = np.asarray(sat.T + superheat)
    return sat.model.pressure(wall.ravel()).reshape(wall.shape) - sat.p


def _forster_zuber_flux(sat: Saturation, superheat: Floats) -> Floats:
    liquid = sat.k_l**0.79 * sat.cp_l**0.45 * sat.rho_l**0.49
    resistance = sat.sigma**0.5 * sat.mu_l**0.29 * sat.h_fg**0.24 * sat.rho_v**0.24
    return 0.00122 * liquid / resistance * superheat**1.24 * _pressure_rise(sat, superheat) ** 0.75


def forster_zuber(sat: Saturation, q: Floats) -> Floats:
    """Heat transfer coefficient, W/m²K. The equation is in the superheat, so it is solved for."""
    hottest = (sat.T_c - sat.T) * (1 - 1e-6)
    return q / solve_rising(lambda superheat: _forster_zuber_flux(sat, superheat), q, 1e-4, hottest)


def _forster_zuber_terms(at: Point) -> Iterator[Term]:
    superheat = at.q / at.h
    yield Term("dT", r"\Delta T", "", superheat, "K")
    yield Term("dp", r"\Delta p_{sat}", "", _pressure_rise(at.sat, superheat), "Pa")


METHODS = (
    Method(
        key="mostinski",
        title="Mostinski",
        family="plain",
        citation="I. L. Mostinski (1963), as documented in the ht package.",
        equation=mostinski,
        needs=("p", "p_c"),
        latex=r"0.00417\,<p_c_kpa>^{0.69}\,<F>\,<q>^{0.7}",
        terms=_mostinski_terms,
        scope="Needs only the critical pressure; takes no account of the surface.",
        cautions=_mostinski_cautions,
    ),
    Method(
        key="forster_zuber",
        title="Forster-Zuber",
        family="plain",
        citation="H. K. Forster and N. Zuber (1955), as documented in the ht package.",
        equation=forster_zuber,
        needs=("T", "rho_l", "rho_v", "mu_l", "k_l", "cp_l", "sigma", "h_fg"),
        latex=r"0.00122\,\frac{<k_l>^{0.79}\,<cp_l>^{0.45}\,<rho_l>^{0.49}}"
        r"{<sigma>^{0.5}\,<mu_l>^{0.29}\,<h_fg>^{0.24}\,<rho_v>^{0.24}}\,<dT>^{0.24}\,<dp>^{0.75}",
        terms=_forster_zuber_terms,
        scope="From a model of bubble growth; takes no account of the surface.",
        cautions=_unchecked,
        inverse=lambda sat, superheat: Inverted(_forster_zuber_flux(sat, superheat)),
        undefined="the wall would be above the critical temperature, where there is no vapour "
        "pressure, or the heat flux is too small to resolve",
    ),
    Method(
        key="mcnelly",
        title="McNelly",
        family="plain",
        citation="M. J. McNelly (1953), as documented in the ht package.",
        equation=mcnelly,
        needs=("p", "rho_l", "rho_v", "k_l", "cp_l", "sigma", "h_fg"),
        latex=r"0.225\left(\frac{<q>\,<cp_l>}{<h_fg>}\right)^{0.69}"
        r"\left(\frac{<p>\,<k_l>}{<sigma>}\right)^{0.31}"
        r"\left(\frac{<rho_l>}{<rho_v>} - 1\right)^{0.33}",
        scope="From fluid properties alone; takes no account of the surface.",
        cautions=_unchecked,
    ),
)
