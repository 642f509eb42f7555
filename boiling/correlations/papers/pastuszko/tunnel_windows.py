"""Pastuszko's tunnel-pore surfaces: the geometric parameter and the windows in which it is best."""

import itertools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from boiling.core import ATMOSPHERE, Floats, Notice
from boiling.fluids import Saturation


class Window(NamedTuple):
    low: float
    high: float

    def position(self, parameter: float) -> str:
        if parameter < self.low:
            return "Below"
        return "Above" if parameter > self.high else "Inside"


class Geometry(NamedTuple):
    """`opening` is the pore diameter or mesh aperture; `tunnel` the tunnel's pitch or width."""

    opening: Floats
    tunnel: Floats
    fin_height: Floats


@dataclass(frozen=True)
class Surface:
    title: str
    overall: Window
    windows: Mapping[str, Window]
    largest_gain: int | None
    tested_mm: tuple[tuple[float, ...], ...]  # the values of each dimension of Geometry

    def tested_geometries(self) -> list[Geometry]:
        """Every combination of the listed dimensions; the paper does not say that all were made."""
        return [Geometry(*(mm / 1e3 for mm in each)) for each in itertools.product(*self.tested_mm)]

    def window(self, fluid: str) -> Window:
        return self.windows.get(fluid, self.overall)


# Eqs. 7 to 9 and section 2.1.
SURFACES: Mapping[str, Surface] = {
    "TS": Surface(
        "Tunnel structure",
        Window(0.04, 0.08),
        {"Water": Window(0.04, 0.05), "Ethanol": Window(0.05, 0.08), "R123": Window(0.07, 0.08)},
        8,
        ((0.3, 0.4, 0.5), (2.0, 2.25, 2.5), (5, 10)),
    ),
    "NTS": Surface(
        "Narrow tunnel structure",
        Window(0.01, 0.035),
        {
            "Water": Window(0.01, 0.02),
            "Ethanol": Window(0.015, 0.023),
            "R123": Window(0.023, 0.035),
        },
        10,
        ((0.3, 0.4, 0.5), (0.6, 1.0, 1.5), (5, 10)),
    ),
    "NTS-L": Surface(
        "Mini-fins under wire mesh",
        Window(0.1, 2.1),
        {"Water": Window(0.1, 0.16), "Ethanol": Window(0.1, 0.65), "FC-72": Window(0.4, 2.1)},
        None,
        ((0.32, 0.4, 0.5), (0.6, 1.0, 1.5), (0.5, 1.0)),
    ),
}

# Table 1 as printed, slips included, in SI; at 101.3 kPa.
_TABLE_1_COLUMNS = (
    "T",
    "rho_l",
    "rho_v",
    "mu_l",
    "cp_l",
    "h_fg",
    "k_l",
    "sigma",
    "capillary_length",
)
TABLE_1: Mapping[str, Mapping[str, float]] = {
    fluid: dict(zip(_TABLE_1_COLUMNS, row, strict=True))
    for fluid, row in {
        "Water": (373.15, 959, 0.597, 2.8e-4, 4220, 2251e3, 0.68, 0.0589, 2.5e-3),
        "Ethanol": (351.45, 757, 1.43, 4.4e-4, 723, 963e3, 0.169, 0.0177, 1.55e-3),
        "FC-72": (329.55, 1602, 13.24, 4.3e-4, 1103, 94.9e3, 0.055, 0.0081, 0.72e-3),
        "R123": (300.65, 1457, 6.39, 4.1e-4, 1023, 170e3, 0.077, 0.015, 1.03e-3),
    }.items()
}


def bond_number(sat: Saturation, opening: Floats) -> Floats:
    """Eqs. 1 and 2."""
    return (opening / sat.capillary_length) ** 2


def geometry_parameter(sat: Saturation, geometry: Geometry) -> Floats:
    """Eqs. 4 to 6."""
    return np.sqrt(bond_number(sat, geometry.opening)) * geometry.tunnel / geometry.fin_height


def best_openings(sat: Saturation, window: Window, geometry: Geometry) -> Window:
    """The pore or mesh sizes that put this tunnel and fin height inside the window, m."""
    scale = sat.capillary_length * geometry.fin_height / geometry.tunnel
    return Window(window.low * scale, window.high * scale)


def ranked_geometries(sat: Saturation, surface: Surface) -> list[Geometry]:
    """The tested dimensions, nearest to the middle of the fluid's window first."""
    middle = np.sqrt(np.prod(surface.window(sat.fluid)))
    return sorted(
        surface.tested_geometries(),
        key=lambda geometry: abs(np.log(geometry_parameter(sat, geometry) / middle)),
    )


def design_notices(sat: Saturation, name: str, geometry: Geometry) -> Iterator[Notice]:
    surface = SURFACES[name]
    if sat.fluid not in surface.windows:
        yield Notice(
            "{fluid} was not tested on {name}, so the surface's overall window is used.",
            fluid=sat.fluid,
            name=name,
        )
    if any(
        not min(tested) * 0.999 <= size * 1e3 <= max(tested) * 1.001
        for size, tested in zip(geometry, surface.tested_mm, strict=True)
    ):
        yield Notice(f"These dimensions lie outside those tested on {name}.")
    if abs(sat.p / ATMOSPHERE - 1) > 0.05:
        yield Notice("The windows were found at atmospheric pressure only.")
