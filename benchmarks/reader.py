"""How the file reader's time and memory grow from 5,000 to 50,000 rows. Linear is 10."""

import io
import time
import tracemalloc

import numpy as np
import pandas as pd

from benchmarks.figures import Figure, duration, mebibytes
from boiling.evidence.reader import read_measurements

SMALL, LARGE = 5_000, 50_000
REPEATS = 3


def _file(kind: str, rows: int) -> bytes:
    q = np.linspace(10, 500, rows)
    table = pd.DataFrame(
        {
            "Series": [f"Run {row % 20}" for row in range(rows)],
            "Fluid": "Water",
            "Pressure (kPa)": np.linspace(100, 110, rows).round(2),
            "Heat flux (kW/m²)": q.round(2),
            "Wall superheat (K)": (2 * q**0.33).round(2),
        }
    )
    if kind == "csv":
        return table.to_csv(index=False).encode()
    file = io.BytesIO()
    table.to_excel(file, index=False, engine="xlsxwriter")
    return file.getvalue()


def _seconds(data: bytes) -> float:
    start = time.process_time()
    read_measurements(data)
    return time.process_time() - start


def _peak_bytes(data: bytes) -> int:
    tracemalloc.start()
    try:
        read_measurements(data)
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def measure() -> list[Figure]:
    """For each format: processor time and peak allocations at 50,000 rows, and their growth."""
    figures = []
    for kind in ("csv", "xlsx"):
        files = [_file(kind, rows) for rows in (LARGE, SMALL)]
        times = [min(_seconds(data) for _ in range(REPEATS)) for data in files]
        peaks = map(_peak_bytes, files)
        for name, (large, small), shown in (
            ("time", times, duration),
            ("memory", peaks, mebibytes),
        ):
            what = f"Reading {LARGE:,} rows of {kind} against {SMALL:,}, {name}"
            figures.append(Figure(what, shown(large), shown(small), f"{large / small:.2f}×"))
    return figures
