"""Traits of laboratory files. The samples are made up, for water at 101,325 Pa."""

from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import boiling
from boiling.core.exceptions import BoilingError
from boiling.evidence.reader import AmbiguousNumber, InputNeeded, read_measurements

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

SAMPLES = Path(__file__).parent / "samples"
WATER = {"fluid": "Water", "p": 101325}
HEADER = "q (kW/m2),dT (K)"
Q = [100, 200, 400, 600, 800, 1000]
SUPERHEAT = [8.95, 11.27, 14.20, 16.25, 17.89, 19.27]


def sample(name, **arguments):
    return read_measurements(SAMPLES / name, **WATER, **arguments)


def read(text, **arguments):
    return read_measurements(text.encode(), **arguments)


def notes(points):
    return " ".join(points.attrs["notes"])


@pytest.mark.parametrize(
    ("name", "count", "columns"),
    [
        ("difference_to_bulk.csv", 4, {}),
        ("labview_two_segments.lvm", 6, {}),
        ("labview_unit_labels.lvm", 3, {}),
        ("di_water.csv", 3, {}),
        ("empty_condition_column.csv", 3, {}),
        ("tw_is_water.csv", 4, {"T_s (C)": "wall_temperature"}),
        ("header_names.csv", 3, {"T_s (C)": "wall_temperature"}),
    ],
)
def test_sample_gives_the_curve(name, count, columns):
    if columns:
        with pytest.raises(InputNeeded, match=r"“T_s \(C\)” could be the wall"):
            sample(name)
    points = sample(name, columns=columns)
    assert list(points.q / 1e3) == pytest.approx(Q[:count])
    assert list(points.superheat) == pytest.approx(SUPERHEAT[:count], abs=0.08)
    assert not points.attrs["left_out"]


@pytest.mark.parametrize(
    ("name", "constants"),
    [
        ("runs_by_test_id.csv", [0.007, 0.018]),
        ("past_the_peak.csv", [0.013]),
        ("free_convection.csv", [0.013]),
    ],
)
def test_each_series_gives_its_constant(name, constants):
    water = boiling.saturation("Water", p=101325)
    fits = [
        boiling.calibrate("rohsenow", water, rows.q.to_numpy(), rows.h.to_numpy())
        for _, rows in sample(name).groupby("series")
    ]
    assert [fit.value for fit in fits] == pytest.approx(constants, rel=0.005)


def test_calories():
    assert list(sample("wire_calories.csv").q) == pytest.approx([83.68e3, 418.4e3, 1046e3])
    assert read("h (cal s-1 cm-2 C-1),dT (K)\n1,2").q[0] == pytest.approx(83.68e3)


def test_names_beside_the_columns():
    points = sample(
        "digitiser_names_inline.csv",
        columns={"x": "superheat", "y": "q"},
        units={"x": "K", "y": "kW/m2"},
    )
    assert list(points.series) == 3 * ["smooth"] + 3 * ["rough"]


@pytest.mark.parametrize(
    ("header", "cells", "series"),
    [
        ("Run #", "1 1 2 2", "1 1 2 2"),
        ("Trial no.", "1 2 1 2", "1 2 1 2"),
        ("Sample", "1 2 3 4", "M M M M"),
        ("Sample,Case", "1,a 2,a 1,b 2,b", "a a b b"),
        ("Surface,Test", "a,1 a,2 b,1 b,2", "a a b b"),
        ("Run", "a  b ", "a a b b"),
    ],
)
def test_runs_name_series_and_counters_do_not(header, cells, series):
    text = "\n".join([f"{HEADER},{header}", *(f"10,4,{cell}" for cell in cells.split(" "))])
    assert list(read(text, series="M").series) == series.split()


@pytest.mark.parametrize("header", ["Tw (C)", "Temperature (C)"])
def test_temperature_that_ignores_the_heat_flux_is_asked_about(header):
    with pytest.raises(InputNeeded, match="or the liquid's"):
        read(f"q (kW/m2),{header}\n100,100.2\n200,100.3\n400,100.4", **WATER)


@pytest.mark.parametrize(("header", "cell"), [("Ts (C)", 100), ("t (s)", 900), ("t_s", 900)])
def test_wall_beside_saturation_or_time_is_no_question(header, cell):
    points = read(f"q (kW/m2),Tw (C),{header}\n100,109,{cell}\n200,111,{cell}", T=373.15)
    assert list(points.superheat) == pytest.approx([9, 11])


@pytest.mark.parametrize(
    ("header", "cell"), [("Tbulk (C)", 80), ("Subcooling (K)", 20), ("Tw (C)", 109)]
)
def test_doubtful_difference_is_asked_about(header, cell):
    text = f"{HEADER},{header}\n100,29,{cell}"
    with pytest.raises(InputNeeded, match="may not be the wall superheat"):
        read(text, T=373.15)
    assert read(text, T=373.15, columns={"dT (K)": "superheat"}).superheat[0] == 29
    answered = read(text, T=373.15, columns={"dT (K)": "over_liquid"})
    assert answered.superheat[0] == pytest.approx(9)


def test_difference_beside_cold_water_called_tw_is_asked_about():
    with pytest.raises(InputNeeded, match="20 K subcooled"):
        read(f"{HEADER},Tw (C)\n100,29,80\n200,31,80\n400,34,80", **WATER)


def test_difference_in_a_saturated_pool_is_the_superheat():
    text = "q,dT,Pool temperature (C)\n100,9,98.5"
    units = {"q": "kW/m2", "superheat": "K"}
    points = read(text, units=units, **WATER)
    assert (points.superheat[0], notes(points)) == (9, "")
    with pytest.raises(InputNeeded, match="without the fluid"):
        read(text, units=units)


def test_h_beside_a_difference_to_the_liquid_is_based_on_it():
    points = read("h (kW/m2K),Tw - Tbulk (K),dT_sub (K)\n4,25,15")
    assert (points.q[0], points.superheat[0]) == (100e3, 10)


def test_subcooled_liquid_is_a_caution():
    with pytest.warns(UserWarning, match="40 K subcooled, which no method here covers"):
        sample("subcooled.csv")
    text = "q (kW/m2),Superheat (K),Tpool1 (F),Tpool2 (F)\n100,9,193,195\n200,11,212,211"
    assert "10 K subcooled at 1 of the points" in notes(read(text, **WATER))
    assert "not checked" in notes(read("q (kW/m2),Superheat (K),Subcooling\n100,9,40"))


def test_empty_state_takes_a_setting_only_if_the_other_rows_match_it():
    assert len(sample("first_rows_hide_cause.csv")) == 7
    assert len(read_measurements(SAMPLES / "first_rows_hide_cause.csv", p=5e5)) == 4
    assert list(sample("empty_condition_column.csv").p) == pytest.approx(3 * [101300])


@pytest.mark.parametrize(
    "text",
    [
        f"{HEADER},p (bar),Tsat (C)\n10,4,1.013,\n20,5,,100",
        f"{HEADER},fluid,Pressure\n10,4,,n/a\n20,5,,n/a",
        f"{HEADER},fluid\n10,4,deionised water\n20,5,",
        f"q (W/m2),{HEADER}\n,10,4\n,20,5",
        f"q (W/m2),{HEADER}\n10000,,4\n,20,5",
        f"{HEADER},Tw (C)\n10,,103.974\n20,5,",
    ],
)
def test_empty_gives_way_to_filled(text):
    points = read(text, **WATER)
    assert list(points.q) == [10e3, 20e3]
    assert list(points.superheat) == pytest.approx([4, 5], abs=0.001)
    assert list(points.p) == pytest.approx([101325, 101325], rel=0.002)


def test_every_distinct_reason_is_given_once():
    rows = [*(f"-{n},4,water" for n in range(1, 6)), "10,x,water", "10,,Watr"]
    with pytest.raises(BoilingError) as caught:
        read("\n".join([f"{HEADER},fluid", *rows]))
    for reason in ("Line 2 and 4 more", "not above zero", "not a number", "Watr", "is empty"):
        assert str(caught.value).count(reason) == 1


def test_repeated_titles_are_no_points():
    top = f"Date,3,10\ntime,{HEADER}"
    points = read(f"{top}\n0,10,4\n{top.replace('3', '4')},\n1,20,5")
    assert list(points.q) == [10e3, 20e3]


def test_labview_segments_must_share_their_units_and_state_the_decimal_mark():
    text = (SAMPLES / "labview_unit_labels.lvm").read_text()
    assert read(text.replace("000000", "000").replace("915010", "915"), **WATER).q[0] == 100e3
    with pytest.raises(BoilingError, match="another table"):
        read(text + "\n" + text[text.index("Channels") :].replace("W/m2", "Volts"), **WATER)


def test_number_that_could_be_a_thousand_times_off_is_asked_about():
    text = "q (W/m2);dT (K)\n10.500;4,2"
    with pytest.raises(AmbiguousNumber, match=r"10\.5 or 10500"):
        read(text)
    for mark, q in ((".", 10.5), (",", 10500)):
        points = read(text, decimal=mark)
        assert (points.q[0], points.superheat[0]) == (q, 4.2)


@pytest.mark.parametrize(
    ("header", "cells", "answer"),
    [("h (W/m2K)", "2.5", {"h": "kW/m2K"}), ("p (kPa),Tsat (C)", "0.7,165", {"p": "MPa"})],
)
def test_columns_a_thousand_times_apart_are_asked_about(header, cells, answer):
    text = f"{HEADER},{header}\n10,4,{cells}"
    with pytest.raises(InputNeeded, match="times off"):
        read(text, fluid="Water")
    assert not notes(read(text, fluid="Water", units=answer))


@settings(derandomize=True, deadline=None, database=None, max_examples=60)
@given(
    st.lists(st.integers(2, 40), min_size=1, max_size=6, unique=True),
    st.sampled_from([0, 5, 40]),
    st.booleans(),
    st.sets(st.sampled_from(["Tw (C)", "Ts (C)", "Subcooling (K)"])),
    st.randoms(use_true_random=False),
)
def test_superheat_is_right_or_asked_about(superheats, subcooling, is_to_liquid, extras, random):
    names = ["q (W/m2)", "dT (K)", "Tbulk (C)", *sorted(extras)]
    random.shuffle(names)
    lines = [",".join(names)]
    for excess in superheats:
        row = {
            "q (W/m2)": 140 * excess**3,
            "dT (K)": excess + subcooling * is_to_liquid,
            "Tbulk (C)": 100 - subcooling,
            "Subcooling (K)": subcooling,
        }
        lines.append(",".join(str(row.get(name, 100 + excess)) for name in names))
    try:
        points = read("\n".join(lines), T=373.15)
    except InputNeeded:
        assert subcooling and "Tw (C)" not in extras
    else:
        assert list(points.superheat) == pytest.approx(superheats)
        assert ("subcooled" in notes(points)) == bool(subcooling)
