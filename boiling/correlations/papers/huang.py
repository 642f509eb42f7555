"""Huang's two correlations for structured fin tubes."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from boiling.core import Amount, Floats, MissingPropertyError, Notice, units
from boiling.core.numerics import first_where
from boiling.correlations.method_record import Method, Reading, Scaling, Smaller, Term
from boiling.correlations.parameters import Parameter
from boiling.correlations.ranges import (
    Caution,
    Point,
    heat_flux_range,
    parameter_range,
    reduced_pressure_range,
    remark,
)
from boiling.fluids import Saturation

# Maker, tube, and its group where the paper names one.
TUBES = (
    ("Wieland", "GEWA-T", "One"),
    ("Wolverine", "Turbo-B", "One"),
    ("Wieland", "GEWA-B5", "Two"),
    ("Wolverine", "Turbo-B5", "Two"),
    ("Wieland", "GEWA-SE, -TX, -TX19, -TWX, -YX26, -B, -PB", "Not stated"),
    ("Wolverine", "Turbo-BII LP, Turbo-BII HP", "Not stated"),
    ("Hitachi", "Thermoexcel-E", "Not stated"),
)

FIN_PITCH = Parameter(
    "fin_pitch",
    "Fin pitch",
    0.53e-3,
    "Distance from one fin to the next. The paper gives no dimensions: the default is an example.",
    units.SIZE,
    (0.3e-3, 1.5e-3),
    symbol="P_{fin}",
    example=True,
)
FIN_GAP = Parameter(
    "fin_gap",
    "Fin tip gap",
    0.1e-3,
    "Width of the slit between the fin tips, through which vapour escapes. The default is an "
    "example.",
    units.SIZE,
    (0.02e-3, 0.3e-3),
    symbol=r"\delta_{gap}",
    example=True,
)


def length_scale(sat: Saturation) -> Floats:
    """D*, m."""
    return 2**0.5 * sat.capillary_length


def _surface_factor(sat: Saturation, pitch: Floats, gap: Floats) -> Floats:
    return (sat.rho_v / sat.rho_l) ** 0.3 * pitch**-0.2 * gap**-0.5


def _latent_number(sat: Saturation) -> Floats:
    return sat.h_fg * length_scale(sat) ** 2 / sat.diffusivity**2


def group_one(sat: Saturation, q: Floats, fin_pitch: Floats, fin_gap: Floats) -> Floats:
    """Heat transfer coefficient of earlier structured tubes, W/m²K (Huang, Eq. 1)."""
    d = length_scale(sat)
    flux_number = q * d / (sat.k_l * sat.T)
    return 180 * sat.k_l / d * flux_number**0.36 * _surface_factor(sat, fin_pitch / d, fin_gap / d)


def group_two(sat: Saturation, q: Floats, fin_pitch: Floats, fin_gap: Floats) -> Floats:
    """Heat transfer coefficient of more recent structured tubes, W/m²K (Huang, Eq. 2)."""
    d = length_scale(sat)
    flux_number = q * d / (sat.k_l * sat.T)
    surface = _surface_factor(sat, fin_pitch / d, fin_gap / d)
    return 0.35 * sat.k_l / d * flux_number**-0.05 * _latent_number(sat) ** 0.2 * surface


def crossing_heat_flux(sat: Saturation) -> Floats:
    """The heat flux at which the two groups are equal, whatever the fins."""
    flux_number = (0.35 / 180 * _latent_number(sat) ** 0.2) ** (1 / 0.41)
    return flux_number * sat.k_l * sat.T / length_scale(sat)


def _terms(at: Point) -> Iterator[Term]:
    d = length_scale(at.sat)
    yield Term(
        "d", "D^*", r"\left(\frac{2\,<sigma>}{<g>\,(<rho_l> - <rho_v>)}\right)^{0.5}", d, "m"
    )
    yield Term(
        "S",
        "S",
        r"\left(\frac{<rho_v>}{<rho_l>}\right)^{0.3}\left(\frac{<fin_pitch>}{<d>}\right)^{-0.2}"
        r"\left(\frac{<fin_gap>}{<d>}\right)^{-0.5}",
        _surface_factor(at.sat, at[FIN_PITCH] / d, at[FIN_GAP] / d),
    )


def _cautions(at: Point) -> Iterator[Caution]:
    for size in (FIN_PITCH, FIN_GAP):
        assert size.slider is not None
        for caution in parameter_range(size, *size.slider).cautions(at, "plausible"):
            notice = Notice(
                "{limit} h grows without bound as the fins close up, and the paper gives no "
                "dimensions, so this limit is the app's own.",
                limit=caution.notice,
            )
            yield Caution(notice, caution.outside, size.name)
    try:
        crossing = crossing_heat_flux(at.sat)
    except MissingPropertyError:
        return  # only Group Two's properties are lacking, so there is no crossing to speak of
    if np.any(above := at.q > crossing):
        yield remark(
            "Above {crossing} Group One's h exceeds Group Two's, which the paper "
            "calls its upper limit. Neither is clipped; the lower is the cautious choice.",
            crossing=Amount(first_where(above, crossing), units.HEAT_FLUX),
            about=FIN_GAP.name,
        )


_record = partial(
    Method,
    family="enhanced",
    citation="L. Huang (Heat Transfer Research, Inc.), “Pool boiling correlations for structured "
    "fin tubes”, Eqs. 1 and 2.",
    terms=_terms,
    parameters=(FIN_PITCH, FIN_GAP),
    rules=(Smaller(FIN_GAP, FIN_PITCH, "no fin is left"),),
    ranges=(reduced_pressure_range(0.011, 0.222), heat_flux_range(0.13e3, 446.5e3)),
    fluids=(
        "R11",
        "R12",
        "R22",
        "R113",
        "R123",
        "R236FA",
        "R134a",
        "Isopropanol",
        "n-Propane",
        "n-Pentane",
        "p-Xylene",
    ),
    scope="700 points in all, on commercial tubes. The tested fin dimensions are not stated.",
    accuracy="Most data within ±25 %, fewer at low heat flux",
    band=0.25,
    readings=(
        Reading(
            "D* = [2σ / g(ρl − ρv)] to the power −0.5.",
            "The power +0.5.",
            "With −0.5, D* is not a length. The wrong sign gives an h that still looks plausible.",
        ),
        Reading(
            "Group Two (newer tubes) is an upper limit for Group One (older tubes).",
            "Both equations as they stand, with their crossing marked.",
            "The equations cross at a heat flux that depends on the fluid and not on the fins.",
        ),
    ),
    cautions=_cautions,
    scaling=Scaling(FIN_GAP, "Effective fin gap", lambda sat: -0.5),
)

METHODS = (
    _record(
        key="huang_group_one",
        title="Huang Group One (older tubes)",
        equation=group_one,
        needs=("T", "rho_l", "rho_v", "k_l", "sigma"),
        latex=r"180\,\frac{<k_l>}{<d>}\left(\frac{<q>\,<d>}{<k_l>\,<T>}\right)^{0.36}<S>",
    ),
    _record(
        key="huang_group_two",
        title="Huang Group Two (newer tubes)",
        equation=group_two,
        needs=("T", "rho_l", "rho_v", "k_l", "cp_l", "sigma", "h_fg"),
        latex=r"0.35\,\frac{<k_l>}{<d>}\left(\frac{<q>\,<d>}{<k_l>\,<T>}\right)^{-0.05}"
        r"\left(\frac{<h_fg>\,<d>^{2}}{<alpha>^{2}}\right)^{0.2}<S>",
    ),
)
