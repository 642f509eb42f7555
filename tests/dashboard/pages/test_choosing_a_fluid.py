"""The shortlist on Sweep, and one chiller in several refrigerants."""

import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx

import boiling
from boiling.dashboard.studies.sweep import shortlist
from boiling.dashboard.studies.sweep.inputs import SORT
from tests.dashboard.by_hand import cooper, state, zuber
from tests.dashboard.pages.test_chiller_page import SCALES, T_SAT, degrees, number
from tests.dashboard.worked.comparing import tables_in
from tests.equipment.test_evaporator import rate
from tests.pages import STUDIES

CHIP = {"view": "fluids", "method": "cooper", "same": "p", "fluid": "Water", "p": 101325}
CHIP |= {"q": 300 / 0.04**2, "most_gwp": 150, "classes": "A1"}
CHIP |= {"boiling_from": 303.15, "boiling_to": 338.15}


def column(table, start):
    return next(cells for name, cells in table.items() if name.startswith(start))


def names(**values):
    case = STUDIES["sweep"].case(view="fluids", method="cooper", **values).settled()
    return [each.call.fluid for each in shortlist.shortlist(case)[0]]


def test_the_facts_stand_beside_the_fluid(app):
    assert "GWP 1,530 · ODP 0 · Class A1" in app("huang").text
    assert "GWP unknown · ODP unknown · Class unknown" in app("curve", fluid="Nitrogen").text


@pytest.mark.parametrize("units", SCALES)
def test_one_fluid_is_left_for_the_chip(app, units):
    opened = app("sweep", **CHIP, units=units)
    tables = tables_in(opened.text)
    left, removed = tables["The shortlist"], tables["Fluids removed"]
    assert list(left["Fluid"]) == ["R1336mzz(Z)"] and left["Class"][0] == "A1"
    assert number(column(left, "Wall")[0]) == degrees(273.15 + 57.0, units)
    assert number(column(left, "Margin")[0]) < 1 and "Burnout possible" in left["Verdict"][0]
    assert number(column(left, "h from")[0]) < number(column(left, "h (")[0])
    why = dict(zip(removed["Fluid"], removed["Removed by"], strict=True))
    assert (why["R134a"], why["R123"], why["R1233zd(E)"]) == ("GWP", "Class", "Boiling point")
    assert (why["Water"], why["Novec649"]) == ("GWP unknown", "Class unknown")
    assert f"Class {list(why.values()).count('Class')}" in opened.cards["Fluids left"][1]


def test_a_row_at_the_same_temperature():
    case = STUDIES["sweep"].case(view="fluids", method="cooper").settled()
    row = shortlist.table(case).frame("SI").set_index("Fluid").loc["R22"]
    s = state("R22", PropsSI("P", "T", T_SAT, "Q", 0, "R22"))
    found = row[["Pressure (kPa)", "h (kW/m²K)", "Margin to CHF, low edge"]]
    assert list(found) == approx([s.p / 1e3, cooper(s, q=2e4) / 1e3, 0.55 * zuber(s) / 2e4], 2e-3)
    assert shortlist.cards(case)[1].value == "No clear winner"


def test_each_filter_goes_by_its_own_value():
    assert "R1234ze(Z)" in names(most_gwp=1.0) and "R1234ze(Z)" not in names(
        most_gwp=1.0, gwp_by="gwp_eu"
    )
    assert "R123" in names(most_gwp=150.0) and "R123" not in names(most_gwp=150.0, most_odp=0.001)
    assert not {"R123", "R410A"} & {*names(pressure_from=101325.0, pressure_to=5e5)}


@pytest.mark.parametrize("sort", SORT.choices)
def test_sorting_keeps_every_fluid(sort):
    assert sorted(names(sort=sort)) == sorted(names())
    assert sort != "p" or names(sort=sort)[-1] == "CarbonDioxide"


@pytest.mark.parametrize("units", SCALES)
def test_a_chiller_in_other_refrigerants(app, units):
    opened = app("chiller", view="fluids", others="R1234ze(E),R1233zd(E),R514A", units=units)
    table = tables_in(opened.text)["The same chiller in other refrigerants"]
    ratings = {fluid: rate(fluid, T_SAT) for fluid in ("R134a", "R1234ze(E)", "R1233zd(E)")}
    flows = [r.refrigerant_flow / PropsSI("D", "T", T_SAT, "Q", 1, f) for f, r in ratings.items()]
    duties = [each.duty / SCALES[units][0] for each in ratings.values()]
    assert [*map(number, column(table, "Duty")[:3])] == approx(duties, rel=0.005)
    shares = [*map(number, column(table, "Of the present")[:3])]
    assert shares == approx([100 * each / flows[0] for each in flows], rel=0.005)
    volume = flows[0] * (1 if units == "SI" else 2118.88)
    assert number(column(table, "Suction volume")[0]) == approx(volume, rel=0.005)
    assert list(table["Vacuum"][:3]) == ["No", "No", "Yes"] and table["Class"][1] == "A2L"
    assert "is carried to" in table["Verdict"][1] and "No source has" in table["Verdict"][3]
    assert "compressor is not modelled" in opened.text


def test_at_the_same_duty_the_approach_differs(app):
    opened = app("chiller", view="fluids", others="R1234ze(E)", hold="duty")
    table = tables_in(opened.text)["The same chiller in other refrigerants"]
    (duty, same), (first, second) = column(table, "Duty"), column(table, "Approach")
    assert duty == same and number(second) > number(first)


def test_a_catalogues_tube_is_out_of_range_in_every_other_refrigerant(app):
    sat = boiling.saturation("R134a", T=T_SAT)
    law = boiling.calibrate("power_law", sat, q=[2e3, 30e3, 90e3], h=[11e3, 20e3, 25e3])
    opened = app("chiller", view="fluids", f_pb_from="curve", calibration=law.to_text())
    own, *others = tables_in(opened.text)["The same chiller in other refrigerants"]["Verdict"]
    assert ["nothing scales it" in each for each in (own, *others)] == [False, True, True, True]
    assert "used unscaled in the other fluids" in opened.part("notices")


def test_the_verdict_on_a_removed_fluid_is_no_all_clear(app):
    opened = app("sweep", **CHIP)
    assert "In Water" in opened.part("verdict") and "✓" not in opened.part("verdict")
    assert "Water is not on the shortlist" in opened.part("notices")
    assert "shortlist" not in app("sweep", **CHIP | {"fluid": "R1336mzz(Z)"}).part("notices")


def test_another_refrigerants_burnout_is_raised(app):
    link = {"view": "fluids", "others": "R123", "rows": 20, "tubes_per_row": 30}
    opened = app("chiller", **link, coolant_flow=180)
    assert "burnout possible" in opened.cards["Duty, R123"][1]
    assert "R123: " in opened.part("notices")
