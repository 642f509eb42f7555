"""Pastuszko's surfaces and their sizes."""

from dataclasses import replace

from boiling.core import units
from boiling.correlations.papers.pastuszko.tunnel_windows import SURFACES, Geometry, Window
from boiling.correlations.parameters import Parameter
from boiling.dashboard.case.model import Case

SURFACE_TITLES = {"TS": "Tunnels (TS)", "NTS": "Narrow tunnels (NTS)", "NTS-L": "Wire mesh (NTS-L)"}
PARAMETER_SYMBOLS = {"TS": "Bo^0.5 p_tun/h_f"} | dict.fromkeys(("NTS", "NTS-L"), "Bo^0.5 w_tun/h_f")
PARAMETER_IN_WORDS = "Geometric parameter: opening × tunnel over capillary length × fin height"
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


def geometry_of(case: Case) -> Geometry:
    return Geometry(*(case[each] for each in DIMENSIONS[case[SURFACE]]))


def window_of(case: Case) -> Window:
    return SURFACES[case[SURFACE]].window(case.fluid_name)
