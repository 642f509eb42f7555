"""The paper's own sizes, windows, fits and properties."""

from boiling.core import ATMOSPHERE, Amount, Message, Span, units
from boiling.correlations.papers.pastuszko.smooth_surface import SMOOTH_FITS
from boiling.correlations.papers.pastuszko.tunnel_windows import (
    SURFACES,
    TABLE_1,
    Window,
    geometry_parameter,
    ranked_geometries,
)
from boiling.dashboard.case.model import Case
from boiling.dashboard.results.table import Table
from boiling.dashboard.studies.pastuszko.inputs import (
    DIMENSIONS,
    PARAMETER_IN_WORDS,
    SURFACE,
    SURFACE_TITLES,
    window_of,
)
from boiling.fluids import PROPERTIES, saturation


def span_of(window: Window, quantity: units.Quantity = units.NUMBER) -> Span:
    return Span(*window, quantity, 4 if quantity is units.NUMBER else 3)


def _gain(name: str) -> str:
    gain = SURFACES[name].largest_gain
    return f"Reported up to {gain}×" if gain else "Not stated"


def ranked_table(case: Case) -> Table:
    sat = case.sat
    window = window_of(case)
    rows = []
    for place, geometry in enumerate(ranked_geometries(sat, SURFACES[case[SURFACE]]), start=1):
        parameter = geometry_parameter(sat, geometry)
        rows.append([place, *geometry, parameter, window.position(parameter)])
    sizes = [(each.label, each.quantity) for each in DIMENSIONS[case[SURFACE]]]
    return Table(
        f"{SURFACE_TITLES[case[SURFACE]]}: the paper's dimensions, ranked for {case.fluid}",
        ["Rank", *sizes, ("Geometric parameter", units.NUMBER), "Window"],
        rows,
        "Ranked by nearness to the middle of the window, not by a measured h. These are all the "
        "combinations of the listed dimensions; the paper does not say that each was made.",
    )


def windows_table() -> Table:
    rows = [
        [
            SURFACE_TITLES[name],
            span_of(surface.overall),
            *(span_of(surface.windows[f]) if f in surface.windows else None for f in SMOOTH_FITS),
            _gain(name),
        ]
        for name, surface in SURFACES.items()
    ]
    return Table(
        "Best windows and gains",
        ["Surface", "Overall", *SMOOTH_FITS, "Gain"],
        rows,
        f"{PARAMETER_IN_WORDS}.",
    )


def smooth_fits_table() -> Table:
    rows = [[fluid, f"h = {c} q^{n}"] for fluid, (c, n) in SMOOTH_FITS.items()]
    return Table("Smooth-surface fits", ["Fluid", "Fit, in kW/m² and kW/m²K"], rows)


def table_1() -> Table:
    known = {**PROPERTIES, "capillary_length": ("capillary length", units.SIZE)}
    states = {fluid: saturation(fluid, ATMOSPHERE) for fluid in TABLE_1}
    rows = []
    for name in TABLE_1["Water"]:
        label, quantity = known[name]
        pairs = (
            Message(
                "{paper} / {ours}",
                paper=Amount(TABLE_1[fluid][name], quantity),
                ours=Amount(getattr(sat, name), quantity),
            )
            for fluid, sat in states.items()
        )
        rows.append([label.capitalize(), *pairs])
    return Table(
        "The paper's Table 1 / our properties, at atmospheric pressure",
        ["Property", *TABLE_1],
        rows,
        "The table has slips in ethanol's heat capacity and latent heat and in FC-72's latent "
        "heat. Only our properties are used.",
    )
