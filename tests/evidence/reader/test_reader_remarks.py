"""The lines, counts and amounts that the reader's remarks quote."""

import warnings

import pytest
from pytest import approx

from boiling import BoilingError, read_measurements
from boiling.evidence.reader import rows
from tests.evidence.reader.test_reader_opendocument import number, row, spreadsheet

BLOCK = "T at 4 mm (C),T at 10 mm (C),T at 16 mm (C)"


def read(*lines, **settings):
    """The points, with their notes and cautions as one text."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        points = read_measurements("\n".join(lines).encode(), **settings)
    assert all(each.filename == __file__ for each in caught if each.category is UserWarning)
    return points, " ".join([*points.attrs["notes"], *(str(each.message) for each in caught)])


def test_the_working_is_for_the_first_row_that_was_heated():
    header = "Power (W),superheat (K)"
    _, said = read(header, "0,0.1", "0.5,2", "20,7", area=2e-4)
    assert "Line 3: 0.5 W over 2 cm² is 2.50 kW/m²" in said
    _, said = read(BLOCK, "100,100,100", "110,111.5,113", T=373.15, conductivity=400)
    assert "Line 3: a straight line through the temperatures at 4, 10, 16 mm" in said


@pytest.mark.parametrize(
    ("temperatures", "is_bent"),
    [
        ("110,111.77,113", False),  # the middle one is off the line by two thirds of its excess
        ("110,111.83,113", True),
        ("120,136.5,151.3", False),  # 0.57 K, which is 1.8 % of the span
        ("120,136.7,151.3", True),
    ],
)
def test_a_row_is_bent_by_over_a_fifth_of_a_kelvin_and_a_fiftieth_of_its_span(
    temperatures, is_bent
):
    _, said = read(BLOCK, temperatures, T=373.15, conductivity=400)
    assert ("not on a straight line" in said) == is_bent


def test_five_bent_rows_are_named_and_the_others_counted():
    _, said = read(BLOCK, *["110,113,114"] * 7, T=373.15, conductivity=400)
    assert "in line 2, 3, 4, 5, 6 and 2 more:" in said


@pytest.mark.parametrize("sign", [1, -1])
def test_subcooling_is_told_from_two_kelvins_with_either_sign(sign):
    lines = [f"100,8,{sign * each}" for each in (0, 0.5, 1, 1.9, 2.1, 5, 9)]
    _, said = read("q (kW/m2),superheat (K),Subcooling (K)", *lines)
    assert "The liquid is 2 to 9 K subcooled at 3 of the points" in said


def test_an_h_that_is_over_three_per_cent_off_is_counted():
    header = "q (kW/m2),superheat (K),h (kW/m2K)"
    _, said = read(header, "100,10,10.29", "100,10,10.31", "100,10,15")
    assert "In 2 of the rows" in said and "up to 50 %" in said
    with pytest.raises(BoilingError, match="On line 3, h is 310 times off"):
        read(header, "100,10,10", "100,10,3100")


def test_the_row_whose_two_states_differ_most_is_checked():
    header = "q (kW/m2),superheat (K),p (kPa),Tsat (C)"
    _, said = read(header, "100,8,101.325,100", "200,10,101.325,105", fluid="Water")
    assert "is up to 5.03 K from the value at the stated pressure" in said


@pytest.mark.parametrize(("superheat", "is_told"), [(8.29, False), (8.31, True)])
def test_a_superheat_beside_its_two_temperatures(superheat, is_told):
    _, said = read("q (kW/m2),superheat (K),Wall temperature (C)", f"100,{superheat},108", T=373.15)
    assert ("from the wall temperature less" in said) == is_told


def test_a_wall_just_above_saturation_is_kept():
    points, _ = read("q (kW/m2),Wall temperature (C)", "1,100.5", "0.0005,100.1", T=373.15)
    assert points.superheat.tolist() == approx([0.5, 0.1])


def test_series_side_by_side_share_a_single_column_and_are_numbered_from_one():
    header = "q (kW/m2),dT (K),q (kW/m2),dT (K),p (bar)"
    points, _ = read(header, "100,8,150,7,2", "200,10,250,9,2", fluid="Water")
    assert points.series.unique().tolist() == ["Series 1", "Series 2"]
    assert points.p.tolist() == [2e5] * 4


def test_two_columns_of_fluids_must_agree():
    header = "q (kW/m2),superheat (K),Fluid,Refrigerant"
    assert read(header, "100,8,R134a,R134a", p=3e5)[0].fluid.tolist() == ["R134a"]
    with pytest.raises(BoilingError, match="disagree"):
        read(header, "100,8,R134a,R32", p=3e5)


def test_only_the_impossible_pressure_is_left_out():
    lines = ("100,1,109.61", "200,300,110", "300,2,132.21")
    points, _ = read("q (kW/m2),p (bar),Wall temperature (C)", *lines, fluid="Water")
    assert points.superheat.tolist() == approx([10, 12], abs=0.01)
    assert [line for line, _ in points.attrs["left_out"]] == [3]


def test_a_heat_flux_makes_a_rigs_power_needless():
    points, _ = read("q (kW/m2),Power (W),Wall temperature (C)", "100,20,108", T=373.15)
    assert points.q.tolist() == [1e5]


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
def test_wide_text_without_a_mark(encoding):
    data = "q (kW/m2),superheat (K)\n100,8\n".encode(encoding)
    assert read_measurements(data).q.tolist() == [1e5]


def test_a_table_of_too_many_cells_is_refused(monkeypatch):
    monkeypatch.setattr(rows, "MAX_CELLS", 6)
    assert len(read("q (kW/m2),superheat (K)", "100,8", "200,10")[0]) == 2
    with pytest.raises(BoilingError, match="cells"):
        read("q (kW/m2),superheat (K)", "100,8", "200,10", "300,12")


def test_a_spreadsheets_cell_that_states_no_repeats_counts_once():
    once = (number(100) + number(8)).replace('t:number-columns-repeated="1"', "")
    points = read_measurements(spreadsheet(row(once)))
    assert (points.q.tolist(), points.superheat.tolist()) == ([1e5], [8])
