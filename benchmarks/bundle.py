"""How the cost of rating a bundle grows from 10 rows to 100. Linear is 10."""

import time
from functools import partial
from statistics import median

import boiling
from benchmarks.figures import Figure, at_most

FEW, MANY = 10, 100
TARGET = 12
_REPEATS = 15
_BUNDLE = {"diameter": 0.019, "length": 2.0, "pitch": 0.02375, "tubes_per_row": 10}
_FLOW = {"mass_flow": 30.0, "quality": 0.15}


def _seconds(sat, rows: int, heating: dict[str, float]) -> float:
    began = time.perf_counter()
    rating = boiling.rate_bundle(sat, rows=rows, **_BUNDLE, **_FLOW, **heating)
    seconds = time.perf_counter() - began
    if len(rating.h) < rows or rating.quality_out[-1] >= 1:
        raise RuntimeError("The liquid ran out, so not every row was rated.")
    return seconds


def _evaporator_seconds(sat, rows: int) -> float:
    water = {"inside_diameter": 0.016, "coolant_flow": 1.8 * rows, "inlet_temperature": 285.35}
    tube = boiling.tube("Turbo-BII HP", "R134a")
    began = time.perf_counter()
    boiling.rate_evaporator(sat, surface=tube, rows=rows, **_BUNDLE, **water)
    return time.perf_counter() - began


def measure() -> list[Figure]:
    sat = boiling.saturation("R134a", p=350e3)
    heatings = {
        "heat flux": {"q": 15e3},
        "wall temperature": {"wall_temperature": sat.T + 5},
        "heating fluid": {"heating_temperature": sat.T + 8, "h_inside": 8e3},
    }
    figures = []
    timers = {name: partial(_seconds, heating=heating) for name, heating in heatings.items()}
    for name, seconds in (timers | {"evaporator": _evaporator_seconds}).items():
        pairs = [[seconds(sat, rows) for rows in (MANY, FEW)] for _ in range(_REPEATS)]
        many, few = map(median, zip(*pairs, strict=True))
        figures.append(at_most(TARGET, f"Bundle of {MANY} rows against {FEW}, {name}", many, few))
    return figures
