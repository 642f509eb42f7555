"""Files that are just on one side of a rule."""

import io

import pytest
from pytest import approx

from boiling import BoilingError, read_measurements
from boiling.evidence.reader import extract, load_table, understand
from boiling.evidence.reader.rows import MAX_BYTES
from boiling.fluids import OwnFluid

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

OIL = OwnFluid("My oil", (("p", 2e5), ("T", 400.0)), None)


def read(*lines, **settings):
    return read_measurements("\n".join(lines).encode(), **settings)


def of_my_oil(*lines):
    table = load_table("\n".join(lines).encode())
    return extract(table, understand(table), fluid=OIL).points


def test_two_columns_in_one_unit_that_take_turns_are_not_joined():
    with pytest.raises(BoilingError, match="disagree"):
        read("q (kW/m2),Heat flux (kW/m2),superheat (K)", "100,,8", ",200,10")
    joined = read("q (kW/m2),Heat flux (W/cm2),superheat (K)", "100,,8", ",20,10")
    assert joined.q.tolist() == [1e5, 2e5]


def test_an_empty_column_is_ignored_beside_two_that_suffice():
    table = load_table(b"q (kW/m2),superheat (K),h\n100,8,\n200,10,")
    assert [column.role for column in understand(table)] == ["q", "superheat", None]


@pytest.mark.parametrize(("header", "value", "T"), [("p (Pa)", 1555, 200), ("p (kPa)", 3170, 25)])
def test_a_pressure_a_thousand_times_off_its_temperature_either_way(header, value, T):
    with pytest.raises(BoilingError, match="1,000 times off"):
        read(f"q (kW/m2),superheat (K),Tsat (C),{header}", f"100,8,{T},{value}", fluid="Water")


@pytest.mark.parametrize("state", ["p (kPa),200", "Tsat (K),400"])
def test_ones_own_fluid_takes_the_rows_of_the_one_unknown_name(state):
    header, value = state.split(",")
    points = of_my_oil(f"Fluid,q (kW/m2),Tw (K),{header}", f"Sample 7,100,412,{value}")
    assert (points.fluid[0], points.p[0], points.superheat[0]) == (OIL, 2e5, 12)


def test_a_stray_western_byte_in_utf8_keeps_its_letter():
    text = "Series,q (kW/m²),ΔT (K)\nrun".encode() + "…€".encode("cp1252") + b",100,8"
    assert read_measurements(text).series[0] == "run…€"


def test_a_small_difference_beside_a_subcooled_liquid_is_asked_about():
    with pytest.raises(BoilingError, match="10 K subcooled"):
        read("q (kW/m2),dT (K),Tbulk (C)", "1,0.8,90", T=373.15)


@pytest.mark.parametrize(
    "above",
    [
        ["X,Y"],
        ["Figure 4", "X,Y"],
        ["X,Y", "digitised by eye"],
        ["X,Y", "kW/m2,K"],
        ["Figure 4,left", "X,Y", "kW/m2,K"],
    ],
)
def test_with_no_known_name_the_header_is_the_last_full_line_of_words(above):
    settings = {"columns": {"X": "q", "Y": "superheat"}, "units": {"X": "kW/m2", "Y": "K"}}
    assert read(*above, "100,8", "200,10", **settings).h.tolist() == approx([12500, 20000])


def test_an_open_file_just_over_the_limit_is_refused_and_not_cut():
    content = b"q (kW/m2),superheat (K)\n100,8\n".ljust(MAX_BYTES + 1, b"\n")
    with pytest.raises(BoilingError, match="20 MB"):
        read_measurements(io.BytesIO(content))


def test_only_p_and_q_in_watts_are_a_power():
    table = load_table(b"P (W),Q (W),h (W),p (mm)\n1,2,3,4")
    assert [column.role for column in understand(table)] == ["power", "power", None, None]


@pytest.mark.parametrize(
    ("names", "mine"),
    [
        (["my-oil", "Sample 7"], [2]),
        (["Sample 7", "MY OIL", "Water"], [3]),
        (["Water", "Sample 7"], [3]),
        (["Water", "Sample 7", "Sample 8"], []),
    ],
)
def test_ones_own_properties_go_only_to_the_lines_that_must_be_that_fluids(names, mine):
    points = of_my_oil("Fluid,q (kW/m2),superheat (K),p (kPa)", *(f"{n},100,8,200" for n in names))
    assert [each.line for each in points.itertuples() if each.fluid == OIL] == mine
    assert len(points) == len(mine) + names.count("Water")


@pytest.mark.parametrize(
    "rows",
    [
        ["0,25", "100,100.2", "200,100.3", "400,100.4"],
        ["100,100.2", "200,100.3", "400,100.4", "0,60"],
        [f"{100 + row},{100.2 + row / 5000}" for row in range(300)],
    ],
    ids=["cold start", "switched off", "long log"],
)
def test_a_tw_that_ignores_the_heat_flux_while_it_is_on_is_asked_about(rows):
    with pytest.raises(BoilingError, match="or the liquid's"):
        read("q (kW/m2),Tw (C)", *rows, T=373.15)


@pytest.mark.parametrize(
    ("rows", "last"),
    [
        (["100,110.2", "150,110.3", "250,110.4"], 10.4),
        (["100,110.2", "200,110.5", "400,110.9"], 10.9),
        (["100,110.2", "150,110.3", "250,110.4", "900,"], 10.4),
        ([*["100,110.2", "400,110.3"] * 200, *["800,118"] * 10], 18),
    ],
    ids=["narrow span of flux", "just warms", "unread at the top", "warms at the end of a log"],
)
def test_a_tw_that_may_follow_the_heat_flux_is_the_wall(rows, last):
    assert read("q (kW/m2),Tw (C)", *rows, T=373.15).superheat.iloc[-1] == approx(last)
