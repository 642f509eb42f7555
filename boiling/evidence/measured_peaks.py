"""The built-in measurements of critical heat flux, all on small flat heaters."""

import csv
from functools import cache
from importlib import resources
from typing import NamedTuple

from boiling.correlations.limits.chf_range import ChfRange, critical_heat_flux_range
from boiling.fluids import saturation


class MeasuredPeak(NamedTuple):
    source: str
    fluid: str
    p: float
    subcooling: float
    tilt_deg: float
    material: str
    wall_thickness: float | None
    q: float

    @property
    def predicted(self) -> ChfRange:
        return critical_heat_flux_range(
            saturation(self.fluid, self.p),
            "large_plate",
            subcooling=self.subcooling,
            tilt_deg=self.tilt_deg,
            material=self.material,
            wall_thickness=self.wall_thickness,
        )


@cache
def measured_peaks() -> tuple[MeasuredPeak, ...]:
    file = resources.files("boiling.evidence") / "data" / "critical_heat_flux.csv"
    return tuple(
        MeasuredPeak(
            source=row["source"],
            fluid=row["fluid"],
            p=float(row["pressure_Pa"]),
            subcooling=float(row["subcooling_K"]),
            tilt_deg=float(row["tilt_deg"]),
            material=row["material"],
            wall_thickness=float(row["thickness_m"]) if row["thickness_m"] else None,
            q=float(row["chf_W_m2"]),
        )
        for row in csv.DictReader(file.read_text(encoding="utf-8").splitlines())
    )
