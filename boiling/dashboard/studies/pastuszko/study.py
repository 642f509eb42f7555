"""Pastuszko: matching a tunnel-pore surface to a fluid."""

from dataclasses import replace

from boiling.core import ATMOSPHERE, Amount, Message, Note, Span, units
from boiling.core.messages import number
from boiling.correlations.method_record import Term
from boiling.correlations.papers.pastuszko.smooth_surface import SMOOTH_FITS
from boiling.correlations.papers.pastuszko.tunnel_windows import (
    SURFACES,
    TABLE_1,
    Geometry,
    Window,
    best_openings,
    bond_number,
    design_notices,
    geometry_parameter,
    ranked_geometries,
)
from boiling.correlations.parameters import Parameter
from boiling.dashboard.case.model import WATER, Case, Group, Lesson, Study, common_groups
from boiling.dashboard.exports.snippets import calls_snippet
from boiling.dashboard.results.cards import Card, method_card
from boiling.dashboard.results.table import Table
from boiling.dashboard.results.verdict import Verdict, verdict_on_all
from boiling.dashboard.results.worked_equations import Equation, written_out
from boiling.fluids import PROPERTIES, saturation

SURFACE_TITLES = {"TS": "Tunnels (TS)", "NTS": "Narrow tunnels (NTS)", "NTS-L": "Wire mesh (NTS-L)"}
PARAMETER_IN_WORDS = "Geometry parameter: opening × tunnel over capillary length × fin height"
SURFACE = Parameter(
    "surface",
    "Surface",
    "TS",
    "TS and NTS are tall fins with tunnels under perforated foil; NTS-L is low fins under wire "
    "mesh.",
    choices=SURFACE_TITLES,
)
PORE = Parameter(
    "pore_diameter",
    "Pore diameter",
    0.5e-3,
    "Width of the holes in the foil, through which bubbles leave the tunnels.",
    units.SIZE,
    (0.1e-3, 1.5e-3),
    symbol="d_p",
)
MESH = replace(
    PORE,
    name="mesh_aperture",
    label="Mesh aperture",
    help="Width of the openings between the wires of the mesh.",
    symbol="a",
)
TUNNEL_PITCH = Parameter(
    "tunnel_pitch",
    "Tunnel pitch",
    2.25e-3,
    "Distance from one tunnel to the next.",
    units.SIZE,
    (1e-3, 5e-3),
    symbol="p_{tun}",
)
TUNNEL_WIDTH = Parameter(
    "tunnel_width",
    "Tunnel width",
    0.6e-3,
    "Width of each tunnel under the foil or mesh.",
    units.SIZE,
    (0.3e-3, 3e-3),
    symbol="w_{tun}",
)
FIN_HEIGHT = Parameter(
    "fin_height",
    "Fin height",
    10e-3,
    "Height of the main fins.",
    units.SIZE,
    (2e-3, 20e-3),
    symbol="h_f",
)
MINI_FIN_HEIGHT = replace(
    FIN_HEIGHT,
    name="mini_fin_height",
    label="Mini-fin height",
    default=1e-3,
    help="Height of the small fins that carry the mesh, and so the depth of the tunnels.",
    slider=(0.25e-3, 2.5e-3),
)
DIMENSIONS = {
    "TS": (PORE, TUNNEL_PITCH, FIN_HEIGHT),
    "NTS": (PORE, TUNNEL_WIDTH, FIN_HEIGHT),
    "NTS-L": (MESH, TUNNEL_WIDTH, MINI_FIN_HEIGHT),
}
_NO_EQUATION = Note(
    "The paper gives no equation for h on these structures: only the sizes that did best, and the "
    "largest gains seen. The regime and the peak are those of a smooth surface."
)


def geometry_of(case: Case) -> Geometry:
    return Geometry(*(case[each] for each in DIMENSIONS[case[SURFACE]]))


def window_of(case: Case) -> Window:
    return SURFACES[case[SURFACE]].window(case.fluid_name)


def _span(window: Window, quantity: units.Quantity = units.NUMBER) -> Span:
    return Span(*window, quantity, 4 if quantity is units.NUMBER else 3)


def _gain(name: str) -> str:
    gain = SURFACES[name].largest_gain
    return f"Reported up to {gain}×" if gain else "Not stated"


def cards(case: Case) -> list[Card]:
    opening = DIMENSIONS[case[SURFACE]][0]
    geometry = geometry_of(case)
    best = best_openings(case.sat, window_of(case), geometry)
    words = {"Below": "is too small", "Inside": "is inside", "Above": "is too large"}
    yours = Message(
        "Yours, {size}, {position}",
        size=Amount(geometry.opening, units.SIZE, 4),
        position=words[best.position(geometry.opening)],
    )
    gain = SURFACES[case[SURFACE]].largest_gain
    return [
        Card(f"Best {opening.noun} here", Span(*best, units.SIZE, 2), yours),
        Card(
            "Gain over a smooth surface",
            f"Up to {gain}×" if gain else "Not stated",
            "Reported, not predicted",
        ),
        method_card(case.calls[0])._replace(label="Smooth surface"),
    ]


def verdict(case: Case) -> Verdict:
    """In a fluid that he did not fit, Cooper stands in to place the case against the peak."""
    doubts = [*design_notices(case.sat, case[SURFACE], geometry_of(case))]
    if case.calls[0].works:
        return verdict_on_all(case.calls).untested_if(doubts).plus([_NO_EQUATION])
    plain = verdict_on_all([case.call("cooper")], beside=case.calls)
    return replace(plain, measured="").untested_if(doubts).plus([_NO_EQUATION])


def _position(case: Case) -> Message:
    parameter = geometry_parameter(case.sat, geometry_of(case))
    position = window_of(case).position(parameter).lower()
    return Message("{x}, {position} the window", x=number(parameter), position=position)


def design_table(case: Case) -> Table:
    sat = case.sat
    geometry = geometry_of(case)
    window = window_of(case)
    parameter = geometry_parameter(sat, geometry)
    row = (sat.capillary_length, bond_number(sat, geometry.opening), parameter, *window)
    return Table(
        "This design",
        [
            ("Capillary length", units.SIZE),
            *((name, units.NUMBER) for name in ("Bond number", "Geometry parameter")),
            *((name, units.NUMBER) for name in ("Window from", "Window to")),
            *((name, units.SIZE) for name in ("Best opening from", "Best opening to")),
        ],
        [[*row, *best_openings(sat, window, geometry)]],
        f"{PARAMETER_IN_WORDS}. The capillary length is a measure of the liquid's bubbles.",
    )


def equations(case: Case) -> list[Equation]:
    sat = case.sat
    geometry = geometry_of(case)
    symbols = (each.symbol for each in DIMENSIONS[case[SURFACE]])
    given = dict(zip(Geometry._fields, zip(symbols, geometry, strict=True), strict=True))
    terms = (
        Term(
            "Bo",
            "Bo",
            r"\left(\frac{<opening>}{<L_c>}\right)^{2}",
            bond_number(sat, geometry.opening),
        ),
        Term(
            "X",
            "X",
            r"<Bo>^{0.5}\,\frac{<tunnel>}{<fin_height>}",
            geometry_parameter(sat, geometry),
        ),
    )
    return written_out(terms, sat, given)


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
        ["Rank", *sizes, ("Geometry parameter", units.NUMBER), "Window"],
        rows,
        "Ranked by nearness to the middle of the window, not by a measured h. These are all the "
        "combinations of the listed dimensions; the paper does not say that each was made.",
    )


def windows_table() -> Table:
    rows = [
        [
            SURFACE_TITLES[name],
            _span(surface.overall),
            *(_span(surface.windows[f]) if f in surface.windows else None for f in SMOOTH_FITS),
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


def _wider_tunnels(case: Case) -> Message:
    other = case.but(TUNNEL_PITCH, 2 * case[TUNNEL_PITCH])
    return Message(
        "Shrink, to {best}. What counts is the pore diameter times the tunnel pitch, over the fin "
        "height and the liquid's bubble size (its capillary length, {length}).",
        best=_span(best_openings(case.sat, window_of(case), geometry_of(other)), units.SIZE),
        length=Amount(case.sat.capillary_length, units.SIZE),
    )


def _short_fins(case: Case) -> Message:
    short = geometry_of(case.but(FIN_HEIGHT, case[FIN_HEIGHT] / 2))
    return Message(
        "They must halve too, to {best}, which is smaller than any that the paper tested. It found "
        "the taller fins better.",
        best=_span(best_openings(case.sat, window_of(case), short), units.SIZE),
    )


STUDY = Study(
    key="pastuszko",
    name="Pastuszko",
    title="Which pore size makes my liquid boil best?",
    start=WATER | {"q": 100e3},
    fields=(SURFACE, PORE, MESH, TUNNEL_PITCH, TUNNEL_WIDTH, FIN_HEIGHT, MINI_FIN_HEIGHT),
    groups=lambda case: [
        *common_groups(case),
        Group(SURFACE.label, (SURFACE, *DIMENSIONS[case[SURFACE]])),
    ],
    calls=lambda case: [case.call("pastuszko_smooth")],
    needs=lambda case: ("rho_l", "rho_v", "sigma"),
    own_results={"Geometry parameter": _position},
    main_inputs=("pore_diameter", "mesh_aperture"),
    examples={
        "Tunnels in water": {},
        "Narrow tunnels in R123": {
            "fluid": "R123",
            "surface": "NTS",
            "pore_diameter": 0.5e-3,
            "q": 50e3,
        },
        "Wire mesh in FC-72": {
            "fluid": "FC-72",
            "surface": "NTS-L",
            "tunnel_width": 1e-3,
            "q": 50e3,
        },
    },
    lessons=(
        Lesson(
            "wider-tunnels",
            "Double the tunnel pitch. Must the pores grow or shrink?",
            {},
            _wider_tunnels,
        ),
        Lesson("short-fins", "Halve the fin height. What must the pores do?", {}, _short_fins),
    ),
)


def pastuszko_snippet(case: Case) -> str:
    opening, tunnel, height = geometry_of(case)
    return calls_snippet(case) + (
        f"geometry_parameter = {opening!r} / sat.capillary_length * {tunnel!r} / {height!r}\n"
        "print('Geometry parameter', geometry_parameter)\n"
    )
