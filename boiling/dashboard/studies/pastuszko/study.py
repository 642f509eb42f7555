"""Pastuszko: matching a tunnel-pore surface to a fluid."""

from boiling.core import Amount, Message, units
from boiling.correlations.papers.pastuszko.tunnel_windows import best_openings
from boiling.dashboard.case.model import WATER, Case, Group, Lesson, Study, common_groups
from boiling.dashboard.studies.pastuszko.inputs import (
    DIMENSIONS,
    FIN_HEIGHT,
    MESH,
    MINI_FIN_HEIGHT,
    PORE,
    SURFACE,
    TUNNEL_PITCH,
    TUNNEL_WIDTH,
    geometry_of,
    window_of,
)
from boiling.dashboard.studies.pastuszko.tables import span_of


def _wider_tunnels(case: Case) -> Message:
    other = case.but(TUNNEL_PITCH, 2 * case[TUNNEL_PITCH])
    return Message(
        "Shrink, to {best}. What counts is the pore diameter times the tunnel pitch, over the fin "
        "height and the liquid's bubble size (its capillary length, {length}).",
        best=span_of(best_openings(case.sat, window_of(case), geometry_of(other)), units.SIZE),
        length=Amount(case.sat.capillary_length, units.SIZE),
    )


def _short_fins(case: Case) -> Message:
    short = geometry_of(case.but(FIN_HEIGHT, case[FIN_HEIGHT] / 2))
    return Message(
        "They must halve too, to {best}, which is smaller than any that the paper tested. It found "
        "the taller fins better.",
        best=span_of(best_openings(case.sat, window_of(case), short), units.SIZE),
    )


STUDY = Study(
    key="pastuszko",
    title="Which pore size makes my liquid boil best?",
    subtitle="R. Pastuszko, “Comparison of pool boiling … tunnel-pore surfaces”",
    sheet_title="Tunnel-pore surface",
    start=WATER | {"q": 100e3},
    fields=(SURFACE, PORE, MESH, TUNNEL_PITCH, TUNNEL_WIDTH, FIN_HEIGHT, MINI_FIN_HEIGHT),
    groups=lambda case: [
        *common_groups(case),
        Group(SURFACE.label, (SURFACE, *DIMENSIONS[case[SURFACE]])),
    ],
    calls=lambda case: [case.call("pastuszko_smooth")],
    needs=lambda case: ("rho_l", "rho_v", "sigma"),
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
            inputs=[TUNNEL_PITCH, PORE],
            chart=2,
        ),
        Lesson(
            "short-fins",
            "Halve the fin height. What must the pores do?",
            {},
            _short_fins,
            inputs=[FIN_HEIGHT, PORE],
            chart=2,
        ),
    ),
)
