"""How the file reader's time and memory grow with ten times the rows. Linear is 10."""

import io
import time
import tracemalloc
import zipfile

import numpy as np
import pandas as pd

from benchmarks.figures import Figure, duration, mebibytes
from boiling.evidence.reader import read_measurements

ROWS = {"csv": 200_000, "xlsx": 20_000, "ods": 20_000}
REPEATS = 2


def measurements_file(kind: str, rows: int) -> bytes:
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
    if kind == "ods":
        return _ods(table)
    file = io.BytesIO()
    table.to_excel(file, index=False, engine="xlsxwriter")
    return file.getvalue()


def _ods(table: pd.DataFrame) -> bytes:
    def cell(value: object) -> str:
        kind = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
        return (
            f"<table:table-cell office:value-type={kind}>"
            f"<text:p>{value}</text:p></table:table-cell>"
        )

    rows = "".join(
        f"<table:table-row>{''.join(map(cell, row))}</table:table-row>"
        for row in (table.columns, *table.itertuples(index=False))
    )
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="Data">{rows}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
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
    """For each format: processor time and peak allocations, and their growth."""
    figures = []
    for kind, most in ROWS.items():
        files = [measurements_file(kind, rows) for rows in (most, most // 10)]
        times = [min(_seconds(data) for _ in range(REPEATS)) for data in files]
        peaks = map(_peak_bytes, files)
        for name, (large, small), shown in (
            ("time", times, duration),
            ("memory", peaks, mebibytes),
        ):
            what = f"Reading {most:,} rows of {kind} against {most // 10:,}, {name}"
            figures.append(Figure(what, shown(large), shown(small), f"{large / small:.2f}×"))
    return figures
