"""A whole bundle, rated row by row."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import Any

from boiling.core import ATMOSPHERE, Amount, BoilingError, Message, Notice, units
from boiling.core.messages import coefficient, flux, number
from boiling.correlations import METHODS
from boiling.correlations.parameters import DIAMETER, HEAT_FLUX, PITCH, Parameter
from boiling.dashboard.case import surface_factor
from boiling.dashboard.case.model import R134A, Case, Group, Study, fluid_group
from boiling.dashboard.exports.snippets import keywords, snippet_opening
from boiling.dashboard.results.cards import Card, range_status
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.table import POINT_COLUMNS, Table
from boiling.equipment.bundle import Rating, rate_bundle
from boiling.equipment.bundle_inputs import (
    FOULING_RESISTANCE,
    H_INSIDE,
    HEATING_TEMPERATURE,
    INLET_QUALITY,
    LAYOUT,
    MASS_FLOW,
    PEAK_CONSTANT,
    ROWS,
    TUBE_LENGTH,
    TUBE_PITCH,
    TUBES_PER_ROW,
    WALL_RESISTANCE,
    WALL_TEMPERATURE,
)
from boiling.fluids import AnyFluid, saturation

LIMITS = Notice(
    "The model's limits: the flow is an input, not found from the circulation; the pressure is "
    "uniform; dryout is not predicted. Each row is rated by Shah at the quality that enters it."
)
HEATING = Parameter(
    "heating",
    "Heated by",
    "flux",
    "Electric heaters give a uniform heat flux, condensing steam nearly a fixed wall "
    "temperature, and water in the tubes a fluid temperature behind some resistance.",
    choices={
        "flux": "A uniform heat flux",
        "wall": "A wall temperature",
        "fluid": "A heating fluid",
    },
)
COLOUR = Parameter(
    "colour",
    "Colour the tubes by",
    "h",
    "What the colours of the drawing show. By h, the lighter tubes have the higher values.",
    choices={"h": "h (light is high)", "regime": "Regime"},
)
_GEOMETRY = (*(ROWS, TUBES_PER_ROW, DIAMETER), *(TUBE_PITCH, TUBE_LENGTH, LAYOUT))
_FLOW = (replace(MASS_FLOW, default=8.0), INLET_QUALITY)
_HEATING = {
    "flux": (replace(HEAT_FLUX, slider=(1e3, 3e5)),),
    "wall": (WALL_TEMPERATURE,),
    "fluid": (*(HEATING_TEMPERATURE, H_INSIDE), *(WALL_RESISTANCE, FOULING_RESISTANCE)),
}


def _groups(case: Case) -> list[Group]:
    first, *others = _HEATING[case[HEATING]]
    if first.quantity is units.TEMPERATURE:
        with suppress(BoilingError):  # the page itself reports a state that cannot be found
            first = replace(first, slider=(case.sat.T + 0.5, case.sat.T + 30))
    return [
        fluid_group(case),
        Group("", (HEATING, first, *others)),
        Group("Flow", _FLOW),
        Group("Bundle", _GEOMETRY),
        Group("Surface and peak", (*surface_factor.inputs(case), PEAK_CONSTANT), folded=True),
        Group("", (COLOUR,), on_page=True),
    ]


def bundle_inputs(case: Case) -> dict[str, Any]:
    """The keyword arguments of `rate_bundle`."""
    used = (*_GEOMETRY, *_FLOW, *_HEATING[case[HEATING]], PEAK_CONSTANT)
    return {each.name: case[each] for each in used} | {"f_pb": surface_factor.value(case)}


@lru_cache(maxsize=128)
def _rating(fluid: AnyFluid, p: float, inputs: tuple[tuple[str, Any], ...]) -> Rating:
    return rate_bundle(saturation(fluid, p), **dict(inputs))


def rating_of(case: Case) -> Rating:
    return _rating(case.fluid, case.p, tuple(bundle_inputs(case).items()))


def other_methods(case: Case) -> list[Call]:
    """Palen and Krasowski at the bundle's mean heat flux; Palen's tube is scaled by F_pb too."""
    rating = rating_of(case)
    tube = {"q": rating.mean_q, "diameter": case[DIAMETER]}
    factor = rating.palen_bundle_factor * surface_factor.value(case)
    return [
        Call("palen", case.fluid, case.p, tube | {"bundle_factor": factor}),
        Call("krasowski", case.fluid, case.p, tube | {"pitch": case[PITCH]}),
    ]


def cards(case: Case) -> list[Card]:
    rating = rating_of(case)
    outlet = Message("Outlet quality {x}", x=number(rating.quality_out[-1]))
    factor = Message("Bundle factor {factor}", factor=number(rating.bundle_factor))
    peak = Message(
        "Its peak is {peak}; a row can reach {q}",
        peak=flux(rating.peak_heat_flux),
        q=flux(rating.peak_heat_flux / rating.margin),
    )
    mean = Message("Mean heat flux {q}", q=flux(rating.mean_q))
    if not rating.in_range.all():
        factor = Message("{factor} · Out of range", factor=factor)
    return [
        Card(
            "Duty",
            Amount(rating.duty, units.DUTY),
            "Not valid: a row can be past the peak" if rating.margin < 1 else mean,
            warning=rating.margin < 1,
        ),
        Card(
            "Vapour leaving",
            Amount(rating.vapour_flow, units.MASS_FLOW),
            outlet,
            warning=rating.quality_out[-1] >= 1,
        ),
        Card("Mean h", coefficient(rating.mean_h), factor, "shah", not rating.in_range.all()),
        Card(
            "Margin to peak",
            Message("{n}×", n=number(rating.margin)),
            peak,
            warning=rating.margin < 1,
        ),
    ]


def notices(case: Case) -> Iterator[Notice]:
    rating = rating_of(case)
    yield from [*rating.notices, *surface_factor.notices(case, rating.q)]
    if rating.bundle_factor < 0.995:
        yield Notice(
            "The bundle factor is below 1 because Shah's flow equations here give less than "
            "his pool boiling equation. Palen's estimate, below, is higher."
        )


def whole_table(case: Case) -> Table:
    rating = rating_of(case)
    row = (rating.duty, rating.vapour_flow, rating.mass_flux, rating.mean_q, rating.mean_h)
    return Table(
        "The whole bundle",
        [
            ("Duty", units.DUTY),
            ("Vapour leaving", units.MASS_FLOW),
            ("Mass flux in the gap", units.MASS_FLUX),
            ("Mean heat flux", units.HEAT_FLUX),
            ("Mean h", units.COEFFICIENT),
            ("Bundle factor", units.NUMBER),
            ("Bundle peak", units.HEAT_FLUX),
            ("Margin to peak", units.NUMBER),
        ],
        [[*row, rating.bundle_factor, rating.peak_heat_flux, rating.margin]],
        "The peak is Mostinski's for one tube, reduced for a round bundle of the same "
        "cross-section, or Zuber's if that is lower. The margin is against the highest heat "
        "flux that fits any row.",
    )


def comparison_table(case: Case) -> Table:
    rating = rating_of(case)
    single_tube = rating.mean_h / rating.bundle_factor
    status = "In tested range" if rating.in_range.all() else "Outside tested range"
    rows = [["Shah, row by row", rating.mean_h, rating.bundle_factor, status]]
    for call in other_methods(case):
        h = call.result.h if call.works else float("nan")
        rows.append(
            [call.title, h, h / single_tube, range_status(call) if call.works else "No answer"]
        )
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


def equations(case: Case) -> dict[str, list[str]]:
    rating = rating_of(case)
    inputs = {
        "q": float(rating.q[0]),
        "quality": float(rating.quality[0]),
        "mass_flux": rating.mass_flux,
        "diameter": case[DIAMETER],
        "f_pb": surface_factor.value(case),
    }
    return {"Shah, for the bottom row": Call("shah", case.fluid, case.p, inputs).equations()}


STUDY = Study(
    key="bundle",
    name="Bundle",
    title="A bundle, row by row",
    question="What duty does a flooded bundle deliver, and how does each row contribute?",
    start=R134A | {"q": 8e3, "quality": 0.02},
    fields=(
        *(HEATING, COLOUR, *_GEOMETRY, *_FLOW, PEAK_CONSTANT, *surface_factor.FIELDS),
        *(each for inputs in _HEATING.values() for each in inputs),
    ),
    groups=_groups,
    first_taken_from=surface_factor.FIRST_TAKEN_FROM,
    implied={
        "wall_temperature": ("heating", "wall"),
        "heating_temperature": ("heating", "fluid"),
        **surface_factor.IMPLIED,
    },
    pins=False,
    needs=lambda case: METHODS["shah"].needs,
    main_inputs=("wall_temperature", "heating_temperature", "mass_flow"),
    examples={
        "Uniform heat flux": {},
        "Chilled water in the tubes": {
            "quality": 0.15,
            "heating": "fluid",
            "heating_temperature": 283.15,
            "rows": 20,
        },
        "Pentane reboiler": {
            "fluid": "n-Pentane",
            "p": ATMOSPHERE,
            "heating": "wall",
            "wall_temperature": 321.15,
            "quality": 0.02,
            "mass_flow": 15.0,
        },
        "Starved of liquid": {"q": 30e3, "mass_flow": 2.0},
    },
)


def bundle_snippet(case: Case) -> str:
    return snippet_opening(case) + (
        f"rating = boiling.rate_bundle(sat, {keywords(bundle_inputs(case))})\n"
        "print(rating.duty, rating.mean_h, rating.h, *rating.notices, sep='\\n')\n"
    )
