"""Whatever the form of a file, the reader gives the numbers written into it or asks."""

import csv
import io
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from boiling.core.exceptions import BoilingError
from boiling.evidence.reader import AmbiguousNumber, extract, load_table, understand

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=150)

SAMPLES = [path.read_bytes() for path in sorted(Path(__file__).parent.glob("samples/[a-z]*"))]
FLUX_UNITS = {"W/m2": 1, "kW/m²": 1e3, "W/cm^2": 1e4, "Btu/hr-ft2": 3.154591}
SUPERHEAT_UNITS = {"K": 1, "°C": 1, "°F": 1 / 1.8}


def read(data, **options):
    table = load_table(data)
    return extract(table, understand(table), **options)


@st.composite
def saved_tables(draw):
    """A file, its decimal mark, and the heat flux and superheat in it in SI."""

    def pick(*options):
        return draw(st.sampled_from(options))

    decimal = pick(".", ",")
    marks = str.maketrans({".": decimal, ",": pick("", "\u00a0", "," if decimal == "." else ".")})
    count = draw(st.integers(1, 6))
    columns, expected = [], []
    for name, units in (("Heat flux", FLUX_UNITS), ("Superheat", SUPERHEAT_UNITS)):
        unit, places = pick(*units), pick(0, 1, 2, 3, 4)
        digits = draw(st.lists(st.integers(1, 10**7), min_size=count, max_size=count))
        numbers = [number / 10**places for number in digits]
        cells = [f"{number:,.{places}f}".translate(marks) for number in numbers]
        columns.append([pick(name, name.upper()), unit, *cells])
        expected.append([number * units[unit] for number in numbers])
    if draw(st.booleans()):
        columns.append(["Remark", "-", *(pick("", "ok", "a, b; c", '3/4"') for _ in range(count))])
    names, units, *rows = zip(*draw(st.permutations(columns)), strict=True)
    joined = [f"{name} [{unit}]" for name, unit in zip(names, units, strict=True)]
    top = pick([], [["Rig 2, March"], []]) + pick([names, units], [joined])
    rows.insert(draw(st.integers(0, count)), pick([], ["", ""]))
    text = io.StringIO()
    csv.writer(
        text,
        delimiter=pick(",", ";", "\t", "|"),
        lineterminator=pick("\n", "\r\n", "\r"),
        quoting=pick(csv.QUOTE_MINIMAL, csv.QUOTE_ALL),
    ).writerows(top + rows)
    encoding = pick("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")
    return text.getvalue().encode(encoding), decimal, expected


@seeded
@given(saved_tables())
def test_saved_table_reads_back_or_its_decimal_mark_is_asked_for(saved):
    data, decimal, (q, superheat) = saved
    results = [read(data, decimal=decimal)]
    with suppress(AmbiguousNumber):
        unaided = read(data)
        # A lone 1.000 between commas is documented to be one, and the reader must say so.
        if decimal == "." or "commas separate the cells" not in "".join(unaided.notes):
            results.append(unaided)
    for result in results:
        assert list(result.points.q) == pytest.approx(q, rel=1e-6)
        assert list(result.points.superheat) == pytest.approx(superheat, rel=1e-6)


@seeded
@given(st.lists(st.lists(st.text("0123456789.,-e x", max_size=5), min_size=1, max_size=3)))
def test_every_filled_row_is_a_point_or_is_listed(rows):
    lines = ["q (W/m2);dT (K)", "1;1", *map(";".join, rows)]
    result = read("\n".join(["sep=;", *lines]).encode(), decimal=".")
    filled = [number for number, line in enumerate(lines, 2) if line.strip("; -")]
    listed = [*result.points.line, *result.left_out.line]
    assert set(filled[1:]) <= set(listed)
    assert len(listed) == len(set(listed))


@seeded
@given(st.sampled_from(SAMPLES), st.data())
def test_damaged_file_gives_sound_points_or_a_boiling_error(sample, data):
    start = data.draw(st.integers(0, len(sample)))
    junk = data.draw(
        st.binary(max_size=8) | st.text('",;\t\n (){}0.e-', max_size=8).map(str.encode)
    )
    damaged = sample[:start] + junk + sample[start + data.draw(st.integers(0, 40)) :]
    with suppress(BoilingError):
        points = read(damaged, T=373.124).points
        numbers = points[["q", "superheat", "h"]].to_numpy()
        assert (np.isfinite(numbers) & (numbers > 0)).all()
        assert list(points.h * points.superheat) == pytest.approx(list(points.q))
